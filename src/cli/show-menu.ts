import {withImplied} from '../options/options.js';
import {runSelection} from '../select.js';
import {type Source} from '../session/feed.js';
import {type Result} from '../session/result.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {configure, type Preset} from './configure.js';
import {inputSource, isTyped} from './input.js';
import {type Invocation} from './option.js';
import {isNamedSmenu} from './own-command.js';
import {complain, printResult} from './streams.js';

const interruptedStatus = 130;

export type MenuRequest = {
	readonly file?: string | undefined;
	/** Takes the place of the file and of stdin. */
	readonly source?: Source;
	readonly preset?: Preset | undefined;
	/** The rest of the line that a shell is editing, which the menu opens under. */
	readonly afterCursor?: string | undefined;
};

function * batchesOf(paths: Iterable<string[]>): Generator<{entries: Array<{text: string}>}> {
	for (const texts of paths) {
		yield {entries: texts.map(text => ({text}))};
	}
}

/** Reads the configuration and the words, and runs the menu. */
export async function runMenu(invocation: Invocation, {file, source, preset, afterCursor}: MenuRequest): Promise<Result> {
	const capabilities = capabilitiesOf(process.env);
	const configured = await configure(invocation, preset, capabilities.colors > 0);
	const {options} = configured;
	const {narrow = false} = withImplied(options, false);
	const listsFiles = !source && narrow && isTyped(file) && options.format === undefined;
	const files = listsFiles ? {batches: batchesOf((await import('../library/files.js')).walkFiles())} : undefined;
	try {
		const result = await runSelection({options, capabilities, afterCursor, source: source ?? files ?? inputSource(file, narrow && !options.sync)});
		for (const note of result.selector.hooks.notes()) {
			complain(note);
		}

		return result;
	} catch (error) {
		throw configured.layers.length > 0 ? await (await import('./blame.js')).blameFile(error, configured) : error;
	}
}

export function statusOf({selector: {options}, facts: {outcome, picked}}: Result): number {
	switch (outcome.kind) {
		case 'accept': return picked.length === 0 && options.cancelStatus !== 0 && (options.literal || options.narrow) ? 1 : 0;
		case 'word': return 0;
		// Having nothing to offer is an answer, as it is for grep, and scripts count on it being silent.
		case 'empty': return 1;
		case 'cancel': return options.cancelStatus ?? (options.literal ? interruptedStatus : 0);
		case 'interrupt': return options.interruptText === undefined ? interruptedStatus : 0;
	}
}

/** Runs the menu and prints its result. Gives the exit status. */
export async function showMenu(invocation: Invocation, request: MenuRequest): Promise<number> {
	const result = await runMenu(invocation, request);
	const {options: {literal, json, keys, timeout, interruptText}, settings: {output}} = result.selector;
	const {kind} = result.facts.outcome;
	const ownText = json ? undefined : (kind === 'word' ? timeout?.word : (kind === 'interrupt' ? interruptText : undefined));
	// smenu takes its picks off the terminal again. Nothing that smenu cannot be asked for does.
	const isLikeSmenu = isNamedSmenu && !literal && !json && keys === undefined && !result.selector.options.narrow && output.form === 'text';
	if (ownText) {
		printResult(ownText + (output.endsLast ? output.separator : ''), isLikeSmenu ? 'returned' : 'visible');
	} else {
		printResult(await result.output(), isLikeSmenu ? 'deleted' : 'visible');
	}

	return statusOf(result);
}
