import {TsmenuError} from '../../errors.js';
import {type FlagContext} from './flag.js';

/** smenu's exit statuses for a command line that cannot be parsed. */
export const statuses = {
	badValue: 1,
	missingCompanion: 3,
	missingArgument: 4,
	repeated: 5,
	unknown: 6,
	conflict: 7,
	tooManyArguments: 12,
	optionAfterFile: 14,
} as const;

export class UsageError extends TsmenuError {
	constructor(kind: keyof typeof statuses, message: string, readonly context: FlagContext) {
		super(message, statuses[kind]);
	}
}
