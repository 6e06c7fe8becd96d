import {type Declarations, text, whole} from '../declaration.js';

/** Fields are named by numbers and ranges, as in `1,3..5,-1`. A template has such lists in braces, and `{n}` for the position. */
export type FieldsOptions = {
	/** What ends a field: a text, or a regex in RE2's syntax. By default, blanks. */
	delimiter?: string;
	/** The fields to search, among those that are shown. */
	nth?: string;
	/** The fields to show, or a template. */
	withNth?: string;
	/** The fields to give back of a pick, or a template. */
	acceptNth?: string;
	/** How many lines at the start are a header, and not words. */
	headerLines?: number;
};

export const fields = {
	delimiter: {schema: text, flag: '--delimiter REGEX', summary: 'End fields with this instead of with blanks.'},
	nth: {schema: text, flag: '--nth FIELDS', summary: 'Search only these fields, as in 1,3..5,-1.'},
	withNth: {schema: text, flag: '--with-nth FIELDS', summary: 'Show only these fields, or a template such as \'{2}: {1}\'.'},
	acceptNth: {schema: text, flag: '--accept-nth FIELDS', summary: 'Print only these fields, or a template.'},
	headerLines: {schema: whole(0), flag: '--header-lines COUNT', summary: 'Take this many lines at the start as a header, never searched or picked.'},
} as const satisfies Declarations<FieldsOptions>;
