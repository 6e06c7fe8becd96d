import {type Context, encodeText, type Word} from 'tsmenu';

/** A script for `sh -c`, and its arguments. */
export type Invocation = {readonly script: string; readonly values: readonly string[]};

// A placeholder, escaped or not; or whatever opens or closes a quote, or keeps the next character from doing so.
const token = /(\\?)\{(\+?)([\p{L}\p{N}_.\- ]*)\}|\$\{|\$\(|\\[^']|["'()`]/gsu;
const strayByte = /[\uDC80-\uDCFF]/u;

function valuesOf(name: string, isPlural: boolean, context: Context): string[] | undefined {
	if (name === 'q') {
		return [context.query];
	}

	const words: readonly Word[] = isPlural && context.tagged.length > 0 ? context.tagged : [context.current ?? []].flat();
	const values = words.map(word => (name === '' ? word.text : (name === 'n' ? String(word.index) : context.field(word, name))));
	return values.every(value => value !== undefined) ? (isPlural || values.length > 0 ? values : ['']) : undefined;
}

/** Follows the shell's quoting far enough to know which quotes a placeholder stands in. */
function track(open: string[], found: string): void {
	const inside = open.at(-1);
	if (found === inside || (found === ')' && inside === '(')) {
		open.pop();
	} else if (inside !== '\'' && (found === '$(' || found === '`' || (inside !== '"' && '"\'('.includes(found)))) {
		open.push(found.at(-1)!);
	}
}

/**
Replaces each placeholder with a reference to an argument, so that its text is never read as code.

Braces that name no field, such as those of an awk program, are left as they are.
*/
export function withPlaceholders(command: string, context: Context): Invocation {
	const values: string[] = [];
	const open: string[] = [];
	let prelude = '';
	const refer = (value: string): string => {
		const text = value.replaceAll('\0', '');
		if (!strayByte.test(text)) {
			return `\${${values.push(text)}}`;
		}

		// Node passes only UTF-8 as arguments, so the shell makes other bytes itself. The dot saves a final newline.
		const number = values.push(Array.from(encodeText(text), byte => `\\0${byte.toString(8)}`).join(''));
		prelude += `tsmenu_${number}=$(printf %b. "\${${number}}"); `;
		return `\${tsmenu_${number}%.}`;
	};

	const script = command.replaceAll(token, (found, escape: string, plus: string, name: string | undefined) => {
		if (name === undefined) {
			track(open, found);
			return found;
		}

		const references = escape || name !== name.trim() || name.includes('..') ? undefined : valuesOf(name, plus !== '', context)?.map(value => refer(value));
		if (!references) {
			return found.slice(escape.length);
		}

		const quoted = references.map(reference => `"${reference}"`).join(' ');
		return {'"': references.join(' '), '\'': `'"${references.join(' ')}"'`}[open.at(-1)!] ?? quoted;
	});
	return {script: prelude + script, values};
}
