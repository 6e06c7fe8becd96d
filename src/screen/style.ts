import {type PlacedBox, type Point, type Rect} from '../layout/boxes.js';
import {type State} from '../menu/state.js';
import {type Hooks} from '../plugin/hooks.js';
import {type Context} from '../plugin/types.js';
import {type Theme} from '../theme/looks.js';
import {type Symbols} from '../theme/symbols.js';
import {type Canvas} from './canvas.js';
import {type Picture, type Row} from './frame.js';

/** The rows of a part from its top, and where in it the terminal's own cursor shows. A part leaves alone the rows that it does not give. */
export type Drawing = readonly Row[] & {readonly caret?: Point | undefined; readonly pictures?: readonly Picture[] | undefined};

export type Draw = (state: State, style: Style, rect: Rect) => Drawing;

/** How the boxes of an arrangement are drawn. */
export type View = {
	/** Draws what is around and behind a box's content. */
	readonly dress: (canvas: Canvas, box: PlacedBox, state: State, style: Style) => void;
	readonly parts: Readonly<Record<string, Draw>>;
};

/** What the view needs beside the state. */
export type Style = {
	readonly view: View;
	readonly theme: Theme;
	readonly symbols: Symbols;
	/** The character after each word of a line, the last one repeating. Empty for blanks. */
	readonly gutter: readonly string[];
	readonly hooks: Hooks;
	readonly context: () => Context;
};
