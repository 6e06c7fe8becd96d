import {appendFileSync, readFileSync, writeFileSync} from 'node:fs';
import {decodeText, encodeText, type PluginAction, TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

/** One query to a line, oldest first, as fzf keeps them. A missing file is made. */
function read(file: string): string[] {
	try {
		appendFileSync(file, '', {mode: 0o600});
		const text = decodeText(readFileSync(file)).replaceAll(/^\n+|\n+$/g, '');
		return text === '' ? [] : text.split('\n');
	} catch (error) {
		throw new TsmenuError(`cannot use the history file '${file}': ${/: ([^,]+),/.exec((error as Error).message)?.[1]}`);
	}
}

export default bundledPlugin<{file?: string; size?: number}>('query-history', ['file', 'size'], ({file, size = 1000}) => {
	// The last is the query that is being written. Edits last until the end, and are not saved.
	const queries = [...file === undefined ? [] : read(file), ''];
	let at = queries.length - 1;
	const recall = (help: string, step: number): PluginAction => ({
		help,
		run({query, perform}) {
			queries[at] = query;
			at = Math.max(0, Math.min(at + step, queries.length - 1));
			perform(`change-query:${queries[at]}`);
		},
	});

	return {
		name: 'query-history',
		actions: {'prev-history': recall('an earlier query', -1), 'next-history': recall('a later query', 1)},
		...file !== undefined && {keys: {'ctrl-p': 'prev-history', 'ctrl-n': 'next-history'}},
		onEnd({query}) {
			// It is read again, since another menu may have added to it.
			if (file !== undefined && query) {
				writeFileSync(file, encodeText([...read(file), query].slice(-Number(size)).map(line => `${line}\n`).join('')));
			}
		},
	};
});
