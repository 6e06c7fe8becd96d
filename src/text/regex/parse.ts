import {readBracket} from './bracket.js';
import {Scanner} from './scanner.js';
import {everything, type Node, whiteSpace, wordCharacters} from './syntax.js';

const mostRepeats = 32_767;
const deepestNesting = 200;

const escapes: Readonly<Record<string, Node>> = {
	'w': {kind: 'set', set: wordCharacters, negated: false},
	'W': {kind: 'set', set: wordCharacters, negated: true},
	's': {kind: 'set', set: whiteSpace, negated: false},
	'S': {kind: 'set', set: whiteSpace, negated: true},
	'b': {kind: 'edge', edge: 'wordEdge'},
	'B': {kind: 'edge', edge: 'noWordEdge'},
	'<': {kind: 'edge', edge: 'wordStart'},
	'>': {kind: 'edge', edge: 'wordEnd'},
	'`': {kind: 'edge', edge: 'start'},
	'\'': {kind: 'edge', edge: 'end'},
};

const symbols: Readonly<Record<string, Node>> = {
	'.': {kind: 'set', set: everything, negated: false},
	'^': {kind: 'edge', edge: 'start'},
	'$': {kind: 'edge', edge: 'end'},
};

const repeats: Readonly<Record<string, {min: number; max: number}>> = {
	'*': {min: 0, max: Infinity},
	'+': {min: 1, max: Infinity},
	'?': {min: 0, max: 1},
};

function literal(character: string): Node {
	const codePoint = character.codePointAt(0)!;
	return {kind: 'set', set: {ranges: [[codePoint, codePoint]], categories: []}, negated: false};
}

class Parser extends Scanner {
	readonly #closedGroups = new Set<number>();
	#groups = 0;

	constructor(pattern: string, readonly collates: boolean) {
		super(pattern);
	}

	choice(depth: number): Node {
		const items = [this.#sequence(depth)];
		while (this.skip('|')) {
			items.push(this.#sequence(depth));
		}

		return items.length === 1 ? items[0]! : {kind: 'choice', items};
	}

	#sequence(depth: number): Node {
		const items: Node[] = [];
		while (!this.ended && !this.sees('|') && !(depth > 0 && this.sees(')'))) {
			const atom = this.#atom(depth);
			items.push(atom.kind === 'edge' ? atom : this.#repeated(atom, depth));
		}

		return {kind: 'sequence', items};
	}

	#atom(depth: number): Node {
		const character = this.take('it ends too soon');

		switch (character) {
			case '*':
			case '+':
			case '?':
			case '{': return this.fail(`nothing comes before ${character} for it to repeat`);
			case '(': return this.#group(this.#deeper(depth));
			case '[': return readBracket(this, this.collates);
			case '\\': return this.#escape();
			default: return symbols[character] ?? literal(character);
		}
	}

	#group(depth: number): Node {
		const number = ++this.#groups;
		const body = this.choice(depth);
		this.#closedGroups.add(number);
		return this.skip(')') ? {kind: 'group', body} : this.fail('a ( is not closed');
	}

	#escape(): Node {
		const character = this.take('it ends with a backslash');
		if (!/[1-9]/.test(character)) {
			return escapes[character] ?? literal(character);
		}

		const group = Number(character);
		return this.#closedGroups.has(group) ? {kind: 'reference', group} : this.fail(`no group ${group} ends before \\${group}`);
	}

	/** Repeats stack: `a+?` is `(a+)?`. */
	#repeated(body: Node, depth: number): Node {
		const symbol = this.match(/[*+?{]/y)?.[0];
		return symbol === undefined ? body : this.#repeated({kind: 'repeat', body, ...repeats[symbol] ?? this.#count()}, this.#deeper(depth));
	}

	#count(): {min: number; max: number} {
		const [, low, comma, high] = this.match(/(?!\})(\d*)(,?)(\d*)\}/y) ?? this.fail('a { is not followed by a count and }');
		const min = Number(low);
		const max = comma ? Number(high || Infinity) : min;
		return min > max || (high ? max : min) > mostRepeats ? this.fail(`a count is reversed or above ${mostRepeats}`) : {min, max};
	}

	#deeper(depth: number): number {
		return depth < deepestNesting ? depth + 1 : this.fail(`it nests more than ${deepestNesting} deep`);
	}
}

/** Parses POSIX extended syntax with GNU's additions. */
export function parseRegex(pattern: string, collates: boolean): Node {
	return new Parser(pattern, collates).choice(0);
}
