// What the words of a command say about each other: `let` and `-eq` make arithmetic of a word, and `case` opens a pattern list.
import {type Placeholder} from 'tsmenu';

/** A placeholder, and where it stands. */
export type Slot = {
	readonly text: string;
	readonly placeholder: Placeholder;
	/** What opened the quotes around it. A here-document and arithmetic count as double quotes. */
	readonly quote: '' | '"' | '\'' | '$\'';
	/** Whether the shell evaluates it as arithmetic. */
	isNumber: boolean;
	/** Whether a second word here would be something else, as after `x=` it would be a command. */
	readonly isOneWord: boolean;
};

type Word = {readonly text: string; readonly slots: readonly Slot[]};

/** A list of commands. `words` are those of the current one, from its name on. */
type Level = {words: Word[]; openCases: number};

const leadsCommand = /^(?:[!{]|if|then|elif|else|while|until|do|time|command|builtin)$/;
const declares = /^(?:declare|typeset|local|export|readonly|integer)$/;
const comparesNumbers = /^-(?:eq|ne|lt|le|gt|ge)$/;

export const isAssignment = (text: string): boolean => /^\w+(?:\[[^\s;]*\])?\+?=/.test(text);

export class SimpleCommands {
	readonly #levels: Level[] = [];
	/** Those of a nested command are met again in the word around it. */
	readonly #placed = new Set<Slot>();
	readonly #integers = new Set<string>();
	readonly #associative = new Set<string>();

	get isInCase(): boolean {
		return this.#level.openCases > 0;
	}

	get takesAssignment(): boolean {
		return this.#name === '' || declares.test(this.#name);
	}

	get takesOneWord(): boolean {
		return this.#name === 'case' || this.#name === '[[';
	}

	get #level(): Level {
		return this.#levels.at(-1)!;
	}

	get #name(): string {
		return this.#level.words[0]?.text ?? '';
	}

	isAssociative(array: string): boolean {
		return this.#associative.has(array);
	}

	/** `isGroup` is for plain brackets, which within `[[ ]]` hold more of its tests. */
	enter(isGroup: boolean): void {
		this.#levels.push({words: isGroup && this.#name === '[[' ? this.#level.words.slice(0, 1) : [], openCases: 0});
	}

	leave(): void {
		this.#levels.pop();
	}

	separate(): void {
		this.#level.words.length = this.#name === '[[' ? 1 : 0;
	}

	/** `isTarget` is for the word after a redirection. */
	add(text: string, slots: readonly Slot[], isTarget: boolean): void {
		const word = {text, slots: slots.filter(slot => !this.#placed.has(slot))};
		for (const slot of slots) {
			this.#placed.add(slot);
		}

		if (isTarget) {
			return;
		}

		this.#noteDeclaration(text);
		for (const slot of this.#evaluated(word)) {
			slot.isNumber = true;
		}

		const [level, name] = [this.#level, this.#name];
		level.openCases += name === '' ? Number(text === 'case') - Number(text === 'esac') : 0;
		if (text === ']]' || (name === 'case' && text === 'in') || name === 'function') {
			level.words = [];
		} else if (name !== '' || !(leadsCommand.test(text) || isAssignment(text))) {
			level.words.push(word);
		}
	}

	#noteDeclaration(text: string): void {
		const flags = this.#level.words.map(word => (word.text.startsWith('-') ? word.text : '')).join('');
		const variable = declares.test(this.#name) ? /^\w+/.exec(text)?.[0] : undefined;
		if (variable !== undefined && (flags.includes('i') || this.#name === 'integer')) {
			this.#integers.add(variable);
		}

		if (variable !== undefined && flags.includes('A')) {
			this.#associative.add(variable);
		}
	}

	/** The slots that turn out to be arithmetic, once this word has come. */
	#evaluated({text, slots}: Word): readonly Slot[] {
		const last = this.#level.words.at(-1);
		if (last && this.#name === '[[') {
			const rightSide = comparesNumbers.test(last.text) ? slots : [];
			return comparesNumbers.test(text) ? last.slots : rightSide;
		}

		return this.#name === 'let' || (this.takesAssignment && isAssignment(text) && this.#integers.has(text.replace(/\W.*/s, ''))) ? slots : [];
	}
}
