import {type Point, type Rect} from '../layout/boxes.js';
import {type State} from '../menu/state.js';
import {type Hooks} from '../plugin/hooks.js';
import {type Context} from '../plugin/types.js';
import {type Part} from '../theme/color-notation.js';
import {type Colors} from '../theme/colors.js';
import {type Picture, type Strip} from './frame.js';

/** The rows of a part from its top, and where in it the terminal's own cursor shows. A part leaves alone the rows that it does not give. */
export type Drawing = readonly Strip[] & {readonly caret?: Point | undefined; readonly pictures?: readonly Picture[] | undefined};

/** `ground` is the part whose colour is behind it. */
export type Draw = (state: State, style: Style, rect: Rect, ground: Part) => Drawing;

/** What drawing needs beside the state. */
export type Style = {
	readonly colors: Colors;
	/** The character after each word of a line, the last one repeating. Empty for blanks. */
	readonly gutter: readonly string[];
	readonly hooks: Hooks;
	readonly context: () => Context;
};
