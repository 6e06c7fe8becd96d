import {type Batch} from '../hooks/plugin.js';
import {walkFiles, type WalkOptions} from '../library/files.js';
import {type WalkerOptions} from '../options/topics/walker.js';

function traitsOf(walker: string): WalkOptions {
	const has = (trait: string): boolean => walker.split(',').includes(trait);
	return {files: has('file'), folders: has('dir'), links: has('follow') ? 'follow' : 'omit', hidden: has('hidden'), slash: true};
}

/** The words of a menu that has no input. */
export function * listFiles({walker, walkerRoot, walkerSkip}: WalkerOptions): Generator<Batch> {
	for (const paths of walkFiles({...walker === undefined ? {} : traitsOf(walker), roots: walkerRoot, skip: walkerSkip?.split(',')})) {
		yield {entries: paths.map(text => ({text}))};
	}
}
