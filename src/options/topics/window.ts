import {attributePattern} from '../../text/attribute.js';
import {boolean, type Declarations, each, oneOf, type Schema, text, whole} from '../declaration.js';
import {elements, type Looks} from './looks.js';

/**
- `flow`: like a paragraph.
- `grid`: cells of one width, as many to a line as fit.
- `lines`: the rows of the input.
- `columns`: the rows of the input, aligned.
- `list`: one word to a line.
*/
export type LayoutName = 'flow' | 'grid' | 'lines' | 'columns' | 'list';

export type WindowOptions = {
	layout?: LayoutName;
	/** The most cells to a line of the grid. */
	columns?: number;
	wide?: boolean;
	/** The characters between columns, or `true` for a line. */
	gutter?: string | boolean;
	/** The most lines to show, or 0 for the whole screen. */
	height?: number;
	title?: string;
	center?: boolean;
	scrollBars?: boolean;
	horizontalBar?: 'auto' | 'always' | 'never';
	/** Erases the window at the end. */
	erase?: boolean;
	/** Puts the scroll bar at the edge, and a frame with the word's name around the preview. */
	framed?: boolean;
	looks?: Looks;
	/** For terminals that number their colours the old way, with red and blue swapped. */
	classicColors?: boolean;
};

const look: Schema = {type: ['string', 'integer'], minimum: 0, maximum: 255, pattern: attributePattern, description: 'a look of the form fg/bg,toggles'};

export const window = {
	layout: {schema: oneOf('flow', 'grid', 'lines', 'columns', 'list'), isPersonal: true},
	columns: {schema: whole(1), isPersonal: true},
	wide: {schema: boolean, isPersonal: true},
	gutter: {schema: {type: ['string', 'boolean']}, isPersonal: true},
	height: {schema: whole(0), isPersonal: true},
	title: {schema: text, isPersonal: true},
	center: {schema: boolean, isPersonal: true},
	scrollBars: {schema: boolean, default: true, isPersonal: true},
	horizontalBar: {schema: oneOf('auto', 'always', 'never'), isPersonal: true},
	erase: {schema: boolean, isPersonal: true},
	framed: {schema: boolean, isPersonal: true},
	looks: {schema: each(elements, look), isPersonal: true, merges: true},
	classicColors: {schema: boolean, default: false, isPersonal: true},
} as const satisfies Declarations<WindowOptions>;
