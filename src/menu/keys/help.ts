import {rectOf} from '../../layout/boxes.js';
import {harmless} from '../../text/display.js';
import {hasNumbers} from '../cursor/digits.js';
import {type Key} from '../event.js';
import {action, type Actions, amend, clamp, type Help, type Mode, type State, type Step} from '../state.js';
import {removeMark} from '../tags/tags.js';
import {isEvent} from './names.js';

export const firstHelp: Help = {top: 0};

export type HelpWord = {readonly text: string; readonly isKey: boolean};

type Entry = readonly [keys: string, meaning: string];

const keyLabels: Readonly<Record<string, string>> = {' ': 'Space', 'C-@': 'C-Space', 'C-_': 'C-/'};
const gap: HelpWord = {text: ' ', isKey: false};

/** The keys of a mode by what they do, but for those that do the same in the mode `besides`. */
export function keysByMeaning(state: State, mode: Mode, besides?: Mode): Map<string, Key[]> {
	const meaningOf = (steps: readonly Step[] = []): string => steps
		.filter(({action}) => action.applies?.(state) !== false)
		.map(({action, argument}) => harmless(`${action.help} ${argument}`.trim(), state.list.shown.list.display))
		.join(', ');
	const keys = new Map<string, Key[]>();
	for (const [key, steps] of state.keymap.keysIn(mode)) {
		const meaning = meaningOf(steps);
		if (meaning !== '' && !isEvent(key) && !(besides && meaning === meaningOf(state.keymap.keysIn(besides).get(key)))) {
			keys.set(meaning, [...keys.get(meaning) ?? [], key]);
		}
	}

	return keys;
}

function entriesOf(state: State, mode: Mode, besides?: Mode): Entry[] {
	const labelOf = (key: Key): string => harmless(keyLabels[key] ?? key, state.list.shown.list.display);
	return [...keysByMeaning(state, mode, besides)].map(([meaning, keys]) => [keys.map(key => labelOf(key)).join(' '), meaning]);
}

function mouseEntries({options: {mouse, multi}}: State): Entry[] {
	const always: Entry[] = [['Click', 'move'], ['Double click', 'pick'], ['Wheel', 'up and down']];
	const forTags: Entry[] = [['Right click', 'toggle the tag'], ['C-click', 'mark'], ['C-right click', 'tag from the mark']];
	return mouse ? [...always, ...multi ? forTags : []] : [];
}

function widthOfWords(words: readonly HelpWord[]): number {
	return words.reduce((width, {text}) => width + text.length + 1, -1);
}

/** Keeps an entry on one line if any line could hold it. */
function wrap(heading: string, entries: readonly Entry[], room: number): HelpWord[][] {
	const lines: HelpWord[][] = [[{text: heading, isKey: false}]];
	for (const [keys, meaning] of entries) {
		const words = [{text: `${keys}:`, isKey: true}, ...meaning.split(' ').map(text => ({text, isKey: false}))];
		const pieces = widthOfWords(words) <= room ? [words] : words.map(word => [word]);
		for (const [index, piece] of pieces.entries()) {
			const longer = [...lines.at(-1)!, ...index === 0 ? [gap] : [], ...piece];
			lines.splice(-1, 1, ...widthOfWords(longer) <= room ? [longer] : [lines.at(-1)!, piece]);
		}
	}

	return entries.length > 0 ? lines : [];
}

/** The help, made from the keys in force and wrapped to the screen. Words are one blank apart. */
export function helpLines(state: State): HelpWord[][] {
	const room = state.screen.size.columns - 1;
	const numbers: Entry[] = hasNumbers(state) && !state.options.narrow ? [['0-9', 'go to a number']] : [];
	return [
		...wrap('HELP', entriesOf(state, 'help', 'list'), room),
		...wrap('KEYS', [...entriesOf(state, 'list'), ...numbers], room),
		...wrap('IN A SEARCH', entriesOf(state, 'search', 'list'), room),
		...wrap('MOUSE', mouseEntries(state), room),
	];
}

/** The line on the first row, after scrolling by some more. */
export function helpTop(state: State, lines = 0): number {
	const last = helpLines(state).length - (rectOf(state.screen.boxes, 'help')?.rows ?? 0);
	return clamp(clamp(state.help.top, 0, last) + lines, 0, last);
}

/** Opens the help where it was left, or goes back to its top if it is open. */
function openHelp(state: State): State {
	return {...state, help: {top: state.help.closesAt === undefined ? state.help.top : 0, closesAt: state.timers.now + state.options.delays.help}};
}

export function closeHelp(state: State): State {
	return amend(state, 'help', {closesAt: undefined});
}

export const helpActions: Actions = {
	'help': action('help', openHelp),
	'help-down': action('more', state => amend(state, 'help', {top: helpTop(state, 1)})),
	'help-up': action('back', state => amend(state, 'help', {top: helpTop(state, -1)})),
	'close-help': action('close', state => removeMark(closeHelp(state))),
};
