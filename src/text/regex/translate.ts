import {type CharacterSet, type Edge, type Node, wordCharacters} from './syntax.js';

/** Where two engines' syntaxes differ. */
export type Dialect = {
	readonly codePoint: (hex: string) => string;
	readonly edge: (edge: Edge) => string;
	/** Whether a count on a single character becomes that many copies of it. */
	readonly writesCountsOut?: boolean;
};

function translateSet({ranges, categories}: CharacterSet, negated: boolean, dialect: Dialect): string {
	const write = (codePoint: number): string => dialect.codePoint(codePoint.toString(16));
	const members = [
		...ranges.map(([low, high]) => (low === high ? write(low) : `${write(low)}-${write(high)}`)),
		...categories.map(category => `\\p{${category}}`),
	];
	return `[${negated ? '^' : ''}${members.join('')}]`;
}

function translateRepeat({body, min, max}: Extract<Node, {kind: 'repeat'}>, dialect: Dialect): string {
	const once = translate(body, dialect);
	if (dialect.writesCountsOut && body.kind === 'set') {
		return once.repeat(min) + (max === Infinity ? `${once}*` : `${once}?`.repeat(max - min));
	}

	return `(?:${once}){${min},${max === Infinity ? '' : max}}`;
}

export function translate(node: Node, dialect: Dialect): string {
	switch (node.kind) {
		case 'set': return translateSet(node.set, node.negated, dialect);
		case 'edge': return dialect.edge(node.edge);
		case 'reference': return `(?:\\${node.group})`;
		case 'sequence': return node.items.map(item => translate(item, dialect)).join('');
		case 'choice': return node.items.map(item => translate(item, dialect)).join('|');
		case 'group': return `(${translate(node.body, dialect)})`;
		case 'repeat': return translateRepeat(node, dialect);
	}
}

export const javaScript: Dialect = {
	codePoint: hex => `\\u{${hex}}`,
	edge(edge) {
		// JavaScript's own \b knows only ASCII letters.
		const word = translateSet(wordCharacters, false, javaScript);
		const wordStart = `(?<!${word})(?=${word})`;
		const wordEnd = `(?<=${word})(?!${word})`;
		return {start: '^', end: '$', wordStart, wordEnd, wordEdge: `(?:${wordStart}|${wordEnd})`, noWordEdge: `(?!${wordStart}|${wordEnd})`}[edge];
	},
};

/** RE2 has one word edge, for ASCII letters, and no look-around to build the others from. */
export const re2: Dialect = {
	codePoint: hex => `\\x{${hex}}`,
	edge: edge => ({start: '^', end: '$', wordStart: '\\b', wordEnd: '\\b', wordEdge: '\\b', noWordEdge: '\\B'})[edge],
};
