import {TsmenuError} from '../errors.js';
import {type Plugin} from './plugin.js';
import {isRecord} from './results.js';

type Shape = readonly [wanted: string, fits: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isKeys = (value: unknown): boolean => [value ?? []].flat().every(key => typeof key === 'string' && key !== '');
const aFunction: Shape = ['a function', isFunction];

const shapes: Readonly<Record<Exclude<keyof Plugin, 'name' | 'caller'>, Shape>> = {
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
	pickers: [
		'an object of pickers, each with options or a plugin function',
		value => isRecord(value) && Object.values(value).every(picker =>
			isRecord(picker) && (picker.plugin === undefined ? isRecord(picker.options) : isFunction(picker.plugin) && isRecord(picker.options ?? {}))),
	],
	read: aFunction,
	preview: aFunction,
	attributes: aFunction,
	describe: aFunction,
	field: aFunction,
	priority: aFunction,
	queryTerms: aFunction,
	sortOrder: aFunction,
	validatePicks: aFunction,
	openSource: aFunction,
	previewNothing: aFunction,
	describeCount: aFunction,
	onEvent: aFunction,
	onEnd: aFunction,
	notes: aFunction,
	picked: aFunction,
	decorate: aFunction,
};

export const hookNames = Object.keys(shapes);
export const functionHooks = Object.entries(shapes).filter(([, shape]) => shape === aFunction).map(([hook]) => hook);

/** `source` names a thing that has no name of its own. */
export function checkPlugin(value: unknown, source: string): Plugin {
	if (typeof value === 'function' || value instanceof Promise) {
		throw new TsmenuError(`${source} is no plugin but ${value instanceof Promise ? 'a promise: await it' : 'a function: call it, as in plugins: [lsColors()]'}`);
	}

	if (!isRecord(value) || typeof value.name !== 'string' || value.name === '') {
		throw new TsmenuError(`${source} is no plugin: a plugin is an object with a name`);
	}

	for (const [hook, [wanted, fits]] of Object.entries(shapes)) {
		if (value[hook] !== undefined && !fits(value[hook])) {
			throw new TsmenuError(`plugin '${value.name}' has a bad ${hook} hook: it must be ${wanted}`);
		}
	}

	return value as Plugin;
}

/** What a plugin wants to be the only one to have. */
export type Claim = {readonly plugin: string; readonly hook: keyof Plugin; readonly what: string};

export function checkClaims(claims: readonly Claim[]): void {
	const owners = new Map<string, string>();
	for (const {plugin, hook, what} of claims) {
		const owner = owners.get(what);
		if (owner !== undefined) {
			throw new TsmenuError(`plugin '${plugin}' claims ${what} in its ${hook} hook, and '${owner}' has it already`);
		}

		owners.set(what, plugin);
	}
}
