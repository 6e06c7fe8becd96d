import {basename} from 'node:path';
import {readSmenuFiles} from '../config/smenu-files.js';
import {reasonFor, TsmenuError} from '../errors.js';
import {type Menu} from '../menu.js';
import {localeOf} from '../options/locale.js';
import {mergeOptions, type Options} from '../options/options.js';
import {resolveSettings} from '../options/settings.js';
import {select} from '../select.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {WordReader} from '../words/reader.js';
import {liftErrorOptions, optionsFromUses} from './command-line.js';
import {inform, usage} from './help.js';
import {parseLine} from './parse.js';
import {complain, print, printResult, readInput, writeError} from './streams.js';
import {noMessageOnError, usageOnError} from './table/information.js';
import {statuses, UsageError} from './usage-error.js';

const interruptedStatus = 130;

async function finish(menu: Menu, {timeout, interruptText}: Options): Promise<number> {
	const kind = menu.state.outcome?.kind;
	if (kind === 'accept') {
		printResult(await menu.output(), {isPicked: true});
	} else if (kind !== 'cancel') {
		printResult((kind === 'word' ? timeout?.word : interruptText) ?? '', {isPicked: false});
	}

	return kind === 'interrupt' && interruptText === undefined ? interruptedStatus : 0;
}

async function showMenu(given: Options, file: string | undefined): Promise<number> {
	const capabilities = capabilitiesOf(process.env);
	const options = mergeOptions(readSmenuFiles(basename(process.argv[1] ?? 'tsmenu'), process.env, capabilities.colors > 0), given);
	const settings = resolveSettings(options, localeOf(process.env), capabilities);

	// The terminal is left alone until the input has ended, since its producer may be asking for a password.
	const reader = new WordReader(settings.words);
	for (const piece of readInput(file)) {
		reader.push(piece);
	}

	reader.end();
	// Having nothing to offer is an answer, as it is for grep, and scripts count on it being silent.
	return reader.words.countWithBlanks === 0 ? 1 : finish(await select(reader.words, settings, capabilities), options);
}

async function obey(words: readonly string[]): Promise<number> {
	const {uses, file} = parseLine(words, process.env.CTXOPT_DEBUG ? line => complain(line, 'CTXOPT_DEBUG') : undefined);
	const request = uses.find(({option}) => option.shows);
	if (!request?.option.shows) {
		return showMenu(optionsFromUses(uses, complain), file);
	}

	const {text, status} = inform(request.option.shows, request.context);
	print(`${text}\n`);
	return status;
}

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown): number {
	complain(reasonFor(error));
	return error instanceof TsmenuError ? error.status : 1;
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
			writeError(usage(error.context));
		}

		return error.status;
	}
}
