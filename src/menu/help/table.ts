// The help as a table of keys by topic, in as many columns as fit.
import {rectOf, sum} from '../../layout/boxes.js';
import {harmless} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {hasNumbers} from '../cursor/digits.js';
import {type Key} from '../event.js';
import {readableNameOf} from '../keys/names.js';
import {clamp, type State} from '../state.js';
import {type HelpWord, type KeyEntry, keysByMeaning} from './meanings.js';
import {mouseEntries} from './paragraph.js';

type Block = {readonly topic: string; readonly entries: readonly KeyEntry[]};

const ownTopic = 'This menu';
const mostKeys = 2;
const narrowestColumn = 38;

function blocksOf(state: State): Block[] {
	const {keymap, options: {narrow}, list: {shown: {list: {display}}}} = state;
	const entryOf = (meaning: string, keys: readonly Key[]): KeyEntry =>
		[harmless(keys.slice(0, mostKeys).map(key => readableNameOf(key)).join(' '), display), meaning];
	const topicOfKey = (key: Key): string => (keymap.chosen.has(key) ? undefined : keymap.topicOf(keymap.keysIn('list').get(key)?.[0]?.name ?? '')) ?? ownTopic;
	const meanings = [...keysByMeaning(state, 'list')];
	const entriesOn = (topic: string): KeyEntry[] => meanings
		.map(([meaning, keys]) => entryOf(meaning, keys.filter(key => topicOfKey(key) === topic)))
		.filter(([keys]) => keys !== '');
	return [
		...[ownTopic, ...keymap.topics].map(topic => ({topic, entries: entriesOn(topic)})),
		{topic: 'Numbers', entries: hasNumbers(state) && !narrow ? [['0-9', 'go to a number'] as const] : []},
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
