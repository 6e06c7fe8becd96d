import {type Timeout} from '../state/behaviour.js';
import {type State} from '../state/state.js';
import {secondsLeft} from '../state/timers.js';
import {type Attribute, overlay, parseAttribute, plain} from '../text/attribute.js';
import {type DisplayRules, harmless} from '../text/display.js';
import {controlSequence} from '../text/escapes.js';
import {applySgr} from '../text/sgr.js';
import {widthOf} from '../text/width.js';
import {Row} from './frame.js';
import {type Style} from './style.js';

type Piece = {readonly text: string; readonly attribute: Attribute};

const tabStop = 8;
// A marker `\[attribute]`, a control sequence, the choice of a character set that `tput sgr0` makes, or a tab.
const instruction = new RegExp(`(\\\\\\[[^\\]]{1,32}\\]|${controlSequence.source}|\\u001B\\(B|\\t)`);

export function countTitleLines(title: string | undefined, timeout: Timeout | undefined): number {
	return (title?.split('\n').length ?? 0) + (timeout && !timeout.hidden ? 1 : 0);
}

function widthOfLine(pieces: readonly Piece[]): number {
	return pieces.reduce((width, {text}) => width + widthOf(text), 0);
}

/** Colour sequences act as markers do. No other sequence reaches the terminal. */
function parseLine(line: string, base: Attribute, display: DisplayRules): Piece[] {
	const pieces: Piece[] = [];
	let attribute = base;
	for (const [index, part] of line.split(instruction).entries()) {
		if (index % 2 === 0) {
			pieces.push({text: harmless(part, display), attribute});
		} else if (part === '\t') {
			pieces.push({text: ' '.repeat(tabStop - (widthOfLine(pieces) % tabStop)), attribute});
		} else if (part.startsWith('\\')) {
			attribute = overlay(attribute, parseAttribute(part.slice(2, -1)) ?? plain);
		} else if (/^.\[[\d;:]*m$/s.test(part)) {
			attribute = applySgr(attribute, part.slice(2, -1));
		}
	}

	return pieces;
}

function countdown({action, word = ''}: Timeout, seconds: number): string {
	const ending = {current: 'selecting the current highlighted word', quit: 'quitting without selecting anything', word: `selecting the word "${word}"`};
	return `[${String(seconds).padStart(5)}s before ${ending[action]}]`;
}

/** The title, the countdown and the blank row under them. */
export function drawTitle(state: State, {title, theme, symbols}: Style): Row[] {
	const {words: {display}, behaviour: {timeout}, window, size, layout} = state;
	if (window.titleLines === 0) {
		return [];
	}

	const base = theme.attributes.title;
	const lines = title?.split('\n').map(line => parseLine(line, base, display)) ?? [];
	if (timeout && !timeout.hidden) {
		lines.push([{text: harmless(countdown(timeout, secondsLeft(state)), display), attribute: base}]);
	}

	const width = lines.reduce((widest, pieces) => Math.max(widest, widthOfLine(pieces)), 0);
	const shown = lines.slice(0, window.titleLines);
	if (shown.length < lines.length && shown.length > 1) {
		shown[shown.length - 1] = [{text: symbols.down, attribute: base}];
	}

	const indent = layout.indent(width);
	const rows = shown.map(pieces => new Row(size.columns).padTo(indent).addRuns(pieces).padTo(indent + width, overlay(pieces.at(-1)!.attribute, base)));
	return [...rows, new Row(size.columns)];
}
