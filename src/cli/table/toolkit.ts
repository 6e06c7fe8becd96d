// The options that smenu does not have.
import {type CommandOptions} from '../../options/options.js';
import {splitBindings} from '../../state/keys/notation.js';
import {type Invocation, type Option, type Topic} from '../option.js';
import {UsageError} from '../usage-error.js';
import {refuse} from '../values.js';

type NamesOf<Value> = {[Name in keyof Invocation]-?: Value extends Invocation[Name] ? Name : never}[keyof Invocation];

const turnsOn = (name: NamesOf<true>): Pick<Option, 'apply'> => ({apply: () => ({[name]: true})});
const sets = (name: NamesOf<string>): Pick<Option, 'apply'> => ({apply: ({values}) => ({[name]: values[0]})});

export const narrowing: Topic = {
	title: 'Narrowing',
	options: [
		{names: '--narrow', ...turnsOn('narrow'), summary: 'Filter and rank the list by typing, and show it as it arrives. Lines are literal unless -c, -l or -W is given.'},
		{names: '--query', operands: 'TEXT', ...sets('query'), summary: 'Narrow, starting with this query.'},
		{names: '--disabled', ...turnsOn('disabled'), summary: 'Take a query but leave the list alone, for bindings such as change:reload(…).'},
		{names: '--select-1', ...turnsOn('selectOne'), summary: 'Pick the only match without showing the menu.'},
		{names: '--exit-0', ...turnsOn('exitZero'), summary: 'End with status 1 if nothing matches, without showing the menu.'},
		{names: '--sync', ...turnsOn('sync'), summary: 'Wait for the end of the input before showing the menu.'},
		{names: '--search', operands: 'NAME', ...sets('search'), summary: 'Search and narrow by prefix, substring, fuzzy, typo, regex, initials or a plugin\'s method.'},
		{names: '--preview', operands: 'COMMAND', ...sets('preview'), summary: 'Show the output of a shell command, in which {} is the word under the cursor.'},
		{names: '--with-shell', operands: 'COMMAND', ...sets('withShell'), summary: 'Run the commands of previews and bindings with this shell and flags, such as \'bash -c\'.'},
		{
			names: '--bind', operands: 'KEY:ACTION', repeats: true,
			summary: 'Bind keys to actions, as in ctrl-r:reload(ls),tab:toggle+down.',
			apply: ({values}, {bind}) => ({bind: {...bind, ...Object.fromEntries(splitBindings(values[0]!))}}),
		},
	],
};

export const scripting: Topic = {
	title: 'Scripting',
	options: [
		{names: '--literal', ...turnsOn('literal'), summary: 'Take each line as one word, and print each pick byte for byte with a newline. Cancelling gives status 130.'},
		{names: '--read0', ...turnsOn('read0'), summary: 'Read words that end with NUL. Implies --literal.'},
		{names: '--print0', ...turnsOn('print0'), summary: 'End each pick with NUL. Implies --literal.'},
		{names: '--multi', ...turnsOn('multi'), summary: 'Let several words be tagged.'},
		{names: '--tagged', operands: 'REGEX', ...sets('tagged'), summary: 'Start with the matching words tagged. Implies --multi.'},
		{names: '--ansi', ...turnsOn('ansi'), summary: 'Show the colours of the input, and drop its other escape sequences.'},
		{names: '--index', ...turnsOn('index'), summary: 'Print each pick\'s position in the input, from 0, instead of its text.'},
		{names: '--json', ...turnsOn('json'), summary: 'Print the outcome, the query and the picks as JSON.'},
		{names: '--keys', operands: 'KEYS', ...sets('keys'), summary: 'Play keys such as \'jj<Enter>\' instead of using the terminal.'},
		{names: '--filter', operands: 'QUERY', ...sets('filter'), summary: 'Print the matches, best first, without a menu. Implies --literal.'},
	],
};

export const tables: Topic = {
	title: 'Tables',
	options: [
		{
			names: '--format', operands: 'FORMAT', choices: ['csv', 'tsv', 'json', 'jsonl'],
			summary: 'Read csv, tsv, json or jsonl, and show the records as a table.',
			apply: ({values}) => ({format: values[0] as CommandOptions['format']}),
		},
		{names: '--label', operands: 'FIELDS', ...sets('label'), summary: 'Show and search these fields: names, numbers from 1 or dotted paths, separated by commas.'},
		{names: '--match', operands: 'FIELDS', ...sets('match'), summary: 'Search these fields, shown or not.'},
		{names: '--value', operands: 'FIELD', ...sets('value'), summary: 'Print this field instead of the whole record.'},
		{names: '--no-header', apply: () => ({header: false}), summary: 'Take the first row as a record.'},
		{
			names: '--header-row', operands: 'LINE',
			summary: 'Take the header of CSV or TSV from this line, and skip what is above it.',
			apply: use => ({headerRow: /^[1-9]\d*$/.test(use.values[0]!) ? Number(use.values[0]) : refuse(use, 'a line number from 1', use.values[0]!)}),
		},
		{names: '--cell-separator', operands: 'CHARACTER', ...sets('cellSeparator'), summary: 'Split the rows of CSV or TSV at this character, at tab, or at none.'},
		{
			names: '--quoting', operands: 'STYLE', choices: ['csv', 'none'],
			summary: 'Take double quotes as csv does, around cells, or with none as text.',
			apply: ({values}) => ({quoting: values[0] as CommandOptions['quoting']}),
		},
		{names: '--records', operands: 'PATH', ...sets('records'), summary: 'Take the records of JSON from this dotted path. A lone dot is the value itself.'},
	],
};

export const configuration: Topic = {
	title: 'Plugins and configuration',
	options: [
		{
			names: '--plugin', operands: 'NAME', repeats: true,
			summary: 'Load a bundled plugin, an installed package or a file.',
			apply: ({values}, {pluginRequests = []}) => ({pluginRequests: [...pluginRequests, {name: values[0]!, options: {}}]}),
		},
		{
			names: '--plugin-option', operands: 'KEY=VALUE', repeats: true,
			summary: 'Give an option to the plugin named last.',
			apply(use, {pluginRequests = []}) {
				const [, key = '', value] = /^([^=]+)=(.*)$/s.exec(use.values[0]!) ?? refuse(use, 'KEY=VALUE', use.values[0]!);
				const last = pluginRequests.at(-1);
				if (!last) {
					throw new UsageError('badValue', `${use.spelling} must come after a --plugin`, use.context);
				}

				return {pluginRequests: pluginRequests.with(-1, {...last, options: {...last.options, [key]: value}})};
			},
		},
		{names: '--config', operands: 'FILE', ...sets('config'), summary: 'Read this configuration file, and trust it, in place of the project\'s.'},
		{names: '--no-config', apply: () => ({config: false}), summary: 'Read no configuration file, smenu\'s included.'},
		{names: '--profile', operands: 'NAME', ...sets('profile'), summary: 'Use this profile from the configuration.'},
	],
};
