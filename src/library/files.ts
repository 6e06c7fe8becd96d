import {readdirSync, realpathSync, statSync} from 'node:fs';
import {unlessItFails} from '../errors.js';
import {decodeText, encodeText} from '../text/utf8.js';

export type WalkOptions = {
	/** Gives the folders. Unless `files` is set too, it gives them instead of the files. */
	readonly folders?: boolean;
	readonly files?: boolean;
	/**
	What becomes of a link to a folder: it is given but not entered (the default), taken for a folder, or left out.
	`follow` leaves out a link to a root or above one, and does not enter one that leads back along its own path.
	*/
	readonly links?: 'list' | 'follow' | 'omit';
	/** `false` passes over the folders whose names start with a dot. Such files are always given. */
	readonly hidden?: boolean;
	/** Where to start. Each path begins with its root, as that is written but for a leading `./`. */
	readonly roots?: readonly string[];
	/** The folders to pass over, by name or by the end of their path: `dist`, `docs/old`. */
	readonly skip?: readonly string[];
	/** Tells which paths under the roots to pass over too. A link is no folder here. */
	readonly omit?: (path: string, isFolder: boolean) => boolean;
	/** Whether a folder's path ends with a slash. */
	readonly slash?: boolean;
};

type Child = {readonly path: string; readonly isFolder: boolean; readonly isLink: boolean};

/** `start` is what the paths in it start with. `real` is its path without links, which is known only when they are followed. */
type Folder = {readonly start: string; readonly real: string; readonly parent?: Folder};

const usuallySkipped = ['.git', '.hg', '.svn', 'node_modules'];

const textOf = (bytes: string): string => (/[\x80-\xFF]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes);
const withSlash = (path: string): string => (path.endsWith('/') ? path : `${path}/`);

function childrenOf({start}: Folder): Child[] {
	// Node cannot give both types and names as bytes, but Latin-1 keeps the bytes too.
	const entries = unlessItFails(() => readdirSync(encodeText(start || '.'), {withFileTypes: true, encoding: 'latin1'})) ?? [];
	// Node sorts them, and Bun does not.
	entries.sort((a, b) => (a.name < b.name ? -1 : 1));
	return entries.map(entry => ({path: start + textOf(entry.name), isFolder: entry.isDirectory(), isLink: entry.isSymbolicLink()}));
}

const leadsToFolder = (path: string): boolean | undefined => unlessItFails(() => statSync(encodeText(path)).isDirectory());
const realFolder = (path: string): string => withSlash(textOf(unlessItFails(() => realpathSync.native(encodeText(path), 'latin1')) ?? ''));
const isWithin = (folder: Folder | undefined, real: string): boolean => folder !== undefined && (folder.real === real || isWithin(folder.parent, real));

/**
The paths under the current folder, nearest first, one folder's at a time.

By default it follows no links, and passes over the folders of version control and `node_modules`. It always passes over what cannot be read.
*/
export function * walkFiles(options: WalkOptions = {}): Generator<string[]> {
	const {folders = false, files = !folders, links = 'list', hidden = true, roots = ['.'], skip = usuallySkipped, omit, slash = false} = options;
	const endings = skip.filter(Boolean).map(name => (name.startsWith('/') ? {whole: '', end: name} : {whole: name, end: `/${name}`}));
	const isSkipped = (path: string): boolean =>
		(!hidden && /(?:^|\/)\.(?!\.$)[^/]+$/.test(path)) || endings.some(({whole, end}) => path === whole || path.endsWith(end));
	const realRoots = links === 'follow' ? roots.filter(root => leadsToFolder(root)).map(root => realFolder(root)) : [];
	const queue: Folder[] = [];

	/** Gives what stands for the entry in the list, and queues it if it is to be entered. */
	function meet({path, isFolder, isLink}: Child, parent?: Folder): string[] {
		const asFolder = folders ? [slash ? withSlash(path) : path] : [];
		if (!isFolder && !(isLink && (folders || links !== 'list') && leadsToFolder(path))) {
			return files ? [path] : [];
		}

		if (isLink && links !== 'follow') {
			return links === 'list' ? asFolder : [];
		}

		const real = links === 'follow' ? realFolder(path) : '';
		if (isSkipped(path) || (isLink && realRoots.some(root => root.startsWith(real)))) {
			return [];
		}

		if (!isLink || !isWithin(parent, real)) {
			queue.push({start: path === '.' ? '' : withSlash(path), real, parent});
		}

		return path === '.' ? [] : asFolder;
	}

	const ownPaths = roots.flatMap(root => {
		const isFolder = leadsToFolder(root);
		return isFolder === undefined ? [] : meet({path: root.replace(/^(?:\.\/+)+/, '').replace(/(?<=.)\/+$/, '') || '.', isFolder, isLink: false});
	});
	if (ownPaths.length > 0) {
		yield ownPaths;
	}

	for (const folder of queue) {
		yield childrenOf(folder).flatMap(entry => (omit?.(entry.path, entry.isFolder) ? [] : meet(entry, folder)));
	}
}
