// When the native engine, which backtracks and takes the first match it meets, may stand in for a POSIX one.
import {type Node, nodesOf} from './syntax.js';

const affordablePaths = 1e6;
/** Under a second's work. */
const bearableSteps = 1e8;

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

/** The steps along one of those ways, but for the turns of a repeat that it need not take, each of which is a way of its own. */
function steps(node: Node, length: number): number {
	switch (node.kind) {
		case 'set':
		case 'edge': return 1;
		case 'reference': return length;
		case 'group': return steps(node.body, length);
		case 'sequence': return node.items.reduce((sum, item) => sum + steps(item, length), 0) || 1;
		case 'choice': return node.items.reduce((most, item) => Math.max(most, steps(item, length)), 1);
		case 'repeat': return Math.max(1, node.min) * steps(node.body, length);
	}
}

/** The lengths of text up to which backtracking is sure to be quick, and sure to end soon. They are -1 if not even the empty text is. */
export function safeLengths(tree: Node): {quick: number; bearable: number} {
	const safe = {quick: -1, bearable: -1};
	for (let length = 1; ; length *= 2) {
		const ways = length * paths(tree, length);
		if (ways * steps(tree, length) > bearableSteps) {
			return safe;
		}

		safe.bearable = length;
		safe.quick = ways <= affordablePaths ? length : safe.quick;
	}
}

/** With no choice and one greedy repeat at most, the first match met is the longest, which is the one POSIX wants. */
export function firstIsLongest(tree: Node): boolean {
	const nodes = nodesOf(tree);
	return nodes.filter(node => node.kind === 'repeat' && node.min !== node.max).length <= 1 && nodes.every(node => node.kind !== 'choice');
}
