import {accessSync, constants} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';
import {type Batch, type Plugin, TsmenuError} from 'tsmenu';
import {type Asked, type BundledPicker, jsonLines} from '../bundled-picker.js';
import {previewFile} from '../files/preview.js';
import {type Hit, searchers} from './search.js';

const fieldNames = ['file', 'line', 'text'] as const;
/** One letter can be on every line of a tree. `--filter` has no such limit. */
const mostHits = 10_000;
/** The milliseconds for which a query has to stand, so that a burst of keys starts one search. */
const restTime = 20;

function isInstalled(program: string): boolean {
	return (process.env.PATH ?? '').split(':').some(folder => {
		try {
			accessSync(`${folder || '.'}/${program}`, constants.X_OK);
			return true;
		} catch {
			return false;
		}
	});
}

/** A file's name may have colons too, and the last is the one before the line. */
function placeOf(word: string): {file: string; line: number} {
	const colon = word.lastIndexOf(':');
	return {file: word.slice(0, colon), line: Number(word.slice(colon + 1))};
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

	const ignoresCase = (query: string): boolean => rule === 'ignore' || (rule === 'smart' && !/\p{Lu}/u.test(query));
	/** The text of each line that is listed, by its word. */
	let texts = new Map<string, string>();
	let isCut = false;

	async function * search(query: string, signal: AbortSignal): AsyncGenerator<string> {
		let room = filter === undefined ? mostHits : Infinity;
		isCut = false;
		for await (const hits of query === '' && filter === undefined ? [] : searchers[program!]({query, ignoresCase: ignoresCase(query), isExact: exact, walk}, signal)) {
			yield jsonLines(hits.slice(0, room));
			room -= hits.length;
			if (room < 0) {
				isCut = true;
				return;
			}
		}
	}

	async function * searchAfterRest(query: string, signal: AbortSignal): AsyncGenerator<string> {
		await delay(restTime);
		yield * signal.aborted ? [] : search(query, signal);
	}

	async function * read(input: AsyncIterable<Uint8Array>): AsyncGenerator<Batch> {
		const own = new Map<string, string>();
		for await (const piece of input) {
			// Each piece is as `search` gave it.
			const hits = Buffer.from(piece).toString().split('\n').slice(0, -1).map(line => JSON.parse(line) as Hit);
			texts = hits.length > 0 ? own : texts;
			hits.forEach(({file, line, text}) => own.set(`${file}:${line}`, text));
			yield {entries: hits.map(({file, line, text}) => ({text: `${file}:${line}`, label: `${file}:${line}: ${text.trim().replaceAll('\t', ' ')}`}))};
		}
	}

	/** The program has done the matching. This only lights the query up, where it is in the line as it was typed. */
	function positionsIn(label: string, query: string): number[] {
		const from = /:\d+: /.exec(label)?.index ?? 0;
		const [line, wanted] = [label, query].map(each => (ignoresCase(query) ? each.toLowerCase() : each));
		const start = line!.length === label.length ? line!.indexOf(wanted!, label.indexOf(' ', from) + 1) : -1;
		return start === -1 ? [] : Array.from({length: wanted!.length}, (_, at) => start + at);
	}

	const hitOf = (word: string): Hit => ({...placeOf(word), text: texts.get(word) ?? ''});
	return {
		name: 'text picker',
		openSource: signal => search(filter ?? firstQuery, signal),
		onEvent: (event, {query, reload}) => event === 'change' && reload(signal => searchAfterRest(query, signal)),
		read,
		searches: [{name: 'text', match: (query, label) => ({score: 0, positions: positionsIn(label, query)})}],
		field: ({text}, name) => fieldNames.filter(field => field === name.toLowerCase()).map(field => String(hitOf(text)[field]))[0],
		preview: async ({text}, context) => previewFile(placeOf(text).file, context, placeOf(text).line),
		describeCount: count => (isCut ? `${count} (there are more: type on)` : undefined),
		decorate: (picks, {field}) => picks.map(pick =>
			({...pick, recordJson: JSON.stringify({file: field(pick, 'file'), line: Number(field(pick, 'line')), text: field(pick, 'text')})})),
	};
}

export const text: BundledPicker = {
	description: 'a line of those files, searched for as you type',
	// Beside a preview, a line has no room for both its file and its match.
	open: asked => ({options: {search: 'text', sort: false, openEmpty: true, previewWindow: 'down', ghost: 'text or a regex'}, plugin: () => pluginFor(asked)}),
};
