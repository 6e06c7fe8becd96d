import {type Topic} from '../flag.js';
import {UsageError} from '../usage-error.js';
import {refuse} from '../values.js';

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
		{
			names: '--config', operands: 'FILE',
			summary: 'Read this configuration file, and trust it, in place of the project\'s.',
			apply: ({values}) => ({config: values[0]}),
		},
		{names: '--no-config', apply: () => ({config: false}), summary: 'Read no configuration file, smenu\'s included.'},
		{names: '--profile', operands: 'NAME', apply: ({values}) => ({profile: values[0]}), summary: 'Use this profile from the configuration.'},
	],
};
