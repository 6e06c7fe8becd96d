import {TsmenuError} from '../errors.js';
import {isRecord} from './results.js';
import {type Plugin} from './types.js';

export type Hook = Exclude<keyof Plugin, 'name' | 'caller'>;
type Shape = readonly [wanted: string, fits: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isKeys = (value: unknown): boolean => [value ?? []].flat().every(key => typeof key === 'string' && key !== '');
const aFunction: Shape = ['a function', isFunction];

function isPicker(value: unknown): boolean {
	return isRecord(value) && (value.plugin === undefined ? isRecord(value.options) : isFunction(value.plugin) && isRecord(value.options ?? {}));
}

const firstHooks = {
	searches: [
		'an array of searches, each with a name and a match or index function',
		value => Array.isArray(value) && value.every(method =>
			isRecord(method) && typeof method.name === 'string' && isKeys(method.key) && isFunction(method.match ?? method.index)),
	],
	actions: [
		'an object of actions, each with a run function',
		value => isRecord(value) && Object.values(value).every(action => isRecord(action) && isFunction(action.run)),
	],
	keys: ['an object of action names', value => isRecord(value) && Object.values(value).every(action => typeof action === 'string')],
	read: aFunction,
	preview: aFunction,
	attributes: aFunction,
	describe: aFunction,
	field: aFunction,
	priority: aFunction,
	picked: aFunction,
	decorate: aFunction,
} satisfies Partial<Record<Hook, Shape>>;

/** A function that needs more arguments than a hook is given was written for something else. */
const takes = (count: number) => (value: unknown): boolean => typeof value === 'function' && value.length <= count;

/** A plugin that is older than these may use their names for itself. So what does not fit is no fault, and no hook. */
const laterHooks: Readonly<Record<Exclude<Hook, keyof typeof firstHooks>, (value: unknown) => boolean>> = {
	pickers: value => isRecord(value) && Object.values(value).every(picker => isPicker(picker)),
	themes: value => isRecord(value) && Object.values(value).every(theme => isRecord(theme)),
	queryTerms: takes(2),
	sortOrder: takes(0),
	validatePicks: takes(1),
	openSource: takes(1),
	previewNothing: takes(1),
	describeCount: takes(2),
	onEvent: takes(2),
	onEnd: takes(1),
	notes: takes(0),
};

export const hookNames = [...Object.keys(firstHooks), ...Object.keys(laterHooks)] as Hook[];

/** Whether a value under this name would be taken for the hook. */
export function fitsHook(hook: Hook, value: unknown): boolean {
	return hook in laterHooks ? laterHooks[hook as keyof typeof laterHooks](value) : firstHooks[hook as keyof typeof firstHooks][1](value);
}

/** A plain object with only the plugin's hooks, which can be copied and changed. In them `this` is still the plugin. */
export function onlyHooksOf(plugin: Plugin): Plugin {
	const hooks = hookNames.flatMap((hook): Array<[Hook, unknown]> => {
		const value: unknown = plugin[hook];
		return fitsHook(hook, value) ? [[hook, typeof value === 'function' ? value.bind(plugin) : value]] : [];
	});
	return {name: plugin.name, ...Object.fromEntries(hooks)};
}

/** Gives the plugin as the core may use it. `source` names a thing that has no name of its own. */
export function checkPlugin(value: unknown, source: string): Plugin {
	if (typeof value === 'function' || value instanceof Promise) {
		throw new TsmenuError(`${source} is no plugin but ${value instanceof Promise ? 'a promise: await it' : 'a function: call it, as in plugins: [lsColors()]'}`);
	}

	if (!isRecord(value) || typeof value.name !== 'string' || value.name === '') {
		throw new TsmenuError(`${source} is no plugin: a plugin is an object with a name`);
	}

	for (const [hook, [wanted, fits]] of Object.entries(firstHooks)) {
		if (value[hook] !== undefined && !fits(value[hook])) {
			throw new TsmenuError(`plugin '${value.name}' has a bad ${hook} hook: it must be ${wanted}`);
		}
	}

	const hasOwnUse = hookNames.some(hook => value[hook] !== undefined && !fitsHook(hook, value[hook]));
	return hasOwnUse ? onlyHooksOf(value as Plugin) : value as Plugin;
}

/** What a plugin wants to be the only one to have. */
export type Claim = {readonly plugin: string; readonly hook: keyof Plugin; readonly what: string};

export function checkClaims(claims: readonly Claim[]): void {
	const owners = new Map<string, string>();
	for (const {plugin, hook, what} of claims) {
		if (owners.has(what)) {
			throw new TsmenuError(`plugin '${plugin}' claims ${what} in its ${hook} hook, and '${owners.get(what)}' has it already`);
		}

		owners.set(what, plugin);
	}
}
