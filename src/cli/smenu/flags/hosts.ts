// The options for the programs that call smenu or fzf.
import {hosts as allHosts} from '../../../../integrations/hosts.js';
import {type StandInName, standInNames} from '../../../../integrations/stand-in/names.js';
import {type Flag, type Topic} from '../flag.js';

const hostNames = allHosts.map(({name}) => name);

const ownMenus = allHosts.flatMap((host): Flag[] => (host.ownMenu
	? [{
			names: `--${host.name}`, operands: '[TASK]', choices: host.ownMenu.tasks, refusesExtra: true, summary: host.ownMenu.summary,
			runs: async ({values: [task = host.ownMenu!.tasks[0]!]}, call) => (await import('../tasks/hosts.js')).showOwnMenu(host, task, call),
		}]
	: []));

export const hosts: Topic = {
	title: 'Other programs',
	options: [
		{
			names: '--with', operands: 'PROGRAM [ARGUMENT...]', takesRest: true,
			summary: `Run a program, such as ${hostNames.join(' or ')}, with tsmenu as its smenu and its fzf. The rest of the line is the program's.`,
			runs: async ({values}) => (await import('../tasks/hosts.js')).runWith(values),
		},
		{
			names: '--setup', operands: 'NAME [FOLDER]', choices: standInNames, refusesExtra: true,
			summary: 'Put a command named smenu or fzf, which starts tsmenu, in this folder or ~/.local/bin.',
			runs: async ({values}) => (await import('../tasks/hosts.js')).setUp(values[0] as StandInName, values[1]),
		},
		{
			names: '--remove', operands: 'NAME [FOLDER]', choices: standInNames, refusesExtra: true,
			summary: 'Take that command away again.',
			runs: async ({values}) => (await import('../tasks/hosts.js')).remove(values[0] as StandInName, values[1]),
		},
		{
			names: '--host', operands: 'HOST', choices: [...hostNames, 'none'],
			summary: `Answer as ${hostNames.join(' or ')} needs, or as none, instead of detecting the caller.`,
			apply: ({values}) => ({host: values[0]}),
		},
		...ownMenus,
		{names: '--print', needs: ownMenus.map(({names}) => names), apply: () => ({printsPicks: true}), summary: 'Print what is chosen there instead.'},
		{
			names: '--doctor',
			summary: 'Show the terminal, configuration, plugins, smenu, fzf, hosts and shells that are found, and what to do about each.',
			runs: async (_, call) => (await import('../../doctor.js')).doctor(call),
		},
	],
};
