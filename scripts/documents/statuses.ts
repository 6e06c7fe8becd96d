import {statuses} from '../../src/cli/smenu/usage-error.js';

export const exitStatuses: ReadonlyArray<readonly [status: number | string, meaning: string]> = [
	[0, 'Something was picked, the menu was left with q, or a timeout ran out.'],
	[statuses.badValue, 'There was nothing to pick, a value was bad, or input, output or the terminal failed. Under the name smenu, help ends with 1 too.'],
	[statuses.missingCompanion, '-D was given without -N, -U or -F.'],
	[statuses.missingArgument, 'An argument is missing.'],
	[statuses.repeated, 'An option is given twice in one context.'],
	[statuses.unknown, 'An option is unknown, or is outside its contexts.'],
	[statuses.conflict, 'Two options exclude each other.'],
	[statuses.tooManyArguments, 'One of -1 to -9 has more than two arguments.'],
	[statuses.optionAfterFile, 'An option comes after the file.'],
	[130, 'Ctrl-C was pressed and -! was not given, or a menu of literal words was left.'],
	['128+N', 'Signal N ended it: 143 for SIGTERM, 129 for SIGHUP or a closed terminal.'],
];
