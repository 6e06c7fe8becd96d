// What is said under the list.
import {type Rect} from '../../layout/boxes.js';
import {currentIndex} from '../../state/concerns/cursor.js';
import {keyOf} from '../../state/keys/names.js';
import {type State} from '../../state/state.js';
import {harmless} from '../../text/display.js';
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

/** The cursor's description, an objection to the last pick, and the keys if they have been given a row. */
export function drawNotes(state: State, {hooks, theme: {attributes}}: Style, {columns}: Rect): Row[] {
	const {list: {shown: {list}}, screen: {layout}, behaviour, objection} = state;
	const index = currentIndex(state);
	const notes = [
		behaviour.hasDescription && [(index === undefined ? undefined : hooks.describe(list.word(index))) ?? '', attributes.info] as const,
		objection !== undefined && [objection, attributes.objection] as const,
		[fittingHints(state, columns), attributes.info] as const,
	];
	return notes.flatMap(note => (note ? [new Row(columns).padTo(layout.indent(layout.longestLine)).add(harmless(note[0], list.display), note[1])] : []));
}
