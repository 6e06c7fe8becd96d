// Bindings as fzf writes them: `ctrl-r:reload(ls)+first,tab:toggle`.
import {fail, TsmenuError} from '../errors.js';

export type Call = {readonly name: string; readonly argument: string | undefined};

const closers: Readonly<Record<string, string>> = {'(': ')', '[': ']', '{': '}', '<': '>'};
const callEnd = /^(?:$|\+[a-z]|(?:,(?:[^:,]+|[:,]))+:)/is;

/** The first closer that could end the call, and that leaves the brackets balanced if any does. */
function closingIndex(text: string, open: string): number | undefined {
	// After a colon, all that is left is the argument.
	if (open === ':') {
		return text.length;
	}

	const close = closers[open] ?? open;
	const candidates: number[] = [];
	let depth = 0;
	for (let at = 0; at < text.length; at++) {
		depth += text[at] === close ? -1 : Number(text[at] === open);
		if (at > 0 && text[at] === close && callEnd.test(text.slice(at + 1))) {
			if (depth === 0) {
				return at;
			}

			candidates.push(at);
		}
	}

	return candidates[0];
}

/** Reads a chain of calls from the start of a text. It may be empty, or start with a `+`. */
function readCalls(text: string): {calls: Call[]; length: number} {
	const calls: Call[] = [];
	if (text === '' || text.startsWith(',')) {
		return {calls, length: 0};
	}

	for (let at = text.startsWith('+') ? 1 : 0; ; at++) {
		const name = /^[\w-]*(?:(?:\/[\w-]+)+(?![^]*\/(?:$|[+,])))?/.exec(text.slice(at))![0];
		const rest = text.slice(at + name.length);
		const open = /^[^+,]/s.exec(rest)?.[0];
		const end = open === undefined ? -1 : closingIndex(rest, open);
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
	return length < notation.length ? fail(`invalid action '${notation}': actions are joined by +`) : calls;
}

/** The reverse of `parseCalls`. Each argument stands between NULs, which no command line can hold. */
export function formatCalls(calls: readonly Call[]): string {
	return calls.map(({name, argument}) => (argument === undefined ? name : `${name}\0${argument}\0`)).join('+');
}

/** A comma or a colon is itself a key where no name has begun, and after `alt-`. */
const keyName = String.raw`(?:(?:ctrl-)?alt-[,:]|[^,:]+|[,:])`;

/** The keys of a list such as `ctrl-a,,,b`. Empty names are passed over. */
export function splitKeys(notation: string): string[] {
	return [...notation.matchAll(/(?:ctrl-)?alt-,(?=,|$)|[^,]+|(?<=^|,),(?=,|$)/gi)].map(([name]) => name);
}

/** Cuts `KEY:ACTIONS,KEY,KEY:ACTIONS` into a binding for each key. */
export function splitBindings(notation: string): Array<[key: string, actions: string]> {
	const bindings: Array<[string, string]> = [];
	for (let rest: string | undefined = notation; rest !== undefined;) {
		const [, keys, actions]: Array<string | undefined> = new RegExp(`^(${keyName}(?:,${keyName})*?):(.*)$`, 'is').exec(rest) ?? [];
		if (keys === undefined || actions === undefined) {
			throw new TsmenuError(`invalid binding '${rest}': the form is KEY:ACTION`);
		}

		const {length} = readCalls(actions);
		bindings.push(...splitKeys(keys).map((key): [string, string] => [key, actions.slice(0, length)]));
		rest = length + 1 < actions.length ? actions.slice(length + 1) : undefined;
	}

	return bindings;
}

/** Lays bindings over earlier ones. A chain that starts with `+`, or is empty, adds to the one that its key had. */
export function withBindings(before: Readonly<Record<string, string>>, notation: string, keyOf = (name: string): string => name): Record<string, string> {
	return splitBindings(notation).reduce((bind, [name, actions]) => {
		const key = keyOf(name);
		const earlier = Object.hasOwn(bind, key) && /^(?:\+|$)/.test(actions) ? parseCalls(bind[key]!) : [];
		return {...bind, [key]: earlier.length > 0 ? formatCalls([...earlier, ...parseCalls(actions)]) : actions};
	}, before);
}

/** Whether a key or an event can replace the list. */
export function bindsReload(bind: Readonly<Record<string, string>> = {}): boolean {
	return Object.values(bind).some(actions => parseCalls(actions).some(({name}) => /^reload(?:-sync)?$/.test(name)));
}
