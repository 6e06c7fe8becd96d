// The options for the programs that call smenu.
import {type Task} from '../../../integrations/watchtower/script-menu.js';
import {type HostName, type Invocation, type Topic} from '../option.js';

const hostNames: readonly HostName[] = ['clifm', 'watchtower'];
const tasks: readonly Task[] = ['run', 'edit', 'rename', 'remove'];

export const hosts: Topic = {
	title: 'clifm and watchtower',
	options: [
		{
			names: '--with', operands: 'HOST [ARGUMENT...]', choices: hostNames, takesRest: true,
			summary: 'Run clifm or watchtower with tsmenu as its smenu. The rest of the line is the host\'s.',
			runs: async ({values: [host, ...words]}) => (await import('../host-commands.js')).runHost(host as HostName, words),
		},
		{
			names: '--setup', operands: 'smenu [FOLDER]', choices: ['smenu'], refusesExtra: true,
			summary: 'Put a command named smenu, which starts tsmenu, in this folder or ~/.local/bin.',
			runs: async ({values}) => (await import('../host-commands.js')).setUp(values[1]),
		},
		{
			names: '--remove', operands: 'smenu [FOLDER]', choices: ['smenu'], refusesExtra: true,
			summary: 'Take that command away again.',
			runs: async ({values}) => (await import('../host-commands.js')).remove(values[1]),
		},
		{
			names: '--host', operands: 'HOST', choices: [...hostNames, 'none'],
			summary: 'Answer as clifm or watchtower needs, or as none, instead of detecting the caller.',
			apply: ({values}) => ({host: values[0] as Invocation['host']}),
		},
		{
			names: '--watchtower', operands: '[TASK]', choices: tasks, refusesExtra: true,
			summary: 'Choose among watchtower\'s scripts, with a preview, and have it run (the default), edit, rename or remove them.',
			runs: async ({values: [task = 'run']}, invocation) => (await import('../host-commands.js')).chooseScripts(task as Task, invocation),
		},
		{names: '--print', needs: ['--watchtower'], apply: () => ({printsScripts: true}), summary: 'Print the names of the chosen scripts instead.'},
		{
			names: '--doctor',
			summary: 'Show the terminal, configuration, plugins, smenu, hosts and shells that are found, and what to do about each.',
			runs: async (_, invocation) => (await import('../doctor.js')).doctor(invocation),
		},
	],
};
