import {type Hooks} from '../hooks/hooks.js';
import {type Symbols} from './symbols.js';
import {type Theme} from './theme.js';

/** What the view needs beside the state. */
export type Style = {
	readonly theme: Theme;
	readonly symbols: Symbols;
	/** The character after each word of a line, the last one repeating. Empty for blanks. */
	readonly gutter: readonly string[];
	readonly hooks: Hooks;
};
