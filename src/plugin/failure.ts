import {isTsmenuError, reasonFor, TsmenuError} from '../errors.js';
import {WrongResult} from './results.js';
import {type Plugin} from './types.js';

/** The plugins that a menu must outlive. When one of these fails, it has merely given no answer. */
export const expendable = new WeakSet<Plugin>();

/** The plugins that stand for a program's own functions, whose errors it gets back as they are. */
export const callersOwn = new WeakSet<Plugin>();

/** A plugin's own `TsmenuError` is already written for the user. Anything else is a fault, and names its source. */
function fail(plugin: Plugin, hook: keyof Plugin, cause: unknown): undefined {
	if (callersOwn.has(plugin)) {
		throw cause instanceof WrongResult ? new TsmenuError(`bad option ${hook.replace('Picks', '')}: ${cause.message}`) : cause;
	}

	if (!expendable.has(plugin)) {
		throw isTsmenuError(cause) ? cause : new TsmenuError(`plugin '${plugin.name}' failed in its ${hook} hook: ${reasonFor(cause)}`, 1, {cause});
	}
}

export function guard<Result>(plugin: Plugin, hook: keyof Plugin, call: () => Result): Result | undefined {
	try {
		return call();
	} catch (error) {
		return fail(plugin, hook, error);
	}
}

export function * guardSteps<Item>(plugin: Plugin, hook: keyof Plugin, open: () => Iterable<Item>): Generator<Item> {
	try {
		yield * open();
	} catch (error) {
		fail(plugin, hook, error);
	}
}

export async function guardAsync<Result>(plugin: Plugin, hook: keyof Plugin, call: () => Result): Promise<Awaited<Result> | undefined> {
	try {
		return await call();
	} catch (error) {
		return fail(plugin, hook, error);
	}
}

export async function * guardEach<Item>(plugin: Plugin, hook: keyof Plugin, open: () => AsyncIterable<Item>): AsyncGenerator<Item> {
	try {
		yield * open();
	} catch (error) {
		fail(plugin, hook, error);
	}
}
