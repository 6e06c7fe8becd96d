import {boolean, type Declarations, oneOf, text, whole} from '../declaration.js';

export type TableOptions = {
	/** Reads records, and shows them as a table. */
	format?: 'csv' | 'tsv' | 'json' | 'jsonl' | 'columns';
	/** The fields to show, separated by commas. */
	label?: string;
	/** The fields to search, where they differ from those shown. */
	match?: string;
	/** The field to print. */
	value?: string;
	/** Whether the first row names the fields. */
	header?: boolean;
	/** The line of the header in CSV, TSV or columns, from 1. What is above it is skipped. */
	headerRow?: number;
	/** What separates the cells of CSV or TSV: a character, `tab`, or `none` for one column. */
	cellSeparator?: string;
	/** Whether double quotes enclose cells, as in CSV, or are text. */
	quoting?: 'csv' | 'none';
	/** The dotted path of the records in JSON. `.` is the value itself. */
	records?: string;
	/** The field that orders the table, upward, or downward after a `-`. */
	sortBy?: string;
};

export const tables = {
	format: {
		schema: oneOf('csv', 'tsv', 'json', 'jsonl', 'columns'),
		flag: '--format FORMAT',
		summary: 'Read csv, tsv, json, jsonl or the columns of a command\'s output, and show the records as a table.',
	},
	label: {schema: text, flag: '--label FIELDS', summary: 'Show and search these fields: names, numbers from 1 or dotted paths, separated by commas.'},
	match: {schema: text, flag: '--match FIELDS', summary: 'Search these fields, shown or not.'},
	value: {schema: text, flag: '--value FIELD', summary: 'Print this field instead of the whole record.'},
	header: {schema: boolean, flag: '--no-header', summary: 'Take the first row as a record.'},
	headerRow: {schema: whole(1), flag: '--header-row LINE', summary: 'Take the header of CSV, TSV or columns from this line, and skip what is above it.'},
	cellSeparator: {schema: text, flag: '--cell-separator CHARACTER', summary: 'Split the rows of CSV or TSV at this character, at tab, or at none.'},
	quoting: {schema: oneOf('csv', 'none'), flag: '--quoting STYLE', summary: 'Take double quotes as csv does, around cells, or with none as text.'},
	records: {schema: text, flag: '--records PATH', summary: 'Take the records of JSON from this dotted path. A lone dot is the value itself.'},
	sortBy: {schema: text, flag: '--sort-by FIELD', summary: 'Order the table by this field, or downward by --sort-by=-FIELD. Numbers and sizes go by value.'},
} as const satisfies Declarations<TableOptions>;
