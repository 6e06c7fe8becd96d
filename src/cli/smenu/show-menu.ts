// From an outcome to what smenu prints, and to its status.
import {type Outcome} from '../../menu/state.js';
import {type Result} from '../../stage/result.js';
import {type Invocation} from '../invocation.js';
import {isNamedSmenu} from '../process/own-command.js';
import {print, printResult, printsOnTerminal} from '../process/streams.js';
import {type MenuRequest, runMenu} from '../run-menu.js';

const interruptedStatus = 130;

export function statusOf({setup: {options}, facts: {outcome, picked}, status = 0}: Result): number {
	return {
		accept: picked.length === 0 && options.cancelStatus !== 0 && (options.literal || options.narrow) ? 1 : 0,
		word: 0,
		query: 0,
		handOver: status,
		// Having nothing to offer is an answer, as it is for grep, and scripts count on it being silent.
		empty: 1,
		cancel: options.cancelStatus ?? (options.literal ? interruptedStatus : 0),
		interrupt: options.interruptText === undefined ? interruptedStatus : 0,
	}[outcome.kind];
}

/** Runs the menu and prints its result. Gives the exit status. */
export async function showMenu(invocation: Invocation, request: MenuRequest): Promise<number> {
	const result = await runMenu(invocation, request);
	const {options: {literal, json, keys, timeout, interruptText, accessible}, settings: {output}} = result.setup;
	const ownTexts: Partial<Record<Outcome['kind'], string>> = {word: timeout?.word, interrupt: interruptText};
	const ownText = json ? undefined : ownTexts[result.facts.outcome.kind];
	// smenu takes its picks off the terminal again. Nothing that smenu cannot be asked for does.
	const isLikeSmenu = isNamedSmenu && !literal && !json && keys === undefined && !result.setup.options.narrow && !accessible && output.form === 'text';
	if (ownText) {
		printResult(ownText + (output.endsLast ? output.separator : ''), isLikeSmenu ? 'returned' : 'visible');
	} else if (printsOnTerminal()) {
		printResult(await result.output(), isLikeSmenu ? 'deleted' : 'visible');
	} else {
		print(await result.pieces());
	}

	return statusOf(result);
}
