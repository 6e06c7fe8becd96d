// The menus behind the shells' keys.
import {type Batch, type CommandOptions, type Plugin, walkFiles} from 'tsmenu';
import lsColors from 'tsmenu/plugins/ls-colors';
import {type Candidate, candidatesFromFields, entriesOf} from './candidates.js';
import {candidateFromFish, joinFishTokens} from './fish-tokens.js';
import {allRecords, readRecords} from './records.js';

export type Widget = {
	readonly options: CommandOptions;
	readonly batches: Iterable<Batch> | AsyncIterable<Batch>;
	/** The records for the shell, where they are not just the picks. */
	readonly answer?: (picks: readonly string[]) => string[];
};

const common: CommandOptions = {narrow: true, layout: 'list', height: 10, erase: true};
const completionKeys = {'tab': 'cycle-next', 'btab': 'cycle-previous', 'ctrl-space': 'toggle'};

function completionMenu(candidates: readonly Candidate[]): Widget {
	const paths = new Map(candidates.map(({text, path}) => [text, path]));
	const colors = lsColors({});
	const plugin: Plugin = {
		name: 'shell',
		keys: completionKeys,
		attributes({index, text}) {
			const path = paths.get(text);
			return path ? colors.attributes?.({index, text: path}) : undefined;
		},
	};
	const layout = candidates.some(({description}) => description !== '') ? 'list' : 'grid';
	return {options: {...common, layout, multi: true, sync: true, plugins: [plugin]}, batches: [{entries: entriesOf(candidates)}]};
}

async function * withoutRepeats(batches: AsyncIterable<string[]>): AsyncGenerator<Batch> {
	const seen = new Set(['']);
	for await (const commands of batches) {
		yield {entries: commands.filter(text => !seen.has(text) && seen.add(text)).map(text => ({text}))};
	}
}

function * walk(folders: boolean): Generator<Batch> {
	for (const paths of walkFiles({folders})) {
		yield {entries: paths.map(text => ({text}))};
	}
}

/** A name at the start of a word must not pass for an option. */
const asArguments = (paths: readonly string[]): string[] => paths.map(path => (/^[-+]/.test(path) ? `./${path}` : path));

const widgets = {
	'candidates': async () => completionMenu(candidatesFromFields(await allRecords(process.stdin))),
	'fish-candidates': async () => ({
		...completionMenu((await allRecords(process.stdin)).map(line => candidateFromFish(line))),
		answer: picks => (picks.length > 0 ? [joinFishTokens(picks)] : []),
	}),
	'history': () => ({
		// Of two commands that match about as well, the newer is wanted, and not the shorter.
		options: {...common, multi: false, plugins: [{name: 'shell', priority: ({index}) => 100 / (100 + index)}]},
		batches: withoutRepeats(readRecords(process.stdin)),
	}),
	'files': () => ({
		options: {...common, multi: true, plugins: [lsColors({}), {name: 'shell', keys: {'ctrl-space': 'toggle'}}]},
		batches: walk(false),
		answer: asArguments,
	}),
	'folders': () => ({options: {...common, multi: false, plugins: [lsColors({})]}, batches: walk(true)}),
} satisfies Record<string, () => Widget | Promise<Widget>>;

export type WidgetName = keyof typeof widgets;

export async function openWidget(name: WidgetName): Promise<Widget> {
	return widgets[name]();
}
