import {isTsmenuError, reasonFor, TsmenuError} from '../errors.js';
import {type Plugin} from './plugin.js';

/** A plugin's own `TsmenuError` is already written for the user. Anything else is a fault, and names its source. */
function hookFailure(plugin: Plugin, hook: keyof Plugin, cause: unknown): Error {
	return isTsmenuError(cause) ? cause : new TsmenuError(`plugin '${plugin.name}' failed in its ${hook} hook: ${reasonFor(cause)}`, 1, {cause});
}

export function guard<Result>(plugin: Plugin, hook: keyof Plugin, call: () => Result): Result {
	try {
		return call();
	} catch (error) {
		throw hookFailure(plugin, hook, error);
	}
}

export async function guardAsync<Result>(plugin: Plugin, hook: keyof Plugin, call: () => Result): Promise<Awaited<Result>> {
	try {
		return await call();
	} catch (error) {
		throw hookFailure(plugin, hook, error);
	}
}

export async function * guardEach<Item>(plugin: Plugin, hook: keyof Plugin, open: () => AsyncIterable<Item>): AsyncGenerator<Item> {
	try {
		yield * open();
	} catch (error) {
		throw hookFailure(plugin, hook, error);
	}
}
