import {createHash} from 'node:crypto';
import {mkdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import {encodeText, TsmenuError} from 'tsmenu';
import {damaged, formatStore, parseStore} from './format.js';
import {keyOf, type Memory} from './frecency.js';
import {reasonOf} from './reason.js';
import {replaceFile} from './replace-file.js';

const largestFile = 8 * 1024 * 1024;
/** Leaves room in a file name for the lock's endings. */
const longestName = 160;

/** With no slash and no dot left in it, a name stays in its folder and cannot pass for another's lock. */
function fileNameOf(name: string): string {
	const escaped = Buffer.from(encodeText(name)).toString('latin1')
		.replaceAll(/[^\w-]/g, byte => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`);
	return `${escaped.length > longestName ? `${escaped.slice(0, 64)}+${createHash('sha256').update(escaped).digest('hex')}` : escaped}.json`;
}

/** The file that holds the history of one name. */
export class Store {
	readonly file: string;

	constructor(name: string) {
		if (name === '') {
			throw new TsmenuError('the name of a history cannot be empty');
		}

		const {XDG_STATE_HOME = ''} = process.env;
		const state = path.isAbsolute(XDG_STATE_HOME) ? XDG_STATE_HOME : path.join(homedir(), '.local/state');
		this.file = path.join(state, 'tsmenu/history', fileNameOf(name));
	}

	/** Throws if the file is there and cannot be understood. */
	read(): Memory[] {
		const stats = statSync(this.file, {throwIfNoEntry: false});
		if (stats && (!stats.isFile() || stats.size > largestFile)) {
			throw damaged();
		}

		return stats ? parseStore(readFileSync(this.file, 'utf8')) : [];
	}

	async update(change: (memories: Memory[]) => Memory[]): Promise<void> {
		mkdirSync(path.dirname(this.file), {recursive: true, mode: 0o700});
		await replaceFile(this.file, () => formatStore(change(this.read())));
	}
}

async function forgetting(name: string, work: (store: Store) => unknown): Promise<void> {
	const store = new Store(name);
	try {
		await work(store);
	} catch (error) {
		throw new TsmenuError(`cannot forget: ${store.file}: ${reasonOf(error)}`);
	}
}

export async function forgetWords(name: string, texts: readonly string[]): Promise<void> {
	const keys = new Set(texts.map(text => keyOf(text)));
	const isKept = ({word}: Memory): boolean => !keys.has(word);
	await forgetting(name, async store => store.read().every(isKept) || store.update(memories => memories.filter(isKept)));
}

export async function forgetAll(name: string): Promise<void> {
	await forgetting(name, store => rmSync(store.file, {force: true}));
}
