// The few keys that are always on show.
import {harmless} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {hintPlace} from '../boxes/rows.js';
import {type Key} from '../event.js';
import {isEvent, isOfMouse, readableNameOf} from '../keys/names.js';
import {modeOf, type State, type Step} from '../state.js';
import {helpTop} from './help.js';
import {meaningOf} from './text.js';

export type Hint = readonly [key: string, meaning: string];

/** The keys that do a thing by default, of which a hint names the first that is still free. */
type Usual = readonly [meaning: string, keys: readonly Key[]];

/** Those before the user's own keys, and those after. */
function usualHints({options: {narrow, multi, spaceTags, keyStyle, list}}: State): [Usual[], Usual[]] {
	const tagKey = narrow ? 'Tab' : 't';
	const picking: Usual[] = [[list ? 'pick' : 'answer', ['Enter']], ['tag', multi ? [spaceTags ? ' ' : tagKey] : []]];
	return narrow
		? [picking, [['quit', ['Esc', 'C-g']], ['keys', keyStyle === 'fzf' ? [] : ['F1', 'C-_']]]]
		: [[...picking, ['search', ['/', 'C-f']]], [['quit', ['q', 'Q']], ['keys', ['?', 'F1']]]];
}

/** The help of an action with an argument is no whole phrase without that. */
const inShort = ({name, action, argument}: Step): string => (argument === '' ? action.help : name);

function ownHints(state: State): Hint[] {
	const {keymap: {chosen}, events: {unbound}, options: {spaceTags}} = state;
	return [...chosen]
		.filter(([key, [step]]) => !isEvent(key) && !isOfMouse(key) && !unbound.has(key) && !(spaceTags && key === ' ') && step?.name !== 'ignore')
		.map(([key, steps]): Hint => [harmless(readableNameOf(key), state.list.shown.list.display), meaningOf(state, steps, inShort)])
		.filter(([, meaning]) => meaning !== '');
}

/** One alone is worth showing only with room to spare. */
const widthOfHints = (hints: readonly Hint[]): number => widthOf(hints.map(hint => hint.join(' ')).join('  ')) + (hints.length === 1 ? 2 : 0);

/** As many as have room, in their order. The user's own keys give way to the usual ones. */
export function fittingHints(state: State, room: number): Hint[] {
	const {keymap: {chosen}, events: {unbound}} = state;
	const hasRow = hintPlace(state) === 'bottom';
	if (hasRow && modeOf(state) === 'help') {
		return [['Esc', 'close'], ...helpTop(state, Infinity) > 0 ? [['Up Down', 'scroll'] as const] : []];
	}

	const isFree = (key: Key): boolean => !unbound.has(key) && (!chosen.has(key) || key === ' ');
	const [first = [], last = []] = usualHints(state).map(usual => usual.flatMap(([meaning, keys]) =>
		keys.slice(0, hasRow ? undefined : 1).filter(key => isFree(key)).slice(0, 1).map((key): Hint => [readableNameOf(key), meaning])));
	const own = hasRow ? ownHints(state) : [];
	const kept = [...first, ...last, ...own].reduce<Hint[]>((some, hint) => (widthOfHints([...some, hint]) <= room ? [...some, hint] : some), []);
	return [...first, ...own, ...last].filter(hint => kept.includes(hint));
}
