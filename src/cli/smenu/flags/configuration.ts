import {withPluginOption} from '../../invocation.js';
import {type Topic} from '../flag.js';

export const configuration: Topic = {
	title: 'Plugins and configuration',
	options: [
		{
			names: '--plugin', operands: 'NAME', repeats: true,
			summary: 'Load a bundled plugin, an installed package or a file.',
			apply: ({values: [name = '']}, {pluginRequests = []}) => ({pluginRequests: [...pluginRequests, {name, options: {}}]}),
		},
		{
			names: '--plugin-option', operands: 'KEY=VALUE', repeats: true,
			summary: 'Give an option to the plugin named last.',
			apply: ({values: [pair = '']}, {pluginRequests = []}) => ({pluginRequests: withPluginOption(pluginRequests, pair)}),
		},
		{
			names: '--config', operands: 'FILE',
			summary: 'Read this configuration file, and trust it, in place of the project\'s.',
			apply: ({values}) => ({config: values[0]}),
		},
		{names: '--no-config', apply: () => ({config: false}), summary: 'Read no configuration file, smenu\'s included.'},
		{names: '--profile', operands: 'NAME', apply: ({values}) => ({profile: values[0]}), summary: 'Use this profile from the configuration.'},
		{
			names: '--pick', operands: '[NAME]', refusesExtra: true,
			summary: 'Run a ready picker: files, text, branches, processes, hosts, scripts, or your own. With no name, pick the picker.',
			runs: async (use, call) => (await import('../../pickers/pick.js')).pick(use.values[0], call),
		},
	],
};
