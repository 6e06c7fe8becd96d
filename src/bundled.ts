// What the entry points hand to the core, which names no plugin itself.
import {TsmenuError} from './errors.js';
import {bindsReload} from './options/bindings.js';
import {type CommandOptions} from './options/options.js';
import {type Bundle} from './plugin/loading/bundle.js';

function wantsTable({format, label, match, value, header, headerRow, cellSeparator, quoting, records, sortBy}: CommandOptions): boolean {
	const needing = {
		'--label, --match, --value and --no-header': [label, match, value, header],
		'--header-row, --cell-separator, --quoting and --records': [headerRow, cellSeparator, quoting, records],
		'--sort-by and its action': [sortBy],
	};
	const [flags] = Object.entries(needing).find(([, values]) => values.some(given => given !== undefined)) ?? [];
	if (format === undefined && flags !== undefined) {
		throw new TsmenuError(`${flags} need --format`);
	}

	return format !== undefined;
}

/** Whether actions can come that no binding names. */
const mayAskAnything = ({listen}: CommandOptions, uses: (actions: RegExp) => boolean): boolean => listen !== undefined || uses(/^(?:bg-)?transform$/);

const shellOptions = ({withShell, quotePlaceholders, delimiter, print0, wordField}: CommandOptions): Record<string, unknown> =>
	({shell: withShell, quotes: quotePlaceholders, delimiter, print0, wordField});

/** The bundled plugins by name. Each is loaded only when it is named, or called for. */
export const bundledPlugins: Bundle = {
	'table': {
		load: async () => import('../plugins/table.js'),
		isWanted: wantsTable,
		options: ({format, label, match, value, header, headerRow, cellSeparator, quoting, records, sortBy, heading, limits}) =>
			({format, label, match, value, header, headerRow, cellSeparator, quoting, records, sortBy, heading, longestRecord: limits?.wordLength}),
	},
	'history': {load: async () => import('../plugins/history.js'), isWanted: ({history}) => history !== undefined, options: ({history}) => ({name: history})},
	'preview': {
		load: async () => import('../plugins/preview.js'),
		isWanted: (options, uses) => options.preview !== undefined
			|| ((mayAskAnything(options, uses) || uses(/^(?:change-)?preview$/)) && !options.plugins?.some(({preview}) => preview)),
		options: options => ({command: options.preview ?? '', followsTags: options.previewFollowsTags, ...shellOptions(options)}),
		defaults: {preview: ''},
	},
	'commands': {
		load: async () => import('../plugins/commands.js'),
		isWanted: (options, uses) => (options.source ?? options.infoCommand) !== undefined || mayAskAnything(options, uses)
			|| uses(/^(?:reload(?:-sync)?|execute(?:-silent|-multi)?|become|bg-cancel|(?:bg-)?transform-.*)$/),
		options: options => ({
			...shellOptions(options),
			source: options.source,
			mayReload: options.openEmpty ?? bindsReload(options.bind),
			quiet: options.quietCommands,
			infoCommand: options.infoCommand,
			tty: options.tty,
		}),
	},
	'suspend': {load: async () => import('../plugins/suspend.js'), isWanted: ({keyStyle}, uses) => keyStyle === 'fzf' || uses(/^suspend$/)},
	'query-history': {
		load: async () => import('../plugins/query-history.js'),
		isWanted: ({queryHistory}, uses) => queryHistory !== undefined || uses(/^(?:prev|previous|next)-history$/),
		options: ({queryHistory, queryHistorySize}) => ({file: queryHistory, size: queryHistorySize}),
	},
	'listen': {
		load: async () => import('../plugins/listen.js'),
		isWanted: ({listen, filter}) => listen !== undefined && filter === undefined,
		options: ({listen, listenUnsafe}) => ({address: listen, unsafe: listenUnsafe}),
	},
	'typo': {load: async () => import('../plugins/typo.js'), search: 'typo'},
	'regex': {load: async () => import('../plugins/regex.js'), search: 'regex'},
	'initials': {load: async () => import('../plugins/initials.js'), search: 'initials'},
	'ls-colors': {load: async () => import('../plugins/ls-colors.js')},
	'highlight': {load: async () => import('../plugins/highlight.js')},
	'quote': {load: async () => import('../plugins/quote.js')},
	'template': {load: async () => import('../plugins/template.js')},
};
