import {isTsmenuError, reasonFor} from '../errors.js';
import {liftErrorOptions, optionsFromUses} from './command-line.js';
import {detectHost, showHostMenu} from './host-menu.js';
import {isNamedSmenu} from './own-command.js';
import {parseLine} from './parse.js';
import {showMenu} from './show-menu.js';
import {complain, print, writeError} from './streams.js';
import {noMessageOnError, usageOnError} from './table/information.js';
import {statuses, UsageError} from './usage-error.js';

async function obey(words: readonly string[]): Promise<number> {
	const {uses, file} = parseLine(words, process.env.CTXOPT_DEBUG ? line => complain(line, 'CTXOPT_DEBUG') : undefined);
	const request = uses.find(({option}) => option.shows) ?? uses.find(({option}) => option.runs);
	if (!request?.option.shows) {
		const {host: named, ...invocation} = optionsFromUses(uses, complain);
		const host = named ?? await detectHost(words);
		return request?.option.runs?.(request, invocation) ?? (host === 'none' ? showMenu(invocation, {file}) : showHostMenu(host, invocation, file));
	}

	const {inform} = await import('./help.js');
	print(`${inform(request.option.shows, request.context)}\n`);
	return isNamedSmenu && ['help', 'long-help', 'usage'].includes(request.option.shows) ? 1 : 0;
}

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown): number {
	complain(reasonFor(error));
	return isTsmenuError(error) ? error.status : 1;
}

/** Runs the command, and gives its exit status. */
export async function run(words: readonly string[]): Promise<number> {
	const {rest, lifted} = liftErrorOptions(words);
	try {
		return await obey(rest);
	} catch (error) {
		if (!(error instanceof UsageError)) {
			return report(error);
		}

		if (!lifted.has(noMessageOnError) || error.status === statuses.badValue) {
			report(error);
		}

		if (lifted.has(usageOnError)) {
			const {usage} = await import('./help.js');
			writeError(usage(error.context));
		}

		return error.status;
	}
}
