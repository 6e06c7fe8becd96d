// Follows a shell's syntax far enough to know where each placeholder stands. No value is ever in the text that is scanned, so a
// construct that is misjudged can garble a value but cannot run it.
import {parsePlaceholder} from 'tsmenu';
import {type Grammar} from './shell.js';
import {isAssignment, SimpleCommands, type Slot} from './simple-commands.js';

export type Part = string | Slot;

type Place = Omit<Slot, 'text' | 'placeholder'>;
type HereDocument = {readonly delimiter: string; readonly isQuoted: boolean; readonly dropsTabs: boolean; readonly part: number};

const bare: Place = {quote: '', isNumber: false, isOneWord: false};
const quoted: Place = {...bare, quote: '"'};
const arithmetic: Place = {...quoted, isNumber: true};
const wordEnd = /[ \t\n;&|<>()]/y;
const never = /(?!)/y;
/** `{1..3}` and `{1,2}` are the shell's own. */
const braceExpansion = /^(?:-?\d+(?:\.\.|,)[-\d,]*\d$|,)/;

const isSlot = (part: Part): part is Slot => typeof part !== 'string';

class Scanner {
	readonly parts: Part[] = [];
	#at = 0;
	#hereDocuments: HereDocument[] = [];

	constructor(readonly text: string, readonly grammar: Grammar, readonly commands = new SimpleCommands()) {}

	/** Reads commands to the end, or through the bracket that closes `opening`. */
	script(opening?: '(' | '$('): Part[] {
		const {commands} = this;
		commands.enter(opening === '(');
		let isTarget = false;
		while (this.#at < this.text.length) {
			if (this.#take(/[ \t]+|\\\n|#[^\n]*/y) || this.#hereOperator() || (!commands.takesOneWord && this.#arithmetic(/\(\(/y))) {
				continue;
			}

			if (this.#take(/\n/y)) {
				commands.separate();
				this.#hereBodies();
			} else if (this.#take(/[<>]?\(/y)) {
				this.script('(');
				commands.separate();
			} else if (this.#take(/\d*(?:<<<|[<>]&|>\||&?>>?|<>?)/y)) {
				isTarget = true;
				continue;
			} else if (this.#take(/[;&|]/y)) {
				commands.separate();
			} else if (this.#take(/\)/y)) {
				if (opening && (!commands.isInCase || this.grammar === 'fish')) {
					break;
				}

				commands.separate();
			} else {
				this.#word(isTarget);
			}

			isTarget = false;
		}

		commands.leave();
		return this.parts;
	}

