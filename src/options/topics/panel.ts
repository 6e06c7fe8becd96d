import {boolean, type Declaration, type Declarations, oneOf, type Schema, text} from '../declaration.js';

export const borderShapes = [
	'rounded', 'sharp', 'bold', 'double', 'dashed', 'block', 'thinblock',
	'horizontal', 'vertical', 'top', 'bottom', 'up', 'down', 'left', 'right', 'line', 'inline', 'none',
] as const;

/** `line` is the one side that faces the list. `inline` puts a header or a footer inside the list's border. `true` is the style's own. */
export type BorderShape = typeof borderShapes[number] | boolean;

/** A column from the left, or if negative from the right, or 0 for the centre. `:bottom` may follow. */
type LabelPosition = string | number;

/** The boxes around the list, and their colours. The notations are fzf's. */
export type PanelOptions = {
	/** The rows of the whole panel: `20`, `40%`, `-1` for all but one, or `~10` to fit a short list. `100%` takes the whole screen. */
	boxHeight?: string | number;
	/** The least that a percentage gives: `10`, or `10+` for that many lines of the list. */
	minHeight?: string | number;
	/** `reverse` runs down from the query, `default` up from it, and `reverse-list` down to it. */
	panelLayout?: 'default' | 'reverse' | 'reverse-list';
	/** One to four sizes from the top clockwise, as in `1,5%`. */
	margin?: string | number;
	padding?: string | number;
	/** `default`, `minimal`, or `full` with perhaps a shape after a colon. Other options go over it. */
	style?: string;
	/** A base scheme and colours by part, as in `dark,hl:2:underline`. */
	color?: string;
	bold?: boolean;
	/** A black background. */
	black?: boolean;
	/** If false, lines and signs are drawn in ASCII. */
	unicode?: boolean;

	border?: BorderShape;
	borderLabel?: string;
	borderLabelPos?: LabelPosition;
	listBorder?: BorderShape;
	listLabel?: string;
	listLabelPos?: LabelPosition;
	inputBorder?: BorderShape;
	inputLabel?: string;
	inputLabelPos?: LabelPosition;
	headerBorder?: BorderShape;
	headerLabel?: string;
	headerLabelPos?: LabelPosition;
	headerLinesBorder?: BorderShape;
	footerBorder?: BorderShape;
	footerLabel?: string;
	footerLabelPos?: LabelPosition;

	/** Text that stays beside the list. It may have colours, and several lines. */
	headerText?: string;
	/** Puts the header beyond the query, away from the list. */
	headerFirst?: boolean;
	footer?: string;
	prompt?: string;
	/** What shows while the query is empty. */
	ghost?: string;
	/** Where the count goes: `near`, `edge`, `default`, `right`, `hidden`, `inline[:PREFIX]` or `inline-right[:PREFIX]`. */
	info?: string;
	/** A shell command whose output takes the count's place. */
	infoCommand?: string;
	/** What the line beside the count is made of. */
	infoSeparator?: string;
	/** Hides the query, and takes no typing. */
	hideInput?: boolean;

	/** Position, size, border and flags, as in `up,40%,border-bottom,wrap`. */
	previewWindow?: string;
	previewLabel?: string;
	previewLabelPos?: LabelPosition;
	previewWrapSign?: string;
	/** Lets a preview's sixel, kitty and iTerm images through to the terminal. */
	previewImages?: boolean;
};

/** Such an option may be set for every run. */
export function look(schema: Schema, flag: string, summary: string): Declaration<never> {
	return {schema, flag, summary, isPersonal: true};
}

const size: Schema = {type: ['string', 'integer']};
const shape: Schema = {type: ['string', 'boolean'], pattern: `^(${borderShapes.join('|')})$`, description: `one of ${borderShapes.join(', ')}`};
const border = (flag: string, part: string): Declaration<never> => look(shape, `${flag} [SHAPE]`, `Draw a border around ${part}.`);
const label = (flag: string): Declaration<never> => look(text, `${flag} TEXT`, 'Write this on that border.');
const position = (flag: string): Declaration<never> =>
	look(size, `${flag} COLUMN`, 'Put that label at this column, negative from the right or 0 in the centre, and with :bottom on the lower line.');
const adding = (operand: string, before: string | undefined): string => (before === undefined ? operand : `${before},${operand}`);

