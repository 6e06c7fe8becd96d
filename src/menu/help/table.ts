// The help as a table of keys by topic, in as many columns as fit.
import {rectOf, sum} from '../../layout/boxes.js';
import {harmless} from '../../text/display.js';
import {cutToWidth, widthOf} from '../../text/width.js';
import {rulesOf} from '../../theme/rules.js';
import {hasNumbers} from '../cursor/digits.js';
import {type Key} from '../event.js';
import {readableNameOf} from '../keys/names.js';
import {type State} from '../state.js';
import {type HelpWord, type KeyEntry, keysByMeaning} from './meanings.js';
import {mouseEntries} from './paragraph.js';

type Block = {readonly topic: string; readonly entries: readonly KeyEntry[]};

/** Its lines are all as wide. */
type HelpColumn = {readonly lines: ReadonlyArray<readonly HelpWord[]>; readonly width: number};

const ownTopic = 'This menu';
const mostKeys = 2;
const longestMeaning = 36;

function blocksOf(state: State): Block[] {
	const {keymap, options: {narrow}, list: {shown: {list: {display}}}} = state;
	const entryOf = (meaning: string, keys: readonly Key[]): KeyEntry => [
		harmless(keys.slice(0, mostKeys).map(key => readableNameOf(key)).join(' '), display),
		widthOf(meaning) > longestMeaning ? cutToWidth(meaning, longestMeaning - 1) + rulesOf(state).symbols.ellipsis : meaning,
	];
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
const widest = (texts: readonly string[]): number => Math.max(0, ...texts.map(text => widthOf(text)));

function columnOf(blocks: readonly Block[]): HelpColumn {
	const entries = blocks.flatMap(block => block.entries);
	const forKeys = widest(entries.map(([keys]) => keys)) + 2;
	const forMeanings = widest(entries.map(([, meaning]) => meaning)) + 1;
	const width = forKeys + 1 + forMeanings;
	const lines = blocks.flatMap((block): HelpWord[][] => [
		[{text: padded(block.topic, width), role: 'heading'}],
		...block.entries.map(([keys, meaning]): HelpWord[] => [
			{text: padded(` ${keys}`, forKeys), role: 'key'},
			{text: padded(meaning, forMeanings), role: 'text'},
		]),
	]);
	return {lines, width};
}

/** Shares the blocks among columns of about the same height. */
function inColumns(blocks: readonly Block[], count: number): HelpColumn[] {
	const rowsOfFirst = (some: number): number => sum(blocks.slice(0, some).map(({entries}) => entries.length + 1));
	const columnAt = (at: number): number => Math.floor(count * (rowsOfFirst(at) + rowsOfFirst(at + 1)) / 2 / rowsOfFirst(blocks.length));
	return Array.from({length: count}, (_, column) => columnOf(blocks.filter((_, at) => columnAt(at) === column)));
}

export function helpTable(state: State): HelpWord[][] {
	const room = rectOf(state.screen.boxes, 'listBox')?.columns ?? 0;
	const blocks = blocksOf(state);
	const fits = (columns: readonly HelpColumn[]): boolean => sum(columns.map(({width}) => width + 1)) - 1 <= room;
	const columns = [4, 3, 2].map(count => inColumns(blocks, count)).find(each => fits(each)) ?? inColumns(blocks, 1);
	const length = Math.max(...columns.map(({lines}) => lines.length));
	return Array.from({length}, (_, y) => columns.flatMap(({lines, width}) => lines[y] ?? {text: ' '.repeat(width), role: 'text'}));
}
