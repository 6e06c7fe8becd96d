// What is said under the list.
import {type Rect} from '../../layout/boxes.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {keyOf} from '../../menu/keys/names.js';
import {heldWord} from '../../menu/list/kept.js';
import {type State} from '../../menu/state.js';
import {harmless} from '../../text/display.js';
import {cutToWidth} from '../../text/width.js';
import {Row} from '../frame.js';
import {type Style} from '../style.js';

type Hint = readonly [key: string, meaning: string];

function hintsOf({options: {narrow, multi, spaceTags, keyStyle}}: State): Hint[] {
	const tagging: Hint[] = multi ? [[spaceTags ? 'Space' : (narrow ? 'Tab' : 't'), 'tag']] : [];
	return narrow
		? [['Enter', 'pick'], ...tagging, ['Esc', 'quit'], ...keyStyle === 'fzf' ? [] : [['F1', 'keys'] as const]]
		: [['Enter', 'pick'], ...tagging, ['/', 'search'], ['q', 'quit'], ['?', 'keys']];
}

/** The main keys that still do what they do by default, as far as they have room. */
export function fittingHints(state: State, room: number): string {
	const isRebound = (key: string): boolean => Object.keys(state.options.bind).some(name => keyOf(name) === key);
	return (state.options.hints && !state.outcome ? hintsOf(state) : []).filter(([key]) => !isRebound(key)).map(hint => hint.join(' '))
		.reduce((line, hint) => (line.length + hint.length + 2 <= room ? `${line}  ${hint}`.trim() : line), '');
}

const heldNote = '  has not come again yet';

/** The cursor's word while a reload lacks it, its description, an objection to the last pick, and the keys if they have been given a row. */
export function drawNotes(state: State, {hooks, theme: {attributes}}: Style, {columns}: Rect): Row[] {
	const {list: {shown: {list}}, screen: {layout}, behaviour, objection} = state;
	const index = currentIndex(state);
	const notes = [
		behaviour.hasDescription && [(index === undefined ? undefined : hooks.describe(list.word(index))) ?? '', attributes.info] as const,
		objection !== undefined && [objection, attributes.objection] as const,
		[fittingHints(state, columns), attributes.info] as const,
	];
	const indented = (): Row => new Row(columns).padTo(layout.indent(layout.longestLine));
	const rows = notes.flatMap(note => (note ? [indented().add(harmless(note[0], list.display), note[1])] : []));
	const held = heldWord(state);
	if (!held) {
		return rows;
	}

	const word = cutToWidth(held.list.shown(held.index).replaceAll('\t', ' '), Math.max(columns / 2, columns - heldNote.length));
	return [indented().add(word, attributes.cursor).add(heldNote, attributes.info), ...rows];
}
