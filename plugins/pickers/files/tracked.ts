// What a repository tracks, read from its index. That needs no git, which would also run the commands in a stranger's settings.
import {readFileSync} from 'node:fs';
import {bytesOf} from '../user-file.js';
import {gitFolderOf, sharedFolderOf, textIn} from './repository.js';

// In bytes. An entry has its times and sizes, its hash, its flags and its path.
const headerSize = 12;
const modeOffset = 24;
const hashOffset = 40;
const hasMoreFlags = 0x4000;
const submoduleMode = 0o160000;

/** A number in as many bytes as it needs, each but the last with its high bit set. */
function numberAt(index: Buffer, start: number): {value: number; end: number} {
	let [value, end] = [-1, start];
	do {
		value = ((value + 1) * 0x80) + (index.readUint8(end) & 0x7F);
	} while (index.readUint8(end++) >= 0x80);

	return {value, end};
}

/** The paths as Latin-1, a submodule's with a slash at its end. Those that a split index has dropped from its shared part are among them. */
function pathsIn(folder: string, file: string, hashSize: number): string[] {
	const index = readFileSync(bytesOf(`${folder}/${file}`));
	// From version 4, a path says how much of the last one to drop, and has no padding.
	const isCompact = index.readUint32BE(4) >= 4;
	const paths: string[] = [];
	let [at, path] = [headerSize, ''];
	for (let left = index.readUint32BE(8); left > 0; left--) {
		const flagsAt = at + hashOffset + hashSize;
		const pathAt = flagsAt + (index.readUint16BE(flagsAt) & hasMoreFlags ? 4 : 2);
		const {value: dropped, end: start} = isCompact ? numberAt(index, pathAt) : {value: path.length, end: pathAt};
		const end = index.indexOf(0, start);
		if (end === -1) {
			return paths;
		}

		path = path.slice(0, path.length - dropped) + index.toString('latin1', start, end);
		paths.push(index.readUint32BE(at + modeOffset) === submoduleMode ? `${path}/` : path);
		at = isCompact ? end + 1 : at + ((end - at + 8) & ~7);
	}

	const isSplit = file === 'index' && index.toString('latin1', at, at + 4) === 'link';
	return isSplit ? [...paths, ...pathsIn(folder, `sharedindex.${index.toString('hex', at + 8, at + 8 + hashSize)}`, hashSize)] : paths;
}

function trackedPaths(top: string): string[] {
	const hashSize = /^\s*objectformat\s*=\s*sha256/im.test(textIn(`${sharedFolderOf(top)}/config`)) ? 32 : 20;
	try {
		return pathsIn(gitFolderOf(top), 'index', hashSize);
	} catch {
		// Nothing was ever added, or the index is damaged.
		return [];
	}
}

/** The index is read when it is first needed. */
export class Tracked {
	#paths: ReadonlySet<string> | undefined;

	constructor(readonly top: string, readonly ignoresCase: boolean) {}

	/** Takes a path from the top. A folder's ends with a slash, and counts if anything in it does. */
	has(path: string): boolean {
		this.#paths ??= this.#read();
		return this.#paths.has(this.#fold(bytesOf(path).toString('latin1')));
	}

	#fold(path: string): string {
		return this.ignoresCase ? path.replaceAll(/[A-Z]+/g, letters => letters.toLowerCase()) : path;
	}

	#read(): Set<string> {
		const paths = new Set<string>();
		for (const tracked of trackedPaths(this.top)) {
			for (let path = this.#fold(tracked); path !== '' && !paths.has(path); path = path.slice(0, path.lastIndexOf('/', path.length - 2) + 1)) {
				paths.add(path);
			}
		}

		return paths;
	}
}
