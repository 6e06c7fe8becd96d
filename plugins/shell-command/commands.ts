// From a command with placeholders to a script.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {type Context, encodeText, parsePlaceholder, type Placeholder, shellQuote} from 'tsmenu';
import {type FieldRules, type Meaning, meaningOf} from './meaning.js';
import {scan} from './scanner.js';
import {type Script, ScriptWriter} from './script.js';
import {type Shell, shellOf} from './shell.js';
import {variablesOf} from './variables.js';

export type ShellOptions = FieldRules & {
	shell?: string;
	/** Whether placeholders are written into the command in quotes, rather than reaching it as variables. */
	quotes?: boolean;
	/** Whether NUL ends each value in the file of `{f}`. */
	print0?: boolean;
};

export const shellOptionNames = ['shell', 'quotes', 'delimiter', 'print0', 'wordField'] as const;

/** A command that is ready to run. */
export type Command = Script & {
	/** What to call it in a message: with its values, where those are written into it. */
	readonly title: string;
	/** What each of its placeholders stands for. */
	readonly values: ReadonlyArray<readonly string[]>;
	/** Whether a placeholder in it is for a word, and there is none. It then stands for nothing at all. */
	readonly lacksWord: boolean;
	readonly usesQuery: boolean;
	/** Whether it has a placeholder for the tagged words, and there are some, or one for all the matches. */
	readonly usesSeveral: boolean;
	/** Removes the files that it was given. */
	readonly end: () => void;
};

type Resolve = (placeholder: Placeholder) => Meaning | undefined;

/** Writes the values into the command, whatever quotes stand around them. */
function withQuotedValues(command: string, {grammar}: Shell, resolve: Resolve): string {
	return command.replaceAll(/(\\?)\{([^{}]*)\}/g, (whole, backslash: string, inside: string) => {
		const placeholder = parsePlaceholder(inside);
		if (placeholder && backslash) {
			// As in fzf, which knows no names, `\{print}` keeps its backslash.
			return placeholder.extract ?? inside.startsWith('fzf:') ? whole.slice(1) : whole;
		}

		const meaning = placeholder && resolve(placeholder);
		return meaning?.values.map(value => (meaning.isBare ? value : shellQuote(value, grammar))).join(' ') ?? whole;
	});
}

/** A command with its values in quotes, as far as those are known before there is a menu. */
export function beforeMenu(command: string, {query, prompt, shell}: {query: string; prompt?: string; shell?: string}): string {
	const context: Context = {query, current: undefined, tagged: [], field: () => undefined};
	return withQuotedValues(command, shellOf(shell), placeholder =>
		(placeholder.name === 'fzf:prompt' && prompt !== undefined ? {values: [prompt]} : meaningOf(placeholder, context)));
}

/** Makes each placeholder a reference to a variable, so that its text is never read as code. `{r}` asks for just that, and is left alone. */
function withVariables(writer: ScriptWriter, resolve: Resolve): string {
	return scan(writer.command, writer.shell.grammar).map(part => {
		if (typeof part === 'string') {
			return part;
		}

		const {extract} = part.placeholder;
		const meaning = resolve({...part.placeholder, extract: extract?.isRaw ? undefined : extract});
		return meaning ? writer.refer(part, meaning.values) : part.text;
	}).join('');
}

/** Makes commands for one shell. */
export class Commands {
	readonly shell: Shell;

	constructor(readonly options: ShellOptions) {
		this.shell = shellOf(options.shell);
	}

	/** Braces that name no field, such as those of an awk program, are left as they are. Under `plural`, a word stands for the tagged ones. */
	prepare(command: string, context: Context, plural = false): Command {
		const {shell, options} = this;
		const meanings: Meaning[] = [];
		let folder: string | undefined;

		function asFile({values}: Meaning): Meaning {
			folder ??= mkdtempSync(`${tmpdir()}/tsmenu-`);
			const file = `${folder}/${meanings.length}`;
			writeFileSync(file, encodeText(values.map(value => value + (options.print0 ? '\0' : '\n')).join('')));
			return {values: [file], isBare: /^[\w/.-]+$/.test(file)};
		}

		function resolve(placeholder: Placeholder): Meaning | undefined {
			const subject = plural && placeholder.subject === 'word' ? 'tagged' : placeholder.subject;
			const meaning = meaningOf({...placeholder, subject}, context, options);
			if (meaning) {
				meanings.push(meaning);
			}

			return meaning?.extract?.isFile ? asFile(meaning) : meaning;
		}

		const writer = new ScriptWriter(command, shell);
		const quoted = options.quotes ? withQuotedValues(command, shell, resolve) : undefined;
		const script = quoted === undefined ? writer.finish(withVariables(writer, resolve)) : writer.finishQuoted(quoted);
		return {
			...script,
			title: quoted ?? command,
			env: {...context.menu && variablesOf(context.menu, context.current), ...script.env},
			values: meanings.map(meaning => meaning.values),
			lacksWord: meanings.some(meaning => meaning.lacksWord),
			usesQuery: meanings.some(meaning => meaning.isOfMenu),
			usesSeveral: meanings.some(meaning => meaning.isSeveral),
			end: () => folder !== undefined && rmSync(folder, {recursive: true, force: true}),
		};
	}
}
