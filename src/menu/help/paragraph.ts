// The help as smenu has it: keys and meanings that run on.
import {sum} from '../../layout/boxes.js';
import {harmless} from '../../text/display.js';
import {hasNumbers} from '../cursor/digits.js';
import {type Key} from '../event.js';
import {type Mode, type State} from '../state.js';
import {type HelpWord, type KeyEntry, keysByMeaning} from './meanings.js';

const keyLabels: Readonly<Record<string, string>> = {' ': 'Space', 'C-@': 'C-Space', 'C-_': 'C-/'};
const gap: HelpWord = {text: ' ', role: 'text'};

function entriesOf(state: State, mode: Mode, besides?: Mode): KeyEntry[] {
	const labelOf = (key: Key): string => harmless(keyLabels[key] ?? key, state.list.shown.list.display);
	return [...keysByMeaning(state, mode, besides)].map(([meaning, keys]) => [keys.map(key => labelOf(key)).join(' '), meaning]);
}

export function mouseEntries({options: {mouse, multi}}: State): KeyEntry[] {
	const always: KeyEntry[] = [['Click', 'move'], ['Double click', 'pick'], ['Wheel', 'up and down']];
	const forTags: KeyEntry[] = [['Right click', 'toggle the tag'], ['C-click', 'mark'], ['C-right click', 'tag from the mark']];
	return mouse ? [...always, ...multi ? forTags : []] : [];
}

const widthOfWords = (words: readonly HelpWord[]): number => sum(words.map(({text}) => text.length + 1)) - 1;

/** Keeps an entry on one line if any line could hold it. */
function wrap(heading: string, entries: readonly KeyEntry[], room: number): HelpWord[][] {
	const lines: HelpWord[][] = [[{text: heading, role: 'text'}]];
	for (const [keys, meaning] of entries) {
		const words: HelpWord[] = [{text: `${keys}:`, role: 'key'}, ...meaning.split(' ').map((text): HelpWord => ({text, role: 'text'}))];
		const pieces = widthOfWords(words) <= room ? [words] : words.map(word => [word]);
		for (const [index, piece] of pieces.entries()) {
			const longer = [...lines.at(-1)!, ...index === 0 ? [gap] : [], ...piece];
			lines.splice(-1, 1, ...widthOfWords(longer) <= room ? [longer] : [lines.at(-1)!, piece]);
		}
	}

	return entries.length > 0 ? lines : [];
}

export function helpParagraph(state: State): HelpWord[][] {
	const room = state.screen.size.columns - 1;
	const numbers: KeyEntry[] = hasNumbers(state) && !state.options.narrow ? [['0-9', 'go to a number']] : [];
	return [
		...wrap('HELP', entriesOf(state, 'help', 'list'), room),
		...wrap('KEYS', [...entriesOf(state, 'list'), ...numbers], room),
		...wrap('IN A SEARCH', entriesOf(state, 'search', 'list'), room),
		...wrap('MOUSE', mouseEntries(state), room),
	];
}
