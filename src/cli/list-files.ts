import {walkFiles, type WalkOptions} from '../library/files.js';
import {type WalkerOptions} from '../options/topics/walker.js';
import {type Batch} from '../plugin/types.js';

export function walkOptionsOf({walker, walkerRoot, walkerSkip}: WalkerOptions): WalkOptions {
	const has = (trait: string): boolean => walker?.split(',').includes(trait) === true;
	const traits: WalkOptions = {files: has('file'), folders: has('dir'), links: has('follow') ? 'follow' : 'omit', hidden: has('hidden'), slash: true};
	return {...walker === undefined ? {} : traits, roots: walkerRoot, skip: walkerSkip?.split(',')};
}

/** The words of a menu that has no input. */
export function * listFiles(options: WalkerOptions): Generator<Batch> {
	for (const paths of walkFiles(walkOptionsOf(options))) {
		yield {entries: paths.map(text => ({text}))};
	}
}