export const panel = {
	boxHeight: look(size, '--box-height ROWS', 'Give the panel 20 rows, or 40%, or all but one (-1), or at most 10 (~10). 100% takes the whole screen.'),
	minHeight: {...look(size, '--min-height ROWS', 'Let a percentage give at least this many rows, or with a + this many lines of the list.'), default: '10+'},
	panelLayout: {
		...look(oneOf('default', 'reverse', 'reverse-list'), '--layout LAYOUT', 'Run the list up from the query (default), down from it (reverse), or down to it.'),
		default: 'reverse',
	},
	margin: {...look(size, '--margin SIZES', 'Leave room around the border: one to four sizes from the top clockwise, as in 1,5%.'), default: 0},
	padding: {...look(size, '--padding SIZES', 'The same inside the border.'), default: 0},
	style: {
		...look(text, '--style PRESET', 'Set the borders and signs at once: default, minimal, full or full:SHAPE.'),
		clears: ['listBorder', 'inputBorder', 'headerBorder', 'footerBorder', 'info', 'infoSeparator', 'scrollbar', 'highlightLine'],
	},
	color: {
		...look(text, '--color [COLOURS]', 'Choose a scheme (dark, light, 16, bw) and the colours of parts, as in dark,hl:2:underline. May be repeated.'),
		read: adding,
	},
	bold: {...look(boolean, '--no-bold', 'Use no bold text.'), default: true},
	black: look(boolean, '--black', 'Use a black background.'),
	unicode: {...look(boolean, '--no-unicode', 'Draw lines and signs in ASCII.'), default: true},

	border: look(shape, '--border [SHAPE]', `Draw a border around the panel: ${borderShapes.join(', ')}.`),
	borderLabel: label('--border-label'),
	borderLabelPos: position('--border-label-pos'),
	listBorder: border('--list-border', 'the list'),
	listLabel: label('--list-label'),
	listLabelPos: position('--list-label-pos'),
	inputBorder: border('--input-border', 'the query'),
	inputLabel: label('--input-label'),
	inputLabelPos: position('--input-label-pos'),
	headerBorder: border('--header-border', 'the header'),
	headerLabel: label('--header-label'),
	headerLabelPos: position('--header-label-pos'),
	headerLinesBorder: border('--header-lines-border', 'the lines of --header-lines'),
	footerBorder: border('--footer-border', 'the footer'),
	footerLabel: label('--footer-label'),
	footerLabelPos: position('--footer-label-pos'),

	headerText: look(text, '--header TEXT', 'Keep this text beside the list.'),
	headerFirst: look(boolean, '--header-first', 'Put the header beyond the query.'),
	footer: look(text, '--footer TEXT', 'Keep this text at the far end of the list.'),
	prompt: {...look(text, '--prompt TEXT', 'Write this before the query.'), default: '> '},
	ghost: look(text, '--ghost TEXT', 'Show this while the query is empty.'),
	info: look(text, '--info STYLE', 'Put the count on its own row (default, right), on the query\'s (near, edge, inline, inline-right) or nowhere (hidden).'),
	infoCommand: {...look(text, '--info-command COMMAND', 'Show this command\'s output in place of the count, which it has in FZF_INFO.'), runsCode: true},
	infoSeparator: look(text, '--separator TEXT', 'Make the line beside the count of this.'),
	hideInput: {...look(boolean, '--no-input', 'Hide the query, and take no typing.'), read: () => true},

	previewWindow: {
		...look(text, '--preview-window FLAGS', 'Place and tune the preview, as in up,40%,border-bottom,wrap,+{2}/2. May be repeated.'),
		read: adding,
	},
	previewLabel: look(text, '--preview-label TEXT', 'Write this on the border of the preview.'),
	previewLabelPos: position('--preview-label-pos'),
	previewWrapSign: look(text, '--preview-wrap-sign TEXT', 'Start the wrapped rows of the preview with this.'),
	previewImages: {...look(boolean, '--preview-images', 'Let the images of a preview through to the terminal.'), runsCode: true},
} as const satisfies Declarations<PanelOptions>;

/** A second flag for `previewWindow`. */
export const previewBorder: Declaration<string> = {
	...look(text, '--preview-border [SHAPE]', 'Short for --preview-window border-SHAPE.'),
	read: (operand, before) => adding(operand ? `border-${operand}` : 'border', before),
};
