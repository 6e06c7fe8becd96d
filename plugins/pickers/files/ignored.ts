import type {Ignore} from 'ignore';
import {bytesOf, realPath, upwardsFrom} from '../user-file.js';
import {isTop, readExcludes, textIn, topAbove} from './repository.js';

/** The patterns of one file, as seen from a folder at or under its own. `way` leads from that to this, and ends with a slash. */
type Layer = {readonly patterns: Ignore; readonly way: string};

/** git matches bytes, and takes a CR for one like any other. Each becomes a private character, in which the library sees no blank and no line end. */
const byteByByte = (text: string): string =>
	text.replaceAll(/[^\0-\t\v\f\x0E-\x7F]+/g, run => Array.from(bytesOf(run), byte => String.fromCharCode(0xE000 + byte)).join(''));
const nameOf = (path: string): string => byteByByte(path.slice(path.lastIndexOf('/') + 1));

/**
Gives the test for what git would ignore, to be asked of a folder before it is of what is in there.

The folder where a walk starts is listed even if it is ignored itself, since somebody has gone there.
*/
export async function ignoredByGit(): Promise<(path: string, isFolder: boolean) => boolean> {
	const {default: ignore} = await import('ignore');
	const noPatterns = (): Ignore => ignore({ignorecase: false, allowRelativePaths: true});
	const layerOf = (text: string): Layer[] => (text.trim() === '' ? [] : [{patterns: noPatterns().add(text.split('\n').map(line => byteByByte(line))), way: ''}]);
	const excludes = readExcludes(realPath('.'));

	/** The library ignores all that is under an ignored folder, and cannot know that another file has let this one in again. */
	function deeper({patterns, way}: Layer, name: string): Layer {
		const longer = `${way}${name}/`;
		return {way: longer, patterns: patterns.ignores(longer) ? noPatterns().add(patterns).add(`!/${longer.replaceAll(/[^/]+/g, '*')}`) : patterns};
	}

	/** The strongest comes first. A repository inside another has only its own. */
	function layersIn(folder: string, above?: readonly Layer[]): Layer[] {
		const top = isTop(folder) ? folder : undefined;
		const inherited = above && !top ? above.map(layer => deeper(layer, nameOf(folder))) : layerOf(excludes(top));
		return [...layerOf(textIn(`${folder}/.gitignore`)), ...inherited];
	}

	function layersAtStart(start: string): Layer[] {
		const folders = upwardsFrom(realPath(start));
		const count = folders.indexOf(topAbove(folders[0]!) ?? folders[0]!) + 1;
		return folders.slice(0, count).reduceRight<Layer[] | undefined>((above, folder) => layersIn(folder, above), undefined)!;
	}

	const known = new Map<string, readonly Layer[]>();
	const folderOf = (path: string): string => (path.includes('/') ? path.slice(0, path.lastIndexOf('/')) || '/' : '.');
	/** The folders that have been let in, each with the layers of the one that it is in. */
	const entered = new Map<string, readonly Layer[]>();

	return (path, isFolder) => {
		const [folder, name] = [folderOf(path), nameOf(path)];
		const layers = known.get(folder) ?? (entered.has(folder) ? layersIn(folder, entered.get(folder)) : layersAtStart(folder));
		known.set(folder, layers);
		for (const {patterns, way} of layers) {
			const {ignored, unignored} = patterns.test(way + name + (isFolder ? '/' : ''));
			if (ignored) {
				return true;
			}

			if (unignored) {
				break;
			}
		}

		if (isFolder) {
			entered.set(path, layers);
		}

		return false;
	};
}
