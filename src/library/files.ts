import {readdirSync, statSync} from 'node:fs';
import {decodeText, encodeText} from '../text/utf8.js';

const skipped = new Set(['.git', '.hg', '.svn', 'node_modules']);

export type WalkOptions = {
	/** Gives the folders, and the links to folders, instead of the files. */
	readonly folders?: boolean;
};

function entriesOf(folder: string): Array<{name: string; isFolder: boolean; isLink: boolean}> {
	try {
		// Node cannot give both types and names as bytes, but Latin-1 keeps the bytes too.
		return readdirSync(encodeText(folder || '.'), {withFileTypes: true, encoding: 'latin1'})
			.map(entry => ({name: decodeText(Buffer.from(entry.name, 'latin1')), isFolder: entry.isDirectory(), isLink: entry.isSymbolicLink()}));
	} catch {
		return [];
	}
}

function leadsToFolder(path: string): boolean {
	try {
		return statSync(Buffer.from(encodeText(path))).isDirectory();
	} catch {
		return false;
	}
}

/**
The paths under the current folder, nearest first, one folder's at a time.

It follows no links, and passes over what cannot be read, the folders of version control and `node_modules`.
*/
export function * walkFiles({folders = false}: WalkOptions = {}): Generator<string[]> {
	const queue = [''];
	for (const folder of queue) {
		const entries = entriesOf(folder).filter(({name, isFolder}) => !isFolder || !skipped.has(name));
		for (const {name} of entries.filter(({isFolder}) => isFolder)) {
			queue.push(`${folder}${name}/`);
		}

		const wanted = entries.filter(({name, isFolder, isLink}) => (folders ? isFolder || (isLink && leadsToFolder(folder + name)) : !isFolder));
		yield wanted.map(({name}) => folder + name);
	}
}
