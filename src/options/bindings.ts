// Bindings as fzf writes them: `ctrl-r:reload(ls)+first,tab:toggle`.
import {TsmenuError} from '../errors.js';

export type Call = {readonly name: string; readonly argument: string | undefined};

const closers: Readonly<Record<string, string>> = {'(': ')', '[': ']', '{': '}', '<': '>'};
const callEnd = /^(?:$|\+[a-z]|,.[^:,]*:)/s;

/** The first closer that could end the call, and that leaves the brackets balanced if any does. */
function closingIndex(text: string, open: string): number | undefined {
	const close = closers[open] ?? open;
	const candidates: number[] = [];
	let depth = 0;
	for (let at = 0; at < text.length; at++) {
		depth += text[at] === close ? -1 : (text[at] === open ? 1 : 0);
		if (at > 0 && text[at] === close && callEnd.test(text.slice(at + 1))) {
			if (depth === 0) {
				return at;
			}

			candidates.push(at);
		}
	}

	return candidates[0];
}

/** Reads a chain of calls from the start of a text. */
function readCalls(text: string): {calls: Call[]; length: number} {
	const calls: Call[] = [];
	for (let at = 0; ; at++) {
		const name = /^[\w/-]*/.exec(text.slice(at))![0];
		const rest = text.slice(at + name.length);
		const open = /^[^+,]/s.exec(rest)?.[0];
		// After a colon, all that is left is the argument.
		const end = open === undefined ? -1 : (open === ':' ? rest.length : closingIndex(rest, open));
		if (name === '' || end === undefined) {
			throw new TsmenuError(`invalid action '${text}': the form is name, name(argument) or name+name`);
		}

		calls.push({name, argument: open === undefined ? undefined : rest.slice(1, end)});
		at += name.length + end + 1;
		if (text[at] !== '+') {
			return {calls, length: at};
		}
	}
}

export function parseCalls(notation: string): Call[] {
	const {calls, length} = readCalls(notation);
	if (length < notation.length) {
		throw new TsmenuError(`invalid action '${notation}': actions are joined by +`);
	}

	return calls;
}

/** Cuts `KEY:ACTIONS,KEY:ACTIONS` into its bindings. */
export function splitBindings(notation: string): Array<[key: string, actions: string]> {
	const bindings: Array<[string, string]> = [];
	for (let rest = notation; rest !== '' || bindings.length === 0;) {
		const [, key, actions] = /^(.[^:]*):(.*)$/s.exec(rest) ?? [];
		if (key === undefined || actions === undefined) {
			throw new TsmenuError(`invalid binding '${rest}': the form is KEY:ACTION`);
		}

		const {length} = readCalls(actions);
		bindings.push([key, actions.slice(0, length)]);
		rest = actions.slice(length + 1);
	}

	return bindings;
}
