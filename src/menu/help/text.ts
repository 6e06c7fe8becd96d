// What the keys in force do, in words: as smenu's paragraph, or as a table by topic.
import {rectOf, sum} from '../../layout/boxes.js';
import {harmless} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {takesDigits} from '../cursor/digits.js';
import {type Key} from '../event.js';
import {isEvent, isOfMouse, readableNameOf} from '../keys/names.js';
import {clamp, type Mode, type State, type Step} from '../state.js';

/** The words of a line of the help are one blank apart. */
export type HelpWord = {readonly text: string; readonly role: 'heading' | 'key' | 'text'};
type KeyEntry = readonly [keys: string, meaning: string];

const inFull = ({action: {help}, argument}: Step): string => `${help} ${argument}`.trim();

export function meaningOf(state: State, steps: readonly Step[] = [], wordsFor = inFull): string {
	return steps
		.filter(({action}) => action.applies?.(state) !== false)
		.map(step => harmless(wordsFor(step), state.list.shown.list.display))
		.join(', ');
}

/** The keys of a mode by what they do, but for those that do the same in the mode `besides`. */
export function keysByMeaning(state: State, mode: Mode, besides?: Mode): Map<string, Key[]> {
	const keys = new Map<string, Key[]>();
	for (const [key, steps] of state.keymap.keysIn(mode)) {
		const meaning = isEvent(key) || isOfMouse(key) ? '' : meaningOf(state, steps);
		if (meaning !== '' && !(besides && meaning === meaningOf(state, state.keymap.keysIn(besides).get(key)))) {
			keys.set(meaning, [...keys.get(meaning) ?? [], key]);
		}
	}

	return keys;
}

const keyLabels: Readonly<Record<string, string>> = {' ': 'Space', 'C-@': 'C-Space', 'C-_': 'C-/'};
const gap: HelpWord = {text: ' ', role: 'text'};

function entriesOf(state: State, mode: Mode, besides?: Mode): KeyEntry[] {
	const labelOf = (key: Key): string => harmless(keyLabels[key] ?? key, state.list.shown.list.display);
	return [...keysByMeaning(state, mode, besides)].map(([meaning, keys]) => [keys.map(key => labelOf(key)).join(' '), meaning]);
}

const numberEntries = (state: State): KeyEntry[] => (takesDigits(state) ? [['0-9', 'go to a number']] : []);

function mouseEntries({options: {mouse, multi}}: State): KeyEntry[] {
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
	return [
		...wrap('HELP', entriesOf(state, 'help', 'list'), room),
		...wrap('KEYS', [...entriesOf(state, 'list'), ...numberEntries(state)], room),
		...wrap('IN A SEARCH', entriesOf(state, 'search', 'list'), room),
		...wrap('MOUSE', mouseEntries(state), room),
	];
}

type Block = {readonly topic: string; readonly entries: readonly KeyEntry[]};

const ownTopic = 'This menu';
const mostKeys = 2;
const narrowestColumn = 38;

function blocksOf(state: State): Block[] {
	const {keymap, list: {shown: {list: {display}}}} = state;
	const entryOf = (meaning: string, keys: readonly Key[]): KeyEntry =>
		[harmless(keys.slice(0, mostKeys).map(key => readableNameOf(key)).join(' '), display), meaning];
	const topicOfKey = (key: Key): string => (keymap.chosen.has(key) ? undefined : keymap.keysIn('list').get(key)?.[0]?.action.topic) ?? ownTopic;
	const meanings = [...keysByMeaning(state, 'list')];
	const entriesOn = (topic: string): KeyEntry[] => meanings
		.map(([meaning, keys]) => entryOf(meaning, keys.filter(key => topicOfKey(key) === topic)))
		.filter(([keys]) => keys !== '');
	return [
		...[ownTopic, ...keymap.topics].map(topic => ({topic, entries: entriesOn(topic)})),
		{topic: 'Numbers', entries: numberEntries(state)},
		{topic: 'In a search', entries: [...keysByMeaning(state, 'search', 'list')].map(([meaning, keys]) => entryOf(meaning, keys))},
		{topic: 'Mouse', entries: mouseEntries(state)},
	].filter(({entries}) => entries.length > 0);
}

const padded = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - widthOf(text)));

/** Its lines are all as wide. A long meaning takes several. */
function columnOf(blocks: readonly Block[], width: number): HelpWord[][] {
	const forKeys = Math.max(0, ...blocks.flatMap(({entries}) => entries.map(([keys]) => widthOf(keys)))) + 2;
	const forMeanings = Math.max(1, width - forKeys - 1);
	const phrase = new RegExp(`\\S.{0,${forMeanings - 1}}(?= |$)|\\S{1,${forMeanings}}`, 'gu');
	return blocks.flatMap(({topic, entries}): HelpWord[][] => [
		[{text: padded(topic, width), role: 'heading'}],
		...entries.flatMap(([keys, meaning]) => (meaning.match(phrase) ?? []).map((text, line): HelpWord[] => [
			{text: padded(line === 0 ? ` ${keys}` : '', forKeys), role: 'key'},
			{text: padded(text, forMeanings), role: 'text'},
		])),
	]);
}

/** The topics are shared among columns of about the same height. */
export function helpTable(state: State): HelpWord[][] {
	const room = rectOf(state.screen.boxes, 'listBox')?.columns ?? 0;
	const count = clamp(Math.floor(room / narrowestColumn), 1, 3);
	const width = Math.floor(room / count) - 1;
	const blocks = blocksOf(state);
	const rowsOfFirst = (some: number): number => sum(blocks.slice(0, some).map(({entries}) => entries.length + 1));
	const columnAt = (at: number): number => Math.floor(count * (rowsOfFirst(at) + rowsOfFirst(at + 1)) / 2 / rowsOfFirst(blocks.length));
	const columns = Array.from({length: count}, (_, column) => columnOf(blocks.filter((_, at) => columnAt(at) === column), width));
	const length = Math.max(...columns.map(lines => lines.length));
	return Array.from({length}, (_, y) => columns.flatMap(lines => lines[y] ?? {text: padded('', width), role: 'text'}));
}
