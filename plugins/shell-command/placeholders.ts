// What each placeholder stands for.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {type Context, encodeText, pickFields, type Word} from 'tsmenu';
import {scan} from './scanner.js';
import {type Script, ScriptWriter} from './script.js';
import {type Shell, shellOf} from './shell.js';
import {lastActionOf, variablesOf} from './variables.js';

export type ShellOptions = {
	shell?: string;
	/** Whether placeholders are written into the command in quotes, rather than reaching it as variables. */
	quotes?: boolean;
	delimiter?: string;
	/** Whether NUL ends each value in the file of `{f}`. */
	print0?: boolean;
	/** The field that stands for a whole word. */
	wordField?: string;
};

export const shellOptionNames = ['shell', 'quotes', 'delimiter', 'print0', 'wordField'] as const;

/** A command that is ready to run. */
export type Command = Script & {
	/** Whether a placeholder in it is for a word, and there is none. It then stands for nothing at all. */
	readonly lacksWord: boolean;
	readonly usesQuery: boolean;
	/** Whether it has a placeholder for the tagged words, and there are some, or one for all the matches. */
	readonly usesSeveral: boolean;
	/** Removes the files that it was given. */
	readonly end: () => void;
};

const ofFields = String.raw`[+*sfr]*[\d,.-]*|q(?::s?[\d,.-]+)?|fzf:(?:query|action|prompt)|[+*]?f?nf?`;
const quotedPlaceholder = new RegExp(String.raw`\\?\{(?:${ofFields})\}`, 'g');
/** A name has no blank at either end. That leaves `{ a; }` to the shell, and so are `{1..3}` and `{1,2}`. */
const variablePlaceholder = new RegExp(String.raw`\{(?:\+?(?! )(?:(?!\.\.)[\p{L}\p{N}_.\- ])*(?<! )|(?!-?\d+(?:\.\.|,)[-\d,]*\d\}|[+*sf]*r|,)(?:${ofFields}))\}`, 'uy');

type Meaning = {
	readonly values: readonly string[];
	readonly lacksWord?: boolean;
	readonly isQuery?: boolean;
	readonly isSeveral?: boolean;
	readonly flags?: string;
};

function ofMenu(name: string, context: Context): Meaning | undefined {
	const [, keeps, ranges] = /^q:(s?)(.+)$/.exec(name) ?? [];
	const values: Record<string, () => string | undefined> = {
		'q': () => context.query,
		'fzf:query': () => context.query,
		'fzf:prompt': () => String(context.menu?.status().options.prompt as string | undefined ?? '> '),
		'fzf:action': () => (context.menu ? lastActionOf(context.menu.status()) : 'start'),
	};
	const value = ranges === undefined ? (Object.hasOwn(values, name) ? values[name]!() : undefined) : pickFields(context.query, ranges, {trim: !keeps});
	return value === undefined ? undefined : {values: [value], isQuery: true, flags: name === 'fzf:action' ? 'n' : ''};
}

