import {TsmenuError} from '../errors.js';
import {checkPlugin} from '../hooks/check.js';
import {type CommandOptions} from '../options/options.js';
import {parseCalls} from '../state/keys/notation.js';
import {defaultLimits} from '../words/limits.js';

const searchPlugins = ['typo', 'regex', 'initials'];
const commandActions = ['reload', 'execute', 'execute-silent'];

/** Adds the bundled plugins that options stand for. They come first, so that other plugins see their work. */
export async function withImpliedPlugins(options: CommandOptions): Promise<CommandOptions> {
	const {search = '', preview, history, format, label, match, value, header, headerRow, cellSeparator, quoting, records, withShell: shell, bind = {}} = options;
	const given = (options.plugins ?? []).map(plugin => checkPlugin(plugin, 'an item of plugins'));
	if (format === undefined && [label, match, value, header].some(option => option !== undefined)) {
		throw new TsmenuError('--label, --match, --value and --no-header need --format');
	}

	if (format === undefined && [headerRow, cellSeparator, quoting, records].some(option => option !== undefined)) {
		throw new TsmenuError('--header-row, --cell-separator, --quoting and --records need --format');
	}

	const longestRecord = options.limits?.wordLength ?? defaultLimits.wordLength;
	const bound = [bind, ...given.map(({keys = {}}) => keys)].flatMap(keys => Object.values(keys)).flatMap(actions => parseCalls(actions));
	const isMissing = (action: string): boolean => !given.some(({actions = {}}) => action in actions);
	const wanted = Object.entries({
		table: format !== undefined && {format, label, match, value, header, headerRow, cellSeparator, quoting, records, longestRecord},
		history: history !== undefined && {name: history},
		preview: preview !== undefined && {command: preview, shell},
		commands: bound.some(({name}) => commandActions.includes(name) && isMissing(name)) && {shell},
		...searchPlugins.includes(search) && !given.some(({searches}) => searches?.some(({name}) => name === search)) && {[search]: {}},
	}).flatMap(([name, pluginOptions]) => (pluginOptions ? [{name, options: pluginOptions}] : []));
	if (wanted.length === 0) {
		return options;
	}

	const {loadPlugins} = await import('./load-plugin.js');
	return {...options, plugins: [...await loadPlugins(wanted), ...given]};
}
