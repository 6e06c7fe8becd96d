import {type Rect, sum} from '../../layout/boxes.js';
import {secondsLeft} from '../../menu/agenda/timers.js';
import {type State} from '../../menu/state.js';
import {type Timeout} from '../../options/topics/interaction.js';
import {coloredPieces, type Piece} from '../../text/ansi.js';
import {type Attribute, overlay, parseAttribute, plain} from '../../text/attribute.js';
import {type DisplayRules, harmless, withTabStops} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {type Part} from '../../theme/color-notation.js';
import {rulesOf} from '../../theme/rules.js';
import {Strip, type Style} from '../frame.js';

const marker = /\\\[([^\]]{1,32})\]/;

const widthOfLine = (pieces: readonly Piece[]): number => sum(pieces.map(({text}) => widthOf(text)));

/** Colour sequences act as markers do. No other sequence reaches the terminal. */
function parseLine(line: string, base: Attribute, display: DisplayRules): Piece[] {
	const pieces: Piece[] = [];
	let attribute = base;
	for (const [place, part] of line.split(marker).entries()) {
		if (place % 2 === 1) {
			attribute = overlay(attribute, parseAttribute(part) ?? plain);
			continue;
		}

		for (const piece of coloredPieces(part, attribute)) {
			({attribute} = piece);
			pieces.push({text: withTabStops(piece.text, display, widthOfLine(pieces)), attribute});
		}
	}

	return pieces;
}

export function titleLines({list: {shown: {list: {display}}}, options: {title}}: State, base: Attribute): Piece[][] {
	return title?.split('\n').map(line => parseLine(line, base, display)) ?? [];
}

function countdown({action, word = ''}: Timeout, seconds: number): string {
	const ending = {current: 'selecting the current highlighted word', quit: 'quitting without selecting anything', word: `selecting the word "${word}"`};
	return `[${String(seconds).padStart(5)}s before ${ending[action]}]`;
}

/** The title and the countdown. */
export function drawTitle(state: State, {colors}: Style, size: Rect, ground: Part): Strip[] {
	const {list: {shown: {list: {display}}}, options: {timeout, manner}, screen: {layout}} = state;
	const base = colors.element('title', ground);
	const lines = manner.title === 'header' ? [] : titleLines(state, base);
	if (timeout && !timeout.hidden) {
		lines.push([{text: harmless(countdown(timeout, secondsLeft(state)), display), attribute: base}]);
	}

	const width = lines.reduce((widest, pieces) => Math.max(widest, widthOfLine(pieces)), 0);
	const shown = lines.slice(0, size.rows - Number(manner.title === 'spaced'));
	if (shown.length < lines.length && shown.length > 1) {
		shown[shown.length - 1] = [{text: rulesOf(state).symbols.down, attribute: base}];
	}

	const indent = layout.indent(width);
	return shown.map(pieces => new Strip(size.columns).padTo(indent).addSegments(pieces).padTo(indent + width, overlay(pieces.at(-1)!.attribute, base)));
}
