// The text of a store, which docs/history.md describes.
import {type Memory} from './frecency.js';

const version = 1;

export const damaged = (): Error => new Error('it is damaged; remove it to start afresh');

function isMemory(value: unknown): value is Memory {
	const {word, score, time} = (value ?? {}) as Partial<Memory>;
	return typeof word === 'string' && Number.isFinite(score) && Number(score) >= 0 && Number.isFinite(time);
}

export function parseStore(text: string): Memory[] {
	let store: {version?: unknown; words?: unknown} | null;
	try {
		store = JSON.parse(text) as typeof store;
	} catch {
		throw damaged();
	}

	if (typeof store?.version === 'number' && store.version > version) {
		throw new Error(`it is in format ${store.version}, from a newer tsmenu`);
	}

	if (store?.version !== version || !Array.isArray(store.words) || !store.words.every(isMemory)) {
		throw damaged();
	}

	return store.words;
}

export function formatStore(memories: readonly Memory[]): string {
	return `{"version":${version},"words":[\n${memories.map(memory => JSON.stringify(memory)).join(',\n')}\n]}\n`;
}
