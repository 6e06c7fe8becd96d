import {boolean, type Declarations, text, whole} from '../declaration.js';
import {look} from './panel.js';

/** How a list is drawn, and how the cursor moves in it. */
export type RowOptions = {
	/** What stands before the cursor's line. */
	pointer?: string;
	/** What stands there on the other lines, and on those of `raw`. */
	pointerGutter?: string;
	rawGutter?: string;
	/** What stands before a tagged line, and before the first, middle and last rows of one that has several. */
	marker?: string;
	multiLineMarker?: string;
	/** The character of the list's scroll bar, and perhaps another for the preview's. */
	scrollbar?: string;
	ellipsis?: string;
	tabstop?: number;
	/** Lets the cursor's look reach to the end of the row. */
	highlightLine?: boolean;
	/** Breaks long lines, anywhere or between words. */
	wrap?: boolean | 'char' | 'word';
	wrapSign?: string;
	/** Whether a word with newlines in it takes several rows. */
	multiLine?: boolean;
	/** The rows after each line, the last of which is made of `gapLine`. */
	gap?: number;
	gapLine?: string;
	/** The fields at each end that stay in sight when a line scrolls. */
	freezeLeft?: number;
	freezeRight?: number;
	/** Shows the end of a long line while there is no query. */
	keepRight?: boolean;
	/** Whether a long line scrolls to its match, and how many columns show after that. */
	hscroll?: boolean;
	hscrollOff?: number;
	/** The rows that are kept in sight beyond the cursor. */
	scrollOff?: number;
	/** From one end of the list, a step goes to the other. */
	cycle?: boolean;
	/** Keeps the lines that do not match on show, dimmed. */
	raw?: boolean;
	/** The keys of the action `jump`. */
	jumpLabels?: string;
};

export const rows = {
	pointer: look(text, '--pointer TEXT', 'Put this before the cursor\'s line.'),
	pointerGutter: look(text, '--pointer-gutter CHARACTER', 'Put this before the other lines.'),
	rawGutter: look(text, '--gutter-raw CHARACTER', 'The same under --raw.'),
	marker: look(text, '--marker TEXT', 'Put this before a tagged line.'),
	multiLineMarker: look(text, '--marker-multi-line TEXT', 'The same for the first, middle and last rows of a line that has several.'),
	scrollbar: look(text, '--scrollbar [CHARACTERS]', 'Draw the scroll bar with this, and that of the preview with a second character.'),
	ellipsis: look(text, '--ellipsis TEXT', 'Show this where a line is cut.'),
	tabstop: {...look(whole(1), '--tabstop COLUMNS', 'Set a tab stop this often.'), default: 8},
	highlightLine: look(boolean, '--highlight-line', 'Let the cursor\'s look reach to the end of the row.'),
	wrap: look({type: ['string', 'boolean'], pattern: '^(char|word)$', description: 'char or word'}, '--wrap [MODE]', 'Break long lines at any char, or at a word.'),
	wrapSign: look(text, '--wrap-sign TEXT', 'Start a wrapped row with this.'),
	multiLine: look(boolean, '--no-multi-line', 'Show a word of --read0 on one row, even if it has newlines.'),
	gap: {...look(whole(0), '--gap [ROWS]', 'Leave a row, or this many, after each line.'), default: 0},
	gapLine: look(text, '--gap-line [TEXT]', 'Draw a line of this there.'),
	freezeLeft: look(whole(0), '--freeze-left FIELDS', 'Keep this many fields at the left in sight.'),
	freezeRight: look(whole(0), '--freeze-right FIELDS', 'The same at the right.'),
	keepRight: look(boolean, '--keep-right', 'Show the end of a long line while there is no query.'),
	hscroll: {...look(boolean, '--no-hscroll', 'Never scroll a line to its match.'), default: true},
	hscrollOff: {...look(whole(0), '--hscroll-off COLUMNS', 'Show this many columns after such a match.'), default: 10},
	scrollOff: look(whole(0), '--scroll-off ROWS', 'Keep this many rows in sight beyond the cursor.'),
	cycle: look(boolean, '--cycle', 'Let a step from one end of the list go to the other.'),
	raw: {schema: boolean, flag: '--raw', summary: 'Keep the lines that do not match on show, dimmed.'},
	jumpLabels: {
		...look(text, '--jump-labels CHARACTERS', 'Label the lines with these for the action jump.'),
		default: 'asdfghjklqwertyuiopzxcvbnm1234567890ASDFGHJKLQWERTYUIOPZXCVBNM`~;:,<.>/?\'"!@#$%^&*()[{]}-_=+',
	},
} as const satisfies Declarations<RowOptions>;
