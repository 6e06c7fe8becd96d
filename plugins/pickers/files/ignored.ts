import type {Ignore} from 'ignore';
import {bytesOf, realPath, upwardsFrom} from '../user-file.js';
import {isTop, readRules, textIn, topAbove} from './repository.js';
import {Tracked} from './tracked.js';

/** The patterns of one file, as seen from a folder at or under its own. `way` leads from that to this, and ends with a slash. */
type Layer = {readonly patterns: Ignore; readonly way: string};

/** git matches bytes, and takes a CR for one like any other. Each becomes a private character, in which the library sees no blank and no line end. */
const byteByByte = (text: string): string =>
	text.replaceAll(/[^\0-\t\v\f\x0E-\x7F]+/g, run => Array.from(bytesOf(run), byte => String.fromCharCode(0xE000 + byte)).join(''));
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A folder that is being listed. */
type Folder = {
	/** The strongest comes first. */
	readonly layers: readonly Layer[];
	readonly ignoresCase: boolean;
	readonly tracked: Tracked | undefined;
	/** From the top of the repository, with a slash at its end. */
	readonly way: string;
	/** It is ignored, and was entered only for the tracked files in it. */
	readonly isIgnored: boolean;
};

const folderOf = (path: string): string => (path.includes('/') ? path.slice(0, path.lastIndexOf('/')) || '/' : '.');

function isMatched(layers: readonly Layer[], name: string): boolean {
	for (const {patterns, way} of layers) {
		const {ignored, unignored} = patterns.test(way + byteByByte(name));
		if (ignored || unignored) {
			return ignored;
		}
	}

	return false;
}

/**
Gives the test for what git would ignore, to be asked of a folder before it is of what is in there. No pattern hides a tracked file.

The folder where a walk starts is listed even if it is ignored itself, since somebody has gone there.
*/
export async function ignoredByGit(): Promise<(path: string, isFolder: boolean) => boolean> {
	const {default: ignore} = await import('ignore');
	const noPatterns = (ignoresCase: boolean): Ignore => ignore({ignorecase: ignoresCase, allowRelativePaths: true});
	const rulesOf = readRules(realPath('.'));

	function layerOf(text: string, ignoresCase: boolean): Layer[] {
		return text.trim() === '' ? [] : [{patterns: noPatterns(ignoresCase).add(text.split('\n').map(line => byteByByte(line))), way: ''}];
	}

	/** The library ignores all that is under an ignored folder, and cannot know that another file has let this one in again. */
	function deeper({patterns, way}: Layer, name: string, ignoresCase: boolean): Layer {
		const longer = `${way}${byteByByte(name)}/`;
		return {way: longer, patterns: patterns.ignores(longer) ? noPatterns(ignoresCase).add(patterns).add(`!/${longer.replaceAll(/[^/]+/g, '*')}`) : patterns};
	}

	function outermost(top: string | undefined): Folder {
		const {excludes, ignoresCase} = rulesOf(top);
		const tracked = top === undefined ? undefined : new Tracked(top, ignoresCase);
		return {layers: layerOf(excludes, ignoresCase), ignoresCase, tracked, way: '', isIgnored: false};
	}

	function inside(above: Folder, name: string): Folder {
		return {...above, layers: above.layers.map(layer => deeper(layer, name, above.ignoresCase)), way: `${above.way}${name}/`};
	}

	/** A repository inside another has only its own rules. */
	function open(path: string, above?: Folder): Folder {
		const top = isTop(path) ? path : undefined;
		const folder = above && !top ? inside(above, nameOf(path)) : outermost(top);
		return {...folder, layers: [...layerOf(textIn(`${path}/.gitignore`), folder.ignoresCase), ...folder.layers]};
	}

	function openAtStart(start: string): Folder {
		const paths = upwardsFrom(realPath(start));
		const count = paths.indexOf(topAbove(paths[0]!) ?? paths[0]!) + 1;
		return paths.slice(0, count).reduceRight<Folder | undefined>((above, path) => open(path, above), undefined)!;
	}

	const known = new Map<string, Folder>();
	/** The folders that have been let in, each with what it takes from the one that it is in. */
	const entered = new Map<string, Folder>();

	return (path, isFolder) => {
		const [parent, name] = [folderOf(path), nameOf(path)];
		const folder = known.get(parent) ?? (entered.has(parent) ? open(parent, entered.get(parent)) : openAtStart(parent));
		known.set(parent, folder);
		const entry = isFolder ? `${name}/` : name;
		const isIgnored = folder.isIgnored || isMatched(folder.layers, entry);
		if (isIgnored && !folder.tracked?.has(folder.way + entry)) {
			return true;
		}

		if (isFolder) {
			entered.set(path, {...folder, isIgnored});
		}

		return false;
	};
}
