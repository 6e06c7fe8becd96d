import {definePlugin} from 'tsmenu';
import {textsOf} from './table/decode.js';
import {type Request, type Table} from './table/table.js';

export type TableOptions = {format?: string; label?: string; match?: string; value?: string; header?: boolean | string};

/** A field that nobody can type. Through it `decorate` gets a pick's record, whatever other hooks have made of its text. */
const wholeRecord = '\0';

async function tableMaker(format: string | undefined, request: Request): Promise<() => Table> {
	if (format === 'csv' || format === 'tsv') {
		const {CsvTable} = await import('./table/csv/table.js');
		return () => new CsvTable(format, request);
	}

	if (format === 'json' || format === 'jsonl') {
		const {JsonTable} = await import('./table/json/table.js');
		return () => new JsonTable(format, request);
	}

	throw new TypeError('it needs a format: csv, tsv, json or jsonl');
}

export default definePlugin<TableOptions>(async ({format, label, match, value, header = true}) => {
	const newTable = await tableMaker(format, {label: label?.split(','), match: match?.split(','), value, hasHeader: String(header) !== 'false'});
	// The table whose records are in the list. A reload's takes over only once it has some.
	let listed = newTable();
	let isDoubtful = false;
	const onDoubt = (): void => {
		isDoubtful = true;
	};

	return {
		name: 'table',
		async * read(input) {
			const table = newTable();
			for await (const {text, isLast} of textsOf(input, onDoubt)) {
				const entries = table.take(text, isLast);
				if (entries.length > 0) {
					listed = table;
					yield {entries, header: table.header};
				}
			}
		},
		field: ({text}, name) => (name === wholeRecord ? text : listed.field(text, name)),
		decorate(picks, context) {
			if (isDoubtful) {
				console.error('tsmenu: the input is not UTF-8 and was read as Windows-1252; if it is in another code page, pass it through iconv');
			}

			return picks.map(pick => {
				const record = context.field(pick, wholeRecord)!;
				// Under --index the text is a position already, and stays one.
				const text = value !== undefined && pick.text === record ? listed.value(record, value) : pick.text;
				return {...pick, text, recordJson: listed.recordJson(record)};
			});
		},
	};
});
