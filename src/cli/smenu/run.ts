import {isTsmenuError} from '../../errors.js';
import {report} from '../process/lifetime.js';
import {isNamedSmenu} from '../process/own-command.js';
import {complain, print, writeError} from '../process/streams.js';
import {nameOf} from './flag.js';
import {noMessageOnError, usageOnError} from './flags/information.js';
import {allTopics, flagsIn} from './flags/topics.js';
import {callingHost, showHostMenu} from './host-menu.js';
import {isUnheardOf, learnFlags} from './lookup.js';
import {parseLine} from './parse.js';
import {showMenu} from './show-menu.js';
import {statuses, UsageError} from './usage-error.js';
import {liftErrorFlags, optionsFromUses} from './uses.js';

async function obey(words: readonly string[]): Promise<number> {
	if (words.some(word => isUnheardOf(word))) {
		learnFlags(flagsIn(allTopics()));
	}

	const {uses, file} = parseLine(words, process.env.CTXOPT_DEBUG ? line => complain(line, 'CTXOPT_DEBUG') : undefined);
	const request = uses.find(({option}) => option.shows) ?? uses.find(({option}) => option.runs);
	if (!request?.option.shows) {
		const {host: named, ...invocation} = optionsFromUses(uses, complain);
		if (file !== undefined && request && nameOf(request.option) === '--pick') {
			throw new UsageError('conflict', `--pick has its own source, and reads no file such as '${file}'`, request.context);
		}

		const host = await callingHost(named, words);
		return request?.option.runs?.(request, invocation, () => flagsIn(allTopics()))
			?? (host ? showHostMenu(host, invocation, file) : showMenu(invocation, {file}));
	}

	const {answers} = await import('./help.js');
	print(`${answers[request.option.shows](allTopics(), request.context)}\n`);
	return isNamedSmenu && ['help', 'long-help', 'usage'].includes(request.option.shows) ? 1 : 0;
}

/** smenu's callers mean smenu's options. Anybody else may have meant fzf's. */
async function addFzfHint(error: unknown, words: readonly string[]): Promise<void> {
	if (!isNamedSmenu && isTsmenuError(error) && (error instanceof UsageError || /^cannot read |^--[\w-]+ takes /.test(error.message))) {
		learnFlags(flagsIn(allTopics()));
		error.message = (await import('../fzf/hint.js')).withFzfHint(error.message, words, name => name.startsWith('--') && !isUnheardOf(name));
	}
}

/** Runs the command, and gives its exit status. */
export async function run(words: readonly string[]): Promise<number> {
	const {rest, lifted} = liftErrorFlags(words);
	try {
		return await obey(rest);
	} catch (error) {
		await addFzfHint(error, rest);
		if (!(error instanceof UsageError)) {
			throw error;
		}

		if (!lifted.has(noMessageOnError) || error.status === statuses.badValue) {
			report(error);
		}

		if (lifted.has(usageOnError)) {
			writeError((await import('./help.js')).usage(allTopics(), error.context));
		}

		return error.status;
	}
}