	#peek(pattern: RegExp): RegExpExecArray | undefined {
		pattern.lastIndex = this.#at;
		return pattern.exec(this.text) ?? undefined;
	}

	#skip(pattern: RegExp): RegExpExecArray | undefined {
		const found = this.#peek(pattern);
		this.#at += found?.[0].length ?? 0;
		return found;
	}

	#take(pattern: RegExp): RegExpExecArray | undefined {
		const found = this.#skip(pattern);
		this.parts.push(...found ? [found[0]] : []);
		return found;
	}

	#inner(text: string): Scanner {
		return new Scanner(text, this.grammar, this.commands);
	}

	#word(isTarget: boolean): void {
		const [start, firstPart] = [this.#at, this.parts.length];
		const array = this.#peek(/(\w*)\[[^\s;]*\]\+?=/y)?.[1];
		if (array !== undefined && (array === '' || this.commands.takesAssignment)) {
			this.#take(/\w*/y);
			this.#subscript(array, bare);
		}

		const isOneWord = isTarget || this.commands.takesOneWord || (this.commands.takesAssignment && isAssignment(this.text.slice(start)));
		this.#until(wordEnd, {...bare, isOneWord});
		this.commands.add(this.text.slice(start, this.#at), this.parts.slice(firstPart).filter(part => isSlot(part)), isTarget);
	}

	#until(end: RegExp, place: Place): void {
		while (this.#at < this.text.length && !this.#peek(end)) {
			if (!this.#slot(place) && !this.#expansion(place) && !this.#quotation(place)) {
				this.#take(/\\.|\$\$|./sy);
			}
		}
	}

	#through(end: RegExp, place: Place): true {
		this.#until(end, place);
		this.#take(end);
		return true;
	}

	/** Reads through the bracket that closes one that is open. */
	#bracketed(open: RegExp, either: RegExp, place: Place): true {
		for (let depth = 1; depth > 0 && this.#at < this.text.length;) {
			this.#until(either, place);
			depth += this.#peek(open) ? 1 : -1;
			this.#take(either);
		}

		return true;
	}

	#slot(place: Place): boolean {
		const [whole = '', backslash, inside] = this.#peek(/(\\?)\{([^{}]*)\}/y) ?? [];
		const placeholder = inside === undefined || braceExpansion.test(inside) ? undefined : parsePlaceholder(inside);
		if (!placeholder) {
			return false;
		}

		this.#at += whole.length;
		this.parts.push(backslash ? whole.slice(1) : {...place, text: whole, placeholder});
		return true;
	}

	#quotation(place: Place): boolean {
		if (this.#take(/"/y)) {
			return this.#through(/"/y, {...place, quote: '"'});
		}

		const quote = place.quote === '' ? this.#take(this.grammar === 'fish' ? /'/y : /\$?'/y)?.[0] as Place['quote'] | undefined : undefined;
		if (quote) {
			this.#literal(/'/y, quote === '$\'' || this.grammar === 'fish' ? /\\.|\$\{|./sy : /\\[^']|\$\{|./sy, {...place, quote});
			this.#take(/'/y);
		}

		return quote !== undefined;
	}

	/** Text in which only placeholders count. */
	#literal(end: RegExp, step: RegExp, place: Place): void {
		while (this.#at < this.text.length && !this.#peek(end)) {
			if (!this.#slot(place)) {
				this.#take(step);
			}
		}
	}

	#expansion(place: Place): boolean {
		if (this.#arithmetic(/\$\(\(/y)) {
			return true;
		}

		if (this.#take(/\$\(/y)) {
			this.script('$(');
			return true;
		}

		if (this.grammar === 'fish') {
			return false;
		}

		const array = this.grammar === 'zsh' ? this.#take(/\$(\w+)(?=\[)/y)?.[1] : undefined;
		if (array !== undefined) {
			return this.#subscript(array, place);
		}

		return this.#take(/\$\[/y) ? this.#bracketed(/\[/y, /[[\]]/y, arithmetic) : this.#parameter(place) || this.#backquotes(place);
	}

	/** Two brackets that do not close together are a subshell in a subshell. */
	#arithmetic(opening: RegExp): boolean {
		const [at, count] = [this.#at, this.parts.length];
		if (this.grammar !== 'fish' && this.#take(opening) && this.#bracketed(/\(/y, /[()]/y, arithmetic) && this.#take(/\)/y)) {
			return true;
		}

		[this.#at, this.parts.length] = [at, count];
		return false;
	}

	#subscript(array: string, place: Place): true {
		this.#take(/\[/y);
		const isKeyed = this.commands.isAssociative(array);
		return this.#bracketed(/\[/y, /[[\]]/y, isKeyed ? {...place, quote: '"'} : arithmetic);
	}

	#parameter(place: Place): boolean {
		const name = this.#take(/\$\{(?:\([^()]*\))?[#!]?(\w+|[@*#?$!-])?/y);
		if (!name) {
			return false;
		}

		if (this.#peek(/\[/y)) {
			this.#subscript(name[1] ?? '', place);
		}

		// A pattern has quotes of its own, even within double quotes. In zsh, what replaces it has none.
		const pattern: Place = {...place, quote: '', isOneWord: true};
		if (this.grammar === 'zsh' && this.#take(/\/[/#%]?/y)) {
			this.#until(/[/}]/y, pattern);
			return this.#through(/\}/y, place);
		}

		const operand = this.#peek(/:[^-=?+]/y) ? arithmetic : place;
		return this.#through(/\}/y, this.#peek(/:?[#%/^,]/y) ? pattern : operand);
	}

	/** They become `$(…)`, in which a reference needs no further escapes. */
	#backquotes(place: Place): boolean {
		const found = this.#skip(/`((?:\\.|[^\\`])*)`/sy);
		if (found) {
			const command = found[1]!.replaceAll(place.quote === '"' ? /\\([\\`$"])/g : /\\([\\`$])/g, '$1');
			const parts = this.#inner(command).script();
			this.parts.push(...command.includes('{') ? ['$( ', ...parts, /#|<</.test(command) ? '\n)' : ')'] : [found[0]]);
		}

		return found !== undefined;
	}

	#hereOperator(): boolean {
		const found = this.#take(/\d*<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()])+)/y);
		if (found) {
			const delimiter = found[2]!.replaceAll(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3');
			this.#hereDocuments.push({delimiter, isQuoted: delimiter !== found[2], dropsTabs: found[1] === '-', part: this.parts.length - 1});
		}

		return found !== undefined;
	}

	#hereBodies(): void {
		for (const {delimiter, isQuoted, dropsTabs, part} of this.#hereDocuments.splice(0)) {
			let body = '';
			let line = '';
			while (this.#at < this.text.length && (line = this.#skip(/[^\n]*\n?/y)![0]).replace(dropsTabs ? /^\t+|\n$/g : /\n$/, '') !== delimiter) {
				[body, line] = [body + line, ''];
			}

			const inner = this.#inner(body);
			if (isQuoted) {
				inner.#literal(never, /\\.|\$\{|./sy, quoted);
			} else {
				inner.#until(never, quoted);
			}

			if (isQuoted && inner.parts.some(found => isSlot(found))) {
				// Nothing expands under a quoted delimiter, so the quoting moves into the body.
				this.parts[part] = (this.parts[part] as string).replace(/(<<-?).*/s, '$1tsmenu_end');
				this.parts.push(...inner.parts.map(found => (isSlot(found) ? found : found.replaceAll(/[\\$`]/g, '\\$&'))), line && 'tsmenu_end\n');
			} else {
				this.parts.push(...inner.parts, line);
			}
		}
	}
}

/** Cuts a command into text and slots. A backslash before a placeholder is dropped, and makes it text. */
export function scan(command: string, grammar: Grammar): Part[] {
	return new Scanner(command, grammar).script();
}
