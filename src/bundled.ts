// What the entry points hand to the core, which names no plugin itself.
import {type Bundle} from './config/bundle.js';
import {TsmenuError} from './errors.js';
import {type CommandOptions} from './options/options.js';

function wantsTable({format, label, match, value, header, headerRow, cellSeparator, quoting, records}: CommandOptions): boolean {
	const needing = {
		'--label, --match, --value and --no-header': [label, match, value, header],
		'--header-row, --cell-separator, --quoting and --records': [headerRow, cellSeparator, quoting, records],
	};
	const [flags] = Object.entries(needing).find(([, values]) => values.some(given => given !== undefined)) ?? [];
	if (format === undefined && flags !== undefined) {
		throw new TsmenuError(`${flags} need --format`);
	}

	return format !== undefined;
}

/** The bundled plugins by name. Each is loaded only when it is named, or called for. */
export const bundledPlugins: Bundle = {
	'table': {
		load: async () => import('../plugins/table.js'),
		isWanted: wantsTable,
		options: ({format, label, match, value, header, headerRow, cellSeparator, quoting, records, limits}) =>
			({format, label, match, value, header, headerRow, cellSeparator, quoting, records, longestRecord: limits?.wordLength}),
	},
	'history': {load: async () => import('../plugins/history.js'), isWanted: ({history}) => history !== undefined, options: ({history}) => ({name: history})},
	'preview': {
		load: async () => import('../plugins/preview.js'),
		isWanted: ({preview}) => preview !== undefined,
		options: ({preview, withShell}) => ({command: preview, shell: withShell}),
	},
	'commands': {load: async () => import('../plugins/commands.js'), actions: ['reload', 'execute', 'execute-silent'], options: ({withShell}) => ({shell: withShell})},
	'typo': {load: async () => import('../plugins/typo.js'), searches: ['typo']},
	'regex': {load: async () => import('../plugins/regex.js'), searches: ['regex']},
	'initials': {load: async () => import('../plugins/initials.js'), searches: ['initials']},
	'ls-colors': {load: async () => import('../plugins/ls-colors.js')},
	'highlight': {load: async () => import('../plugins/highlight.js')},
	'quote': {load: async () => import('../plugins/quote.js')},
	'template': {load: async () => import('../plugins/template.js')},
};
