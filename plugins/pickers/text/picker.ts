import {setTimeout as delay} from 'node:timers/promises';
import {type Batch, type Entry, type Plugin, TsmenuError, type Word} from 'tsmenu';
import {type Asked, type BundledPicker} from '../bundled-picker.js';
import {previewFile} from '../files/excerpt.js';
import {isInstalled} from '../program.js';
import {type Hit, searchers} from './search.js';

const fieldNames = ['file', 'line', 'text', 'place'] as const;
/** One letter can be on every line of a tree. `--filter` has no such limit. */
const mostHits = 10_000;
/** The milliseconds for which a query has to stand, so that a burst of keys starts one search. */
const restTime = 20;

function entryOf(hit: Hit): Entry {
	const place = `${hit.file}:${hit.line}`;
	return {text: place, label: `${place}: ${hit.text.trim().replaceAll('\t', ' ')}`, data: hit};
}

/** A word that a bound `reload` has brought has only its text. A file's name may have colons too, and the last is the one before the line. */
function hitOf({text, data}: Word): Hit {
	const colon = text.lastIndexOf(':');
	return data as Hit | undefined ?? {file: text.slice(0, colon), line: Number(text.slice(colon + 1)), text: ''};
}

function pluginFor({filter, query: firstQuery = '', exact = false, case: rule = 'smart', value, source, walk}: Asked): Plugin {
	const program = (['rg', 'grep'] as const).find(name => isInstalled(name));
	if (!program) {
		throw new TsmenuError('the picker \'text\' needs rg (ripgrep) or grep, and neither is on the PATH');
	}

	if (source !== undefined) {
		throw new TsmenuError('the picker \'text\' does its own searching, and takes no other source');
	}

	if (value !== undefined && !fieldNames.some(name => name === value.toLowerCase())) {
		throw new TsmenuError(`there is no field '${value}'; the fields are ${fieldNames.join(', ')}`);
	}

	const searcher = searchers[program];
	const ignoresCase = (query: string): boolean => rule === 'ignore' || (rule === 'smart' && !/\p{Lu}/u.test(query));
	let isCut = false;

	async function * search(query: string, signal: AbortSignal): AsyncGenerator<Batch> {
		let room = filter === undefined ? mostHits : Infinity;
		isCut = false;
		for await (const hits of query === '' && filter === undefined ? [] : searcher({query, ignoresCase: ignoresCase(query), isExact: exact, walk}, signal)) {
			yield {entries: hits.slice(0, room).map(hit => entryOf(hit))};
			room -= hits.length;
			if (room < 0) {
				isCut = true;
				return;
			}
		}
	}

	async function * searchAfterRest(query: string, signal: AbortSignal): AsyncGenerator<Batch> {
		await delay(restTime);
		yield * signal.aborted ? [] : search(query, signal);
	}

	/** The program has done the matching. This only lights the query up, where it is in the line as it was typed. */
	function positionsIn(label: string, query: string): number[] {
		const from = /:\d+: /.exec(label)?.index ?? 0;
		const folded = (text: string): string => (ignoresCase(query) ? text.toLowerCase() : text);
		const [line, wanted] = [folded(label), folded(query)];
		const start = line.length === label.length ? line.indexOf(wanted, label.indexOf(' ', from) + 1) : -1;
		return start === -1 ? [] : Array.from({length: wanted.length}, (_, at) => start + at);
	}

	return {
		name: 'text picker',
		openSource: signal => ({batches: search(filter ?? firstQuery, signal)}),
		onEvent: (event, {query, reload}) => event === 'change' && reload(signal => ({batches: searchAfterRest(query, signal)})),
		searches: [{name: 'text', match: (query, label) => ({score: 0, positions: positionsIn(label, query)})}],
		field: (word, name) => fieldNames.filter(field => field === name.toLowerCase()).map(field => (field === 'place' ? word.text : String(hitOf(word)[field])))[0],
		preview: async (word, context) => previewFile(hitOf(word).file, context, hitOf(word).line),
		describeCount: count => (isCut ? `${count} (there are more: type on)` : undefined),
		decorate: (picks, {original}) => picks.map(pick => {
			const {file, line, text} = hitOf(original?.(pick) ?? pick);
			return {...pick, recordJson: JSON.stringify({file, line, text})};
		}),
	};
}

export const text: BundledPicker = {
	description: 'a line of those files, searched for as you type',
	open: asked => ({
		// Half of a narrow terminal is too little for a file's name and its line.
		options: {search: 'text', sort: false, openEmpty: true, wordField: 'place', previewWindow: '<50(down)'},
		plugin: () => pluginFor(asked),
	}),
};
