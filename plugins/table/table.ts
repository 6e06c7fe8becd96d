import {type Entry, type Row} from 'tsmenu';
import {type Notes} from './notes.js';

/** What the options ask for. The fields are as they were typed. */
export type Request = {
	readonly label: readonly string[] | undefined;
	readonly match: readonly string[] | undefined;
	readonly value: string | undefined;
	readonly hasHeader: boolean;
	readonly headerRow: number | undefined;
	/** Empty for a table of one column. */
	readonly delimiter: string | undefined;
	readonly quoting: 'csv' | 'none' | undefined;
	readonly records: string | undefined;
	/** In characters. */
	readonly longestRecord: number;
};

/** A field to search or sort by. */
export type Field = {
	/** The same for all its names. */
	readonly id: string;
	/** Its place among the cells on show, or -1. */
	readonly cell: number;
	readonly textOf: (row: Row) => string;
};

/** One reading of an input. It keeps no records: a field is parsed again from the record's text when it is asked for. */
export type Table = {
	readonly header: readonly string[] | undefined;
	readonly notes: Notes;
	/** What to say if the input has ended without a record. */
	readonly emptiness: string;
	readonly fieldNames: readonly string[];
	/** Takes the next piece of the input, and gives the records that it completes. After a pause, more may be long in coming. */
	take(text: string, isLast: boolean, isPause?: boolean): Entry[];
	/** The name may also lack its punctuation. Nothing if no record so far has the field. */
	find(name: string): Field | undefined;
	/** Nothing if the table has no such field, and empty if only this record lacks it. */
	field(record: string, name: string): string | undefined;
	/** As `field`, but refuses an unknown name. */
	value(record: string, name: string): string;
	recordJson(record: string): string;
};
