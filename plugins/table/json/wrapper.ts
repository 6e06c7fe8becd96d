// Many programs wrap their list in an object, as in {"total": 2, "items": […]}.
import {type Node} from 'jsonc-parser';
import {TsmenuError} from 'tsmenu';
import {keysOf, nodeAt, valuesOf} from './record.js';

type List = {readonly path: string; readonly items: readonly Node[]; readonly hasUsualName: boolean};

const usualName = /^(?:data|items|results?|records|rows|values?|entries|hits|nodes|list)$/i;

function listsIn(object: Node, prefix = ''): List[] {
	const keys = keysOf(object);
	return valuesOf(object).flatMap((node, place) => {
		const key = keys[place]!;
		if (node.type !== 'array') {
			return node.type === 'object' ? listsIn(node, `${prefix}.${key}`) : [];
		}

		const hasUsualName = usualName.test(key);
		const holdsRecords = node.children![0]?.type === 'object' || hasUsualName || (keys.length === 1 && prefix === '');
		return holdsRecords ? [{path: `${prefix}.${key}`, items: node.children!, hasUsualName}] : [];
	});
}

/** The records that an object stands for, if it is all of the input: those of its list, or else itself. `names` are the fields asked for. */
export function unwrap(object: Node, names: readonly string[]): readonly Node[] {
	const hasNames = (records: readonly Node[]): boolean => names.every(name => records.some(record => nodeAt(record, name)));
	const lists = listsIn(object);
	if (lists.length === 0 || (names.length > 0 && hasNames([object]) && !lists.some(({items}) => hasNames(items)))) {
		return [object];
	}

	const preferences = [({items}: List) => hasNames(items), ({items}: List) => items.length > 0, ({hasUsualName}: List) => hasUsualName];
	const best = preferences.reduce((left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left), lists);
	if (best.length > 1 && best[0]!.items.length > 0) {
		const paths = best.slice(0, 10).map(({path}) => path);
		throw new TsmenuError(`the input has several lists (${paths.join(', ')}); name a field that only one has, or pass it through jq ${paths[0]}`);
	}

	return best[0]!.items;
}
