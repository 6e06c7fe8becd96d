import {type Plugin, type Word} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {withPauses} from './table/aligned/pauses.js';
import {type Readings} from './table/aligned/table.js';
import {textsOf} from './table/decode.js';
import {unknownField} from './table/fields.js';
import {Headings} from './table/headings.js';
import {optionNames, requestOf, type TableOptions} from './table/options.js';
import {choiceOf, sortingHooks} from './table/query/sorting.js';
import {fieldTerms} from './table/query/terms.js';
import {type Request, type Table} from './table/table.js';

export type {TableOptions};

const codePageNote = 'the input is not UTF-8 and was read as Windows-1252; if it is in another code page, pass it through iconv';

async function tableMaker(format: string | undefined, request: Request): Promise<() => Table> {
	if (format === 'csv' || format === 'tsv') {
		const {CsvTable} = await import('./table/csv/table.js');
		return () => new CsvTable(format, request);
	}

	if (format === 'json' || format === 'jsonl') {
		const {JsonTable} = await import('./table/json/table.js');
		return () => new JsonTable(format, request);
	}

	if (format === 'columns') {
		const {AlignedTable} = await import('./table/aligned/table.js');
		const readings: Readings = [];
		return () => new AlignedTable(request, readings);
	}

	throw new TypeError('it needs a format: csv, tsv, json, jsonl or columns');
}

export default bundledPlugin<TableOptions>('table', optionNames, async (options): Promise<Plugin> => {
	const {format, value, sortBy, heading} = options;
	const request = requestOf(options);
	const newTable = await tableMaker(format, request);
	// The table whose records are in the list. A reload's takes over only once it has some.
	let listed = newTable();
	// A word keeps its own, since it may be shown or tagged for as long as a reload takes.
	const tables = new WeakMap<object, Table>();
	const tableOf = ({data}: Word): Table => tables.get(data as object) ?? listed;
	let readings = 0;
	let isEmpty = false;
	let isDoubtful = false;
	const onDoubt = (): void => {
		isDoubtful = true;
	};

	return {
		name: 'table',
		async * read(input) {
			// A reload that finds nothing is an answer, and needs no message.
			const table = readings++ === 0 ? listed : newTable();
			// A function stays out of what another plugin writes of a word as JSON.
			const key = (): Table => table;
			tables.set(key, table);
			// A JSON value has no lines to speak of.
			const headings = heading && format !== 'json' ? new Headings(heading, format === 'csv' && request.quoting !== 'none', request.longestRecord) : undefined;
			let hasRecords = false;
			isEmpty = false;
			// A command's output may have the names of files in it, whose bytes must not change.
			for await (const {text, isLast, isPause} of format === 'columns' ? withPauses(textsOf(input, undefined)) : textsOf(input, onDoubt)) {
				const entries = table.take(headings?.hide(text, isLast) ?? text, isLast, isPause);
				// In JSON a later record may yet bring the field.
				if (sortBy && (format?.startsWith('json') ? isLast && (hasRecords || entries.length > 0) : entries.length > 0) && !table.find(choiceOf(sortBy).name)) {
					throw unknownField(choiceOf(sortBy).name, table.fieldNames);
				}

				if (entries.length > 0) {
					[listed, hasRecords] = [table, true];
					// A copy of each would slow a long table.
					for (const entry of entries as Array<{data?: unknown}>) {
						entry.data = key;
					}

					yield {entries: headings?.restore(entries) ?? entries, header: table.header};
				}
			}

			isEmpty = !hasRecords && readings === 1;
		},
		field: (word, name) => tableOf(word).field(word.text, name),
		queryTerms: (query, matcher) => (query.includes('@') ? fieldTerms(query, name => listed.find(name), matcher) : undefined),
		...sortingHooks(() => listed, sortBy, request.label),
		notes: () => [...isDoubtful ? [codePageNote] : [], ...listed.notes.lines, ...isEmpty ? [listed.emptiness] : []],
		decorate: (picks, context) => picks.map(pick => {
			const word = context.original?.(pick) ?? pick;
			const table = tableOf(word);
			// Under --index the text is a position already, and stays one.
			const text = value !== undefined && pick.text === word.text ? table.value(word.text, value) : pick.text;
			// Several times as fast as a spread that adds a property.
			return Object.assign({}, pick, {text, recordJson: table.recordJson(word.text)});
		}),
	};
});
