import {nearName} from '../text/nearest.js';
import {fitsHook, type Hook, hookNames} from './check.js';
import {type Plugin} from './types.js';

const searchFields = ['key', 'narrows', 'forgiving', 'match', 'matchAt', 'index'];

/** The keys, those of a class among them, that are close to a real one which the object lacks. Any other is the plugin's own affair. */
function nearMisses(object: object, real: readonly string[]): Array<[typed: string, meant: string]> {
	const prototype = Object.getPrototypeOf(object) as object | null;
	const keys = [...Object.keys(object), ...prototype && prototype !== Object.prototype ? Object.getOwnPropertyNames(prototype) : []];
	return keys.filter(key => key !== 'name' && !real.includes(key)).flatMap((key): Array<[string, string]> => {
		const meant = nearName(key, real);
		return meant === undefined || meant in object ? [] : [[key, meant]];
	});
}

/** A line for each hook, or part of one, that would be passed over for its spelling. */
export function misspellings(plugin: Plugin): string[] {
	const line = (what: string, [typed, meant]: [string, string]): string => `plugin '${plugin.name}' has an unknown ${what} '${typed}'; did you mean ${meant}?`;
	const couldBeHook = ([typed, meant]: [string, string]): boolean => fitsHook(meant as Hook, Reflect.get(plugin, typed));
	return [
		...nearMisses(plugin, hookNames).filter(miss => couldBeHook(miss)).map(miss => line('hook', miss)),
		...(plugin.searches ?? []).flatMap(search => nearMisses(search, searchFields)).map(miss => line('search field', miss)),
		...Object.values(plugin.actions ?? {}).flatMap(action => nearMisses(action, ['help', 'run'])).map(miss => line('action field', miss)),
	];
}
