// The options for the programs that call smenu.
import {hosts as allHosts} from '../../../../integrations/hosts.js';
import {type Flag, type Topic} from '../flag.js';

const hostNames = allHosts.map(({name}) => name);

const ownMenus = allHosts.flatMap((host): Flag[] => (host.ownMenu
	? [{
			names: `--${host.name}`, operands: '[TASK]', choices: host.ownMenu.tasks, refusesExtra: true, summary: host.ownMenu.summary,
			runs: async ({values: [task = host.ownMenu!.tasks[0]!]}, call) => (await import('../tasks/hosts.js')).showOwnMenu(host, task, call),
		}]
	: []));

export const hosts: Topic = {
	title: hostNames.join(' and '),
	options: [
		{
			names: '--with', operands: 'HOST [ARGUMENT...]', choices: hostNames, takesRest: true,
			summary: `Run ${hostNames.join(' or ')} with tsmenu as its smenu. The rest of the line is the host's.`,
			runs: async ({values: [name, ...words]}) => (await import('../tasks/hosts.js')).runHost(allHosts[hostNames.indexOf(name!)]!, words),
		},
		{
			names: '--setup', operands: 'smenu [FOLDER]', choices: ['smenu'], refusesExtra: true,
			summary: 'Put a command named smenu, which starts tsmenu, in this folder or ~/.local/bin.',
			runs: async ({values}) => (await import('../tasks/hosts.js')).setUp(values[1]),
		},
		{
			names: '--remove', operands: 'smenu [FOLDER]', choices: ['smenu'], refusesExtra: true,
			summary: 'Take that command away again.',
			runs: async ({values}) => (await import('../tasks/hosts.js')).remove(values[1]),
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
			summary: 'Show the terminal, configuration, plugins, smenu, hosts and shells that are found, and what to do about each.',
			runs: async (_, invocation) => (await import('../../../command/doctor.js')).doctor(invocation),
		},
	],
};
