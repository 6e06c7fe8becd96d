import {type Topic} from '../flag.js';

export const shells: Topic = {
	title: 'Shells',
	options: [
		{
			names: '--init', operands: 'SHELL', choices: ['bash', 'zsh', 'fish'],
			summary: 'Print the code that gives bash, zsh or fish its menus for TAB, Ctrl-R, Ctrl-T and Alt-C.',
			runs: async (use, _, allFlags) => (await import('../tasks/shell.js')).printInit(use, allFlags()),
		},
		{
			names: '--widget', operands: 'NAME', choices: ['candidates', 'fish-candidates', 'history', 'files', 'folders'],
			summary: 'Show one of those menus. The code from --init calls this.',
			runs: async (use, call) => (await import('../tasks/shell.js')).showWidget(use, call),
		},
	],
};