/** Nothing if it names no field. */
function meaningOf(name: string, context: Context, {quotes, delimiter, wordField}: ShellOptions): Meaning | undefined {
	if (/^(?:q$|q:|fzf:)/.test(name)) {
		return ofMenu(name, context);
	}

	// A table's field comes first, even if it is called `f` or `s`.
	const bare = name.replace(/^\+/, '');
	const isField = !quotes && bare !== '' && bare !== 'n' && (delimiter === undefined || !/^-?\d+$/.test(bare))
		&& context.field(context.current ?? {index: 0, text: ''}, bare) !== undefined;
	const [whole, flags = '', ranges = ''] = isField ? [name, name.slice(0, -bare.length)] : /^([+*sfr]*(?:nf?)?)([\d,.-]*)$/.exec(name) ?? [];
	const valueOf = (word: Word): string | undefined => {
		const itself = (): string => (wordField === undefined ? undefined : context.field(word, wordField)) ?? word.text;
		const fields = (): string | undefined => (ranges === '' ? itself() : pickFields(word.text, ranges, {delimiter, trim: !flags.includes('s')}));
		return isField ? context.field(word, bare) : (flags.includes('n') ? String(word.index) : fields());
	};

	if (whole === undefined || (!isField && (valueOf({index: 0, text: ''}) === undefined || (!quotes && flags.includes('r'))))) {
		return undefined;
	}

	const isOfTags = flags.includes('+') && context.tagged.length > 0;
	const words = flags.includes('*') ? context.menu?.matches() ?? [] : (isOfTags ? context.tagged : [context.current ?? []].flat());
	const values = words.map(word => valueOf(word) ?? '');
	const isOfAll = flags.includes('*');
	// A file of all the matches is what it should be even if there are none.
	const lacksWord = values.length === 0 && !(isOfAll && flags.includes('f'));
	return {values, lacksWord, isSeveral: isOfTags || isOfAll, flags};
}

/** Whether a command has no placeholder but for the query. Any other braces may name a field. */
export function ignoresWords(command: string): boolean {
	return !/\{(?!q[:}]|\s)|FZF_CURRENT_ITEM/.test(command);
}

function quoted(value: string, {grammar}: Shell): string {
	const text = value.replaceAll('\0', '');
	return `'${grammar === 'fish' ? text.replaceAll(/['\\]/g, '\\$&') : text.replaceAll('\'', '\'\\\'\'')}'`;
}

/** Makes commands for one shell. */
export class Commands {
	readonly shell: Shell;

	constructor(readonly options: ShellOptions) {
		this.shell = shellOf(options.shell);
	}

	/**
	By default each placeholder becomes a reference to a variable, so that its text is never read as code. Braces that name no
	field, such as those of an awk program, are left as they are. Under `plural`, every word stands for the tagged ones.
	*/
	prepare(command: string, context: Context, plural = false): Command {
		const {shell, options} = this;
		const meanings: Meaning[] = [];
		let folder: string | undefined;
		const meaningFor = (text: string): Meaning | undefined => {
			const name = text.slice(1, -1);
			const meaning = meaningOf(plural && !/^(?:[+*q]|fzf:)/.test(name) ? `+${name}` : name, context, options);
			meanings.push(...meaning ? [meaning] : []);
			if (!meaning?.flags?.includes('f')) {
				return meaning;
			}

			folder ??= mkdtempSync(`${tmpdir()}/tsmenu-`);
			const file = `${folder}/${meanings.length}`;
			writeFileSync(file, encodeText(meaning.values.map(value => value + (options.print0 ? '\0' : '\n')).join('')));
			return {values: [file], flags: /^[\w/.-]+$/.test(file) ? 'r' : ''};
		};

		const writer = new ScriptWriter(command, shell);
		const script = options.quotes
			? writer.finishQuoted(command.replaceAll(quotedPlaceholder, text => {
					const meaning = text.startsWith('\\') ? undefined : meaningFor(text);
					const isBare = /[rn]/.test(meaning?.flags ?? '');
					return meaning?.values.map(value => (isBare ? value : quoted(value, shell))).join(' ') ?? text.replace(/^\\/, '');
				}))
			: writer.finish(scan(command, variablePlaceholder, shell.grammar).map(part => {
					const meaning = typeof part === 'string' ? undefined : meaningFor(part.text);
					return typeof part === 'string' ? part : (meaning ? writer.refer(part, meaning.values) : part.text);
				}).join(''));

		return {
			...script,
			env: {...context.menu && variablesOf(context.menu, context.current), ...script.env},
			lacksWord: meanings.some(meaning => meaning.lacksWord),
			usesQuery: meanings.some(meaning => meaning.isQuery),
			usesSeveral: meanings.some(meaning => meaning.isSeveral),
			end: () => folder !== undefined && rmSync(folder, {recursive: true, force: true}),
		};
	}
}
