import {arityOf, type FlagContext, nameOf, type Use} from './flag.js';
import {explainUnknown, findFlag, type Found} from './lookup.js';
import {UsageError} from './usage-error.js';

export type ParsedLine = {readonly uses: readonly Use[]; readonly file: string | undefined};

/** One opening of a context, with the options given in it. */
type Opening = {readonly context: FlagContext; readonly uses: Use[]};

const endOfOptions = '--';

function isOptionWord(word: string | undefined): boolean {
	return word !== undefined && word.length > 1 && word.startsWith('-');
}

function checkCompany({option, spelling, context, siblings}: Use): void {
	const among = (names: readonly string[] = []): Use | undefined => siblings.find(sibling => names.includes(nameOf(sibling.option)));
	const rival = context === 'Main' ? among(option.excludes) : undefined;
	if (rival) {
		throw new UsageError('conflict', `${spelling} and ${rival.spelling} cannot be used together`, context);
	}

	if (option.needs && !among(option.needs)) {
		throw new UsageError('missingCompanion', `${spelling} needs ${option.needs.join(' or ')} beside it`, context);
	}
}

class Parser {
	readonly #words: string[];
	readonly #uses: Use[] = [];
	readonly #openings: Opening[] = [{context: 'Main', uses: []}];

	constructor(words: readonly string[], readonly trace: (line: string) => void) {
		this.#words = [...words];
	}

	get #opening(): Opening {
		return this.#openings.at(-1)!;
	}

	parse(): ParsedLine {
		while (isOptionWord(this.#words[0]) && this.#words[0] !== endOfOptions) {
			this.#readOptionWord(this.#words.shift()!);
		}

		const files = this.#readFiles();
		for (const use of this.#uses) {
			checkCompany(use);
		}

		if (files.length > 1) {
			throw new UsageError('badValue', `only one file can be read, and '${files[1]}' follows '${files[0]}'`, 'Main');
		}

		return {uses: this.#uses, file: files[0]};
	}

	/** A word holds one option, or several that take no argument: `-Mdk`. */
	#readOptionWord(word: string): void {
		for (let rest: string | undefined = word; rest !== undefined;) {
			const found = this.#find(rest, word);
			const takesArguments = arityOf(found.option).most > 0;
			if (!takesArguments && found.glued !== undefined && (word.startsWith('--') || found.glued.startsWith('-'))) {
				throw new UsageError('unknown', `${found.spelling} takes no argument, and '${word}' gives it one`, this.#opening.context);
			}

			this.#record(found, takesArguments ? this.#readArguments(found) : []);
			rest = takesArguments || found.glued === undefined ? undefined : `-${found.glued}`;
		}
	}

	/** Closes contexts, for good, until one knows the word. */
	#find(word: string, typed: string): Found {
		const {context} = this.#opening;
		for (; this.#openings.length > 0; this.#openings.pop()) {
			this.trace(`Parameter: ${word}. Evaluation context: ${this.#opening.context}.`);
			const found = findFlag(word, this.#opening.context);
			if (found) {
				if (found.glued !== undefined) {
					this.trace(`Found a valid parameter as a prefix of ${word}: ${found.spelling}.`);
				}

				return found;
			}
		}

		throw new UsageError('unknown', (word === typed ? '' : `in ${typed}, `) + explainUnknown(word), context);
	}

	#readArguments({option, spelling, glued}: Found): string[] {
		const {least, most} = arityOf(option);
		const values = glued === undefined ? [] : [glued];
		// The argument that a new option needs is taken whatever it looks like, as in other programs.
		const isTakenAsTyped = nameOf(option).startsWith('--');
		values.push(...this.#words.splice(0, option.takesRest ? Infinity : (isTakenAsTyped ? least - values.length : 0)));
		while ((values.length < most || option.refusesExtra) && this.#words.length > 0 && !isOptionWord(this.#words[0])) {
			values.push(this.#words.shift()!);
		}

		if (values.length < least || values.length > most) {
			const [kind, problem] = values.length < least ? ['missingArgument', 'needs'] as const : ['tooManyArguments', 'takes only'] as const;
			throw new UsageError(kind, `${spelling} ${problem} ${option.operands}`, this.#opening.context);
		}

		if (option.choices && values[0] !== undefined && !option.choices.includes(values[0])) {
			throw new UsageError('badValue', `${spelling} takes ${option.choices.join(' or ')}, not '${values[0]}'`, this.#opening.context);
		}

		return isTakenAsTyped ? values : values.map(value => value.replace(/^\\-/, '-'));
	}

	#record({option, spelling}: Found, values: readonly string[]): void {
		const {context, uses: siblings} = this.#opening;
		if (!option.repeats && !nameOf(option).startsWith('--') && siblings.some(sibling => sibling.option === option)) {
			throw new UsageError('repeated', `${spelling} is given twice`, context);
		}

		const use = {option, spelling, values, context, siblings};
		siblings.push(use);
		this.#uses.push(use);
		for (const value of values) {
			this.trace(`Argument: ${value}.`);
		}

		if (option.opens) {
			this.trace(`Switch to context ${option.opens}.`);
			this.#openings.push({context: option.opens, uses: []});
		}
	}

	#readFiles(): string[] {
		if (this.#words[0] === endOfOptions) {
			return this.#words.slice(1);
		}

		const late = this.#words.find(word => isOptionWord(word));
		if (late !== undefined) {
			throw new UsageError('optionAfterFile', `${late} comes after the file '${this.#words[0]}', which must be last`, this.#opening.context);
		}

		return this.#words;
	}
}

/** Sorts the words of a command line into options, their arguments and the file. It does not look into the arguments. */
export function parseLine(words: readonly string[], trace: (line: string) => void = () => undefined): ParsedLine {
	return new Parser(words, trace).parse();
}
