import {TsmenuError} from 'tsmenu';
import {mostHeld} from './limits.js';
import {type Request} from './table.js';

/** `--plugin-option` gives every value as a string. */
export type TableOptions = {
	format?: string;
	label?: string;
	match?: string;
	value?: string;
	header?: boolean | string;
	headerRow?: number | string;
	cellSeparator?: string;
	quoting?: string;
	records?: string;
	sortBy?: string;
	heading?: string;
	longestRecord?: number | string;
};

export const optionNames = [
	'format', 'label', 'match', 'value', 'header', 'headerRow', 'cellSeparator', 'quoting', 'records', 'sortBy', 'heading', 'longestRecord',
] as const;

const namedDelimiters = new Map([['tab', '\t'], ['\\t', '\t'], ['none', '']]);

function refuse(message: string): never {
	throw new TsmenuError(message);
}

function delimiterOf(given: string): string {
	const delimiter = namedDelimiters.get(given) ?? /^[^"\r\n]$/u.exec(given)?.[0];
	return delimiter ?? refuse(`--cell-separator takes tab, none, or one character that is no quote, not '${given}'`);
}

function countOf(name: string, given: number | string): number {
	return /^[1-9]\d*$/.test(String(given)) ? Number(given) : refuse(`${name} takes a number from 1, not '${given}'`);
}

export function requestOf(options: TableOptions): Request {
	const {format, label, match, value, header = true, headerRow, cellSeparator, quoting, records, longestRecord = mostHeld} = options;
	if (format?.startsWith('json') && (headerRow ?? cellSeparator ?? quoting) !== undefined) {
		refuse('--header-row, --cell-separator and --quoting are for csv and tsv');
	}

	if (format === 'columns' && (cellSeparator ?? quoting) !== undefined) {
		refuse('--cell-separator and --quoting are for csv and tsv');
	}

	if (!format?.startsWith('json') && records !== undefined) {
		refuse('--records is for json and jsonl');
	}

	return {
		label: label?.split(','),
		match: match?.split(','),
		value,
		hasHeader: String(header) !== 'false',
		headerRow: headerRow === undefined ? undefined : countOf('--header-row', headerRow),
		delimiter: cellSeparator === undefined ? undefined : delimiterOf(cellSeparator),
		quoting: quoting === undefined || quoting === 'csv' || quoting === 'none' ? quoting : refuse(`--quoting takes csv or none, not '${quoting}'`),
		records,
		longestRecord: countOf('longestRecord', longestRecord),
	};
}
