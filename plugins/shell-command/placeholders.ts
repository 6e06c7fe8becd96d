// What each placeholder stands for.
import {type Context, type Word} from 'tsmenu';
import {scan} from './scanner.js';
import {type Script, ScriptWriter} from './script.js';
import {type Shell} from './shell.js';

/** A name has no blank at either end and no `..`, which leaves `{ a; }` and `{1..3}` to the shell. */
const placeholder = /\{\+?(?! )(?:(?!\.\.)[\p{L}\p{N}_.\- ])*(?<! )\}/uy;

type Placeholder = {readonly name: string; readonly isPlural: boolean};

function parse(text: string): Placeholder {
	const isPlural = text[1] === '+';
	return {name: text.slice(isPlural ? 2 : 1, -1), isPlural};
}

/** Nothing if it names no field. */
function valuesOf({name, isPlural}: Placeholder, context: Context): string[] | undefined {
	if (name === 'q') {
		return [context.query];
	}

	const valueOf = (word: Word): string | undefined => (name === '' ? word.text : (name === 'n' ? String(word.index) : context.field(word, name)));
	const words: readonly Word[] = isPlural && context.tagged.length > 0 ? context.tagged : [context.current ?? []].flat();
	if (words.length === 0) {
		return valueOf({index: 0, text: ''}) === undefined ? undefined : (isPlural ? [] : ['']);
	}

	const values = words.map(word => valueOf(word));
	return values.every(value => value !== undefined) ? values : undefined;
}

/** With no word under the cursor, a command about that word would be about nothing. */
export function lacksWord(command: string, {grammar}: Shell, context: Context): boolean {
	const aboutWords = scan(command, placeholder, grammar).flatMap(part => (typeof part === 'string' ? [] : parse(part.text))).filter(({name}) => name !== 'q');
	return context.current === undefined && aboutWords.length > 0 && !(context.tagged.length > 0 && aboutWords.some(({isPlural}) => isPlural));
}

/**
Replaces each placeholder with a reference to a variable, so that its text is never read as code.

Braces that name no field, such as those of an awk program, are left as they are.
*/
export function withPlaceholders(command: string, shell: Shell, context: Context): Script {
	const writer = new ScriptWriter(command, shell);
	return writer.finish(scan(command, placeholder, shell.grammar).map(part => {
		if (typeof part === 'string') {
			return part;
		}

		const values = valuesOf(parse(part.text), context);
		return values ? writer.refer(part, values) : part.text;
	}).join(''));
}
