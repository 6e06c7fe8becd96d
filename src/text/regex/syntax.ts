export type Range = readonly [low: number, high: number];

/** Characters by code point and by Unicode general category. */
export type CharacterSet = {readonly ranges: readonly Range[]; readonly categories: readonly string[]};

export type Edge = 'start' | 'end' | 'wordStart' | 'wordEnd' | 'wordEdge' | 'noWordEdge';

/** A parsed regex. */
export type Node =
	| {readonly kind: 'set'; readonly set: CharacterSet; readonly negated: boolean}
	| {readonly kind: 'edge'; readonly edge: Edge}
	| {readonly kind: 'reference'; readonly group: number}
	| {readonly kind: 'sequence' | 'choice'; readonly items: readonly Node[]}
	| {readonly kind: 'group'; readonly body: Node}
	| {readonly kind: 'repeat'; readonly body: Node; readonly min: number; readonly max: number};

export const everything: CharacterSet = {ranges: [[0, 0x10FFFF]], categories: []};

const letters = ['L', 'Nl', 'Mc'];
const visible = ['L', 'M', 'N', 'P', 'S'];
const spaces: Range[] = [[0x20, 0x20], [0x1680, 0x1680], [0x2000, 0x2006], [0x2008, 0x200A], [0x205F, 0x205F], [0x3000, 0x3000]];

export const wordCharacters: CharacterSet = {ranges: [[0x5F, 0x5F]], categories: [...letters, 'Nd']};
export const whiteSpace: CharacterSet = {ranges: [[0x09, 0x0D], [0x2028, 0x2029], ...spaces], categories: []};

/** POSIX's `[:name:]` classes. */
export const namedClasses: ReadonlyMap<string, CharacterSet> = new Map<string, CharacterSet>([
	['alnum', {ranges: [], categories: [...letters, 'Nd']}],
	['alpha', {ranges: [], categories: letters}],
	['blank', {ranges: [[0x09, 0x09], ...spaces], categories: []}],
	['cntrl', {ranges: [], categories: ['Cc']}],
	['digit', {ranges: [[0x30, 0x39]], categories: []}],
	['graph', {ranges: [], categories: visible}],
	['lower', {ranges: [], categories: ['Ll']}],
	['print', {ranges: [], categories: [...visible, 'Zs']}],
	['punct', {ranges: [], categories: ['P', 'S']}],
	['space', whiteSpace],
	['upper', {ranges: [], categories: ['Lu', 'Lt']}],
	['xdigit', {ranges: [[0x30, 0x39], [0x41, 0x46], [0x61, 0x66]], categories: []}],
]);

/** How many characters and edges a regex would have with its counts written out. */
export function sizeOf(node: Node): number {
	if ('items' in node) {
		return node.items.reduce((sum, item) => sum + sizeOf(item), 0) || 1;
	}

	const copies = node.kind === 'repeat' ? Math.max(1, node.max === Infinity ? node.min : node.max) : 1;
	return 'body' in node ? copies * sizeOf(node.body) : 1;
}

/** A node and every node inside it. */
export function nodesOf(node: Node): Node[] {
	const children = 'items' in node ? node.items : [];
	return [node, ...'body' in node ? nodesOf(node.body) : children.flatMap(child => nodesOf(child))];
}
