// Many programs wrap their list in an object, as in {"total": 2, "items": […]}.
import type {Node} from 'jsonc-parser';
import {TsmenuError} from 'tsmenu';
import {keysOf, nodeAt, valuesOf} from './record.js';

/** `isUsual` is for a list that has one of the usual names, and `isAllUsual` for one whose whole path has. */
export type List = {readonly path: string; readonly items: readonly Node[]; readonly isUsual: boolean; readonly isAllUsual: boolean};

/** With no list, the object is the record. `doubt` says what else could have been meant. */
export type Choice = {readonly list: List | undefined; readonly doubt?: string | undefined};

const usualName = /^(?:data|items|results?|records|rows|values?|entries|hits|nodes|list)$/i;
const aboutTheList = /^[@_]|total|count|page|next|prev|cursor|offset|limit|more|token|^(?:ok|success|status|errors?|kind|object|apiVersion|meta(?:data)?|links)$/i;

export function listsIn(object: Node, prefix = '', isUsualSoFar = true): List[] {
	const values = valuesOf(object);
	return keysOf(object).flatMap((key, place, keys) => {
		const node = values[place]!;
		const isUsual = usualName.test(key);
		if (node.type !== 'array') {
			return listsIn(node, `${prefix}.${key}`, isUsualSoFar && isUsual);
		}

		const holdsRecords = node.children![0]?.type === 'object' || isUsual || (keys.length === 1 && prefix === '');
		return holdsRecords ? [{path: `${prefix}.${key}`, items: node.children!, isUsual, isAllUsual: isUsualSoFar && isUsual}] : [];
	});
}

/** Whether all else in the object is about the list, as a count is. */
function holdsOnly(object: Node, path: string, prefix = ''): boolean {
	const values = valuesOf(object);
	return keysOf(object).every((key, place) => {
		const own = `${prefix}.${key}`;
		return own === path || (path.startsWith(`${own}.`) ? holdsOnly(values[place]!, path, own) : aboutTheList.test(key));
	});
}

const have = (records: readonly Node[], names: readonly string[]): boolean => names.every(name => records.some(record => nodeAt(record, name)));

function bestOf(lists: readonly List[], names: readonly string[]): List[] {
	const preferences = [({items}: List) => have(items, names), ({items}: List) => items.length > 0, ({isUsual}: List) => isUsual];
	return preferences.reduce((left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left), [...lists]);
}

/**
What an outermost object stands for. `names` are the fields asked for.

One of several is far more often a record than a page of records, and so has to show more to be unwrapped.
*/
export function choose(object: Node, names: readonly string[], isAlone: boolean): Choice {
	const all = listsIn(object);
	const isNamed = names.length > 0;
	const hasOwn = isNamed && have([object], names);
	const fitting = all.filter(({items}) => have(items, names) && items.length > 0);
	const lists = hasOwn
		? fitting.filter(({isAllUsual}) => isAllUsual && isAlone)
		: all.filter(list => isAlone || (isNamed && fitting.includes(list)) || ((list.isUsual || list.items.length === 0) && holdsOnly(object, list.path)));
	const [list, ...ties] = bestOf(lists, names);
	if (!list) {
		const rival = hasOwn ? all.find(other => other.isUsual && (other.items.length === 0 || fitting.includes(other))) : undefined;
		return {list, doubt: rival && `the object was read as one record; for its list, use --records ${rival.path}`};
	}

	if (ties.length > 0 && list.items.length > 0) {
		const paths = [list, ...ties].slice(0, 10).map(({path}) => path);
		throw new TsmenuError(`the input has several lists (${paths.join(', ')}); name a field that only one has, or choose as in --records ${paths[0]}`);
	}

	const rival = fitting.find(other => other !== list && !aboutTheList.test(other.path.split('.').at(-1)!));
	const isWrapper = isNamed || (list.isAllUsual && list.items[0]?.type === 'object') || holdsOnly(object, list.path);
	const other = rival ? `for ${rival.path}, use --records ${rival.path}` : 'for the object itself, use --records .';
	return {list, doubt: rival ?? !isWrapper ? `the records were taken from ${list.path}, and the rest left out; ${other}` : undefined};
}
