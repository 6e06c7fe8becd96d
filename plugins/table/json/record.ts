// Values are cut from a record's own text, so that no number is ever rounded or spelled another way.
import {type Node, type ParseError, parseTree, printParseErrorCode} from 'jsonc-parser';
import {placeOfName, placeOfNumber} from '../fields.js';
import {brokenAt, lineFeedsIn} from '../limits.js';

const problems: Readonly<Record<string, string>> = {
	InvalidSymbol: 'this is no JSON value',
	InvalidNumberFormat: 'a number is malformed',
	UnexpectedEndOfNumber: 'a number is malformed',
	PropertyNameExpected: 'a name in double quotes is missing',
	ValueExpected: 'a value is missing',
	ColonExpected: 'a colon is missing',
	CommaExpected: 'a comma is missing',
	CloseBraceExpected: 'a } is missing',
	CloseBracketExpected: 'a ] is missing',
	InvalidCommentToken: 'JSON has no comments',
	UnexpectedEndOfString: 'a string is never closed',
	InvalidUnicode: 'a string has a bad escape',
	InvalidEscapeCharacter: 'a string has a bad escape',
	InvalidCharacter: 'a string has a control character',
};

/** `line` is where the text starts in the input. */
export function parseRecord(text: string, line = 1): Node {
	const errors: ParseError[] = [];
	const root = parseTree(text, errors, {disallowComments: true});
	const [first] = errors;
	if (first) {
		const {error, offset} = first;
		const place = Math.min(offset, text.trimEnd().length);
		const near = /^.{1,20}/u.exec(text.slice(place, place + 40))?.[0];
		const problem = problems[printParseErrorCode(error)] ?? 'a value should have ended';
		throw brokenAt(line + lineFeedsIn(text.slice(0, place)), `${problem}${near === undefined ? '' : `, at '${near}'`}`);
	}

	return root!;
}

export function onOneLine(json: string): string {
	return /\s/.test(json) ? json.replaceAll(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/gs, '$1') : json;
}

/** A string without its quotes, and anything else as it was written. */
export function textOf(node: Node | undefined, record: string): string {
	if (!node) {
		return '';
	}

	const written = node.type === 'string' ? node.value as string : record.slice(node.offset, node.offset + node.length);
	return node.children ? onOneLine(written) : written;
}

export function keysOf(node: Node): string[] {
	return node.type === 'object' ? node.children!.map(member => member.children![0]!.value as string) : [];
}

/** The values of an object or an array. A scalar is its own only value. */
export function valuesOf(node: Node): readonly Node[] {
	return node.type === 'object' ? node.children!.map(member => member.children![1]!) : node.children ?? [node];
}

function childOf(node: Node, name: string): Node | undefined {
	return node.children && valuesOf(node)[node.type === 'array' ? placeOfNumber(node.children.length, name) : placeOfName(keysOf(node), name)];
}

/** Follows a dotted path. A key may have dots in it too. */
export function nodeAt(node: Node, path: string): Node | undefined {
	let found = childOf(node, path);
	for (let dot = path.indexOf('.'); !found && dot !== -1; dot = path.indexOf('.', dot + 1)) {
		const child = childOf(node, path.slice(0, dot));
		found = child && nodeAt(child, path.slice(dot + 1));
	}

	return found;
}

/** The dotted paths of all that is in the objects of a record. */
export function pathsOf(node: Node): string[] {
	const values = valuesOf(node);
	return keysOf(node).flatMap((key, place) => [key, ...pathsOf(values[place]!).map(path => `${key}.${path}`)]);
}
