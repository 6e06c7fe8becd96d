// When the native engine, which backtracks and takes the first match it meets, may stand in for a POSIX one.
import {type Node, walk} from './syntax.js';

const affordablePaths = 1e6;

/** An upper bound on the ways in which a node can match at one place in a text of this length. */
function paths(node: Node, length: number): number {
	switch (node.kind) {
		case 'set':
		case 'edge':
		case 'reference': return 1;
		case 'group': return paths(node.body, length);
		case 'sequence': return node.items.reduce((product, item) => product * paths(item, length), 1);
		case 'choice': return node.items.reduce((sum, item) => sum + paths(item, length), 0);
		case 'repeat': {
			const most = Math.min(node.max, node.min + length);
			return (most - node.min + 1) * (paths(node.body, length) ** most);
		}
	}
}

/** The length up to which no text can make backtracking slow. */
export function longestSafeText(tree: Node): number {
	let safe = 0;
	for (let length = 1; length * paths(tree, length) <= affordablePaths; length *= 2) {
		safe = length;
	}

	return safe;
}

/** With no choice and one greedy repeat at most, the first match met is the longest, which is the one POSIX wants. */
export function firstIsLongest(tree: Node): boolean {
	const nodes = [...walk(tree)];
	const flexible = nodes.filter(node => node.kind === 'repeat' && node.min !== node.max);
	return flexible.length <= 1 && nodes.every(node => node.kind !== 'choice');
}

export function hasWordEdge(tree: Node): boolean {
	return [...walk(tree)].some(node => node.kind === 'edge' && node.edge !== 'start' && node.edge !== 'end');
}
