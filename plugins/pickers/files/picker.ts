import {TsmenuError, type WalkOptions} from 'tsmenu';
import {type BundledPicker} from '../bundled-picker.js';
import {previewFile} from './excerpt.js';
import {unignoredFiles} from './walk.js';

async function * listed(walk: WalkOptions): AsyncGenerator<string> {
	let count = 0;
	for await (const paths of unignoredFiles(walk)) {
		count += paths.length;
		yield paths.map(path => `${path}\0`).join('');
	}

	if (count === 0) {
		throw new TsmenuError(`there are no files under ${walk.roots?.join(' or ') ?? 'this folder'}, or all are ignored`);
	}
}

export const files: BundledPicker = {
	description: 'a file under this folder that git does not ignore',
	open: ({walk, source}) => ({
		// Another source gives lines.
		options: {scheme: 'path', ...source === undefined && {read0: true}},
		plugin: () => ({name: 'files picker', openSource: () => listed(walk), preview: async ({text}, context) => previewFile(text, context)}),
	}),
};
