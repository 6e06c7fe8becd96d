import {type Flag, type Topic} from '../flag.js';
import {UsageError} from '../usage-error.js';

export const usageOnError: Flag = {names: '-usage_on_error', summary: 'Follow a complaint about the command line with the usage.'};
export const noMessageOnError: Flag = {names: '-no_message_on_error', summary: 'Keep quiet about the errors with statuses 3 to 14.'};

export const information: Topic = {
	title: 'Help',
	options: [
		{names: '--help', shows: 'long-help', summary: 'Describe all the options.'},
		{names: '-H -long-help -long_help', contexts: ['Main'], shows: 'long-help', summary: 'The same.'},
		{names: '-h -help', shows: 'help', excludes: ['-u'], summary: 'Describe the options that are valid at this point of the command line.'},
		{names: '-u -? -usage', shows: 'usage', summary: 'List them in brief.'},
		{
			names: '--fzf', summary: 'Take the rest of the line as fzf would. It must come first. See tsmenu --fzf --help.',
			apply({context}) {
				throw new UsageError('badValue', '--fzf must be the first argument', context);
			},
		},
		{names: '--version', shows: 'own-version', summary: 'Print the version of tsmenu.'},
		{names: '-V -version', contexts: ['Main'], shows: 'version', summary: 'Print the version of smenu that tsmenu stands in for, as smenu does.'},
		{names: '-copyright', contexts: ['Main'], shows: 'copyright', summary: 'Print the licence.'},
		usageOnError,
		noMessageOnError,
	],
};
