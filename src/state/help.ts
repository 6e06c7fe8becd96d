import {clamp} from './scroll.js';
import {type Action, type Mode, type State} from './state.js';

/** A piece of the help, which is all ASCII but for keys of a plugin's choosing. */
export type HelpWord = {readonly text: string; readonly isKey: boolean};

type Entry = readonly [keys: string, meaning: string];

const gap: HelpWord = {text: ' ', isKey: false};

function entriesOf(state: State, mode: Mode, except: ReadonlySet<Action> = new Set()): Entry[] {
	const keys = new Map<Action, string[]>();
	for (const [key, action] of state.keymap[mode]) {
		if (!except.has(action) && action.applies?.(state) !== false) {
			keys.set(action, [...keys.get(action) ?? [], key === ' ' ? 'Space' : key]);
		}
	}

	return [...keys].map(([action, names]) => [names.slice(0, 2).join(' '), action.help]);
}

function mouseEntries({behaviour: {buttons, tagging}}: State): Entry[] {
	const always: Entry[] = [['Click', 'move'], ['Double click', 'pick'], ['Wheel', 'up and down']];
	const forTags: Entry[] = [['Right click', 'toggle the tag'], ['C-click', 'mark'], ['C-right click', 'tag from the mark']];
	return buttons ? [...always, ...tagging ? forTags : []] : [];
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
	const room = state.size.columns - 1;
	const inList = new Set(state.keymap.list.values());
	const numbers: Entry[] = state.layout.cells.numbers.digits > 0 ? [['0-9', 'go to a number']] : [];
	return [
		...wrap('HELP', entriesOf(state, 'help', inList), room),
		...wrap('KEYS', [...entriesOf(state, 'list'), ...numbers], room),
		...wrap('IN A SEARCH', entriesOf(state, 'search', inList), room),
		...wrap('MOUSE', mouseEntries(state), room),
	];
}

export function scrollHelp(state: State, lines: number): State {
	return {...state, help: {...state.help, top: clamp(state.help.top + lines, 0, helpLines(state).length - state.window.height)}};
}

/** Opens the help where it was left, or goes back to its top if it is open. */
export function openHelp(state: State): State {
	const top = state.help.closesAt === undefined ? state.help.top : 0;
	return scrollHelp({...state, help: {top, closesAt: state.now + state.behaviour.delays.help}}, 0);
}

export function closeHelp(state: State): State {
	return {...state, help: {top: state.help.top}};
}
