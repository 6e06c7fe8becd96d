// The built-in themes, as data.
import {type ThemeOptions} from '../options/topics/themes.js';

/** What a theme decides that no option does. Another theme has that of the one that it extends. */
export type Manner = {
	/** What the height of the list follows, up to `height`: the matches, all the words, or nothing. */
	readonly fit: 'matches' | 'words' | 'nothing';
	/** A `spaced` title has a blank row under it. */
	readonly title: 'spaced' | 'tight' | 'header';
	/** `bottom` is a row of their own, which has room for the user's keys too. */
	readonly hints: 'prompt' | 'notes' | 'bottom';
	readonly help: 'paragraph' | 'table';
	/** A long line `pans` just far enough to show its match, or is cut around an `anchor` as in fzf. */
	readonly longLines: 'pans' | 'anchor';
	/** Control characters are spelled out, as in `\r`, or else are signs or nothing. */
	readonly spellsControls: boolean;
	/** Whether the pointer and the marker have their columns even where they cannot show. */
	readonly reservesSigns: boolean;
	/** What a layout other than a list has. */
	readonly grid: {readonly hasBars: boolean; readonly hasMarkers: boolean};
	readonly preview: {
		/** Whether it goes beside the words or under them, by the width of the terminal. */
		readonly findsRoom: boolean;
		/** Whether it shows that it is running, and scrolls on until its last line is at the top. */
		readonly spins: boolean;
		readonly overscrolls: boolean;
		/** What its frame is named after, where it has no label. */
		readonly name: 'row' | 'value' | 'nothing';
		readonly mostBytes: number;
		/** Whether it is made again for a new size, and whether clearing the screen starts it afresh. */
		readonly followsSize: boolean;
		readonly mayClear: boolean;
	};
};

/** `ascii` goes over the options where the terminal has no Unicode. */
export type Preset = {readonly manner: Manner; readonly options: ThemeOptions; readonly ascii: ThemeOptions};

export const longestPreview = 16 * 1024 * 1024;

const plain: Preset = {
	manner: {
		fit: 'matches',
		title: 'spaced',
		hints: 'prompt',
		help: 'paragraph',
		longLines: 'pans',
		spellsControls: true,
		reservesSigns: false,
		grid: {hasBars: true, hasMarkers: false},
		preview: {
			findsRoom: true, spins: false, overscrolls: false, name: 'row',
			mostBytes: 256 * 1024, followsSize: true, mayClear: false,
		},
	},
	options: {pointer: '', pointerGutter: ' ', marker: '', ellipsis: '…', info: 'near'},
	ascii: {ellipsis: '~'},
};

const finished: Preset = {
	manner: {
		...plain.manner,
		fit: 'words',
		title: 'tight',
		hints: 'bottom',
		help: 'table',
		grid: {hasBars: true, hasMarkers: true},
		preview: {...plain.manner.preview, name: 'value'},
	},
	options: {
		pointer: '❯ ',
		pointerGutter: ' ',
		marker: '● ',
		scrollbar: '┃',
		ellipsis: '…',
		info: 'edge',
		highlightLine: true,
		framed: true,
		hints: true,
		looks: {tag: 'b', cursorOnTag: 'rb', cursorMatch: 'rbu', heading: '4,b', bar: 'd'},
	},
	ascii: {pointer: '> ', marker: '* ', scrollbar: '#', ellipsis: '~'},
};

const panel: Preset = {
	manner: {
		fit: 'nothing',
		title: 'header',
		hints: 'notes',
		help: 'paragraph',
		longLines: 'anchor',
		spellsControls: false,
		reservesSigns: true,
		grid: {hasBars: false, hasMarkers: false},
		preview: {
			findsRoom: false, spins: true, overscrolls: true, name: 'nothing',
			mostBytes: longestPreview, followsSize: false, mayClear: true,
		},
	},
	options: {pointer: '▌', pointerGutter: '▌', marker: '┃', scrollbar: '│', ellipsis: '··', erase: true},
	ascii: {pointer: '>', pointerGutter: ' ', marker: '>', scrollbar: '|', ellipsis: '..'},
};

export const presets: ReadonlyMap<string, Preset> = new Map(Object.entries({finished, plain, panel}));

/** The signs that all the themes share. */
export const commonSigns: Pick<Preset, 'options' | 'ascii'> = {
	options: {rawGutter: '▖', multiLineMarker: '╻┃╹', wrapSign: '↳ ', gapLine: '┈', infoSeparator: '─'},
	ascii: {rawGutter: ':', multiLineMarker: '.|\'', wrapSign: '> ', gapLine: '-', infoSeparator: '-'},
};

export const unicodeSymbols = {
	up: '▲',
	down: '▼',
	left: '◀',
	right: '▶',
	top: '┐',
	bottom: '┘',
	leftEnd: '└',
	rightEnd: '┘',
	verticalTrack: '│',
	verticalThumb: '┃',
	horizontalTrack: '─',
	horizontalThumb: '━',
	ellipsis: '…',
};

export type Symbols = Readonly<typeof unicodeSymbols>;

export const asciiSymbols: Symbols = {
	up: '^',
	down: 'v',
	left: '<',
	right: '>',
	top: '\\',
	bottom: '/',
	leftEnd: '\\',
	rightEnd: '/',
	verticalTrack: '|',
	verticalThumb: '#',
	horizontalTrack: '-',
	horizontalThumb: '#',
	ellipsis: '~',
};
