// Gets values to a shell in variables, which no function, `set` or `shift` changes.
import {encodeText, shellQuote} from 'tsmenu';
import {type Shell} from './shell.js';
import {type Slot} from './simple-commands.js';

export type Script = {
	readonly shell: Shell;
	/** The shell's last argument. */
	readonly text: string;
	readonly env: Readonly<Record<string, string>>;
	/** What `text` reads from descriptor 3, when the values do not fit into the environment. */
	readonly input?: Uint8Array;
	/** Why it must not be run. */
	readonly refusal?: string | undefined;
};

/** In characters. It is well under what any system allows for one argument, and leaves the command room for its own. */
const roomInEnvironment = 16 * 1024;
const roomInArgument = 32 * 1024;
/** Node passes only UTF-8 in arguments and variables. */
const strayByte = /[\uDC80-\uDCFF]/u;

/** dash takes quadratic time over its variables, so a list longer than this goes into "$@" where it can. */
const longList = 1000;
const mayUseArguments = /\(\s*\)|\b(?:function|set|shift|eval|source|trap|alias|getopts|argv)\b|(?:^|[;&|({\n]|\b(?:then|else|do))\s*\.\s|\$\{?[\d@*#]|\bfor\s+\w+[\s;]+do\b/;

/** Without leading zeros, which would make it octal, and with its sign kept from any operator before it. */
function asNumber(value: string): string | undefined {
	const [, sign, digits] = /^\s*([+-]?)0*(0|[1-9]\d*|\d+\.\d+)\s*$/.exec(value) ?? [];
	return sign === '-' ? `(-${digits})` : digits;
}

export class ScriptWriter {
	/** The name of each value's variable. */
	readonly #names = new Map<string, string>();
	#arguments: {readonly placeholder: string; readonly values: readonly string[]} | undefined;
	#refusal: string | undefined;

	constructor(readonly command: string, readonly shell: Shell) {}

	get #isFish(): boolean {
		return this.shell.grammar === 'fish';
	}

	/** The code that gives these values in a slot. */
	refer({text, quote, isNumber, isOneWord}: Slot, values: readonly string[]): string {
		if (this.shell.grammar === 'foreign') {
			this.#refusal ??= `${text} needs a POSIX shell or fish, which --with-shell does not name`;
		}

		if (quote === '' && !isOneWord && !isNumber) {
			return this.#list(text, values);
		}

		const joined = values.join(' ');
		const value = isNumber ? asNumber(joined) : joined;
		if (value === undefined) {
			this.#refusal ??= `${text} stands in arithmetic, and '${joined.slice(0, 40).replaceAll(/\p{Cc}/gu, '?')}' is no number`;
		}

		const reference = this.#variable(value ?? '');
		switch (quote) {
			case '"': return reference;
			case '': return `"${reference}"`;
			default: return `'"${reference}"${quote}`;
		}
	}

	finish(text: string, isRead = false): Script {
		const variables = [...this.#names];
		const base = {shell: this.shell, refusal: this.#refusal};
		const size = variables.reduce((sum, [value, name]) => sum + value.length + name.length, 0);
		if (!isRead && !this.#arguments && size <= roomInEnvironment && !variables.some(([value]) => strayByte.test(value))) {
			return {...base, text, env: Object.fromEntries(variables.map(([value, name]) => [name, value]))};
		}

		// In a block, so that nothing runs unless all of it has arrived.
		const lines = this.#isFish
			? ['begin', ...variables.map(([value, name]) => `set -g ${name} ${this.#quoted(value)}`), `eval ${this.#quoted(text)}`, 'end']
			: [
					'{ exec 3<&-',
					...variables.map(([value, name]) => `${name}=${this.#quoted(value)}`),
					`set -- ${this.#arguments?.values.map(value => this.#quoted(value)).join(' ') ?? ''}`,
					`eval ${this.#quoted(text)}`,
					'}',
				];
		return {...base, text: this.#isFish ? 'source (cat <&3 | psub)' : 'eval "$(command -p cat <&3)"', env: {}, input: encodeText(`${lines.join('\n')}\n`)};
	}

	/** For a script that has its values in it. One that cannot be an argument, for its length or its bytes, is read as the others are. */
	finishQuoted(text: string): Script {
		const fits = (text.length < roomInArgument && !strayByte.test(text)) || this.shell.grammar === 'foreign';
		return fits ? {shell: this.shell, text, env: {}} : this.finish(text, true);
	}

	#list(placeholder: string, values: readonly string[]): string {
		if (values.length > longList && !this.#isFish && !mayUseArguments.test(this.command)) {
			this.#arguments ??= {placeholder, values};
		}

		return this.#arguments?.placeholder === placeholder ? '"$@"' : values.map(value => `"${this.#variable(value)}"`).join(' ');
	}

	/** A reference for use within double quotes. With `?` it fails, rather than being empty, behind `sudo` or `env -i`. */
	#variable(value: string): string {
		const text = value.replaceAll('\0', '');
		const name = this.#names.get(text) ?? `tsmenu_${this.#names.size + 1}`;
		this.#names.set(text, name);
		return this.#isFish ? `$${name}""` : `\${${name}?}`;
	}

	#quoted(value: string): string {
		return shellQuote(value, this.shell.grammar);
	}
}
