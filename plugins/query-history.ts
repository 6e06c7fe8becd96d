import {appendFileSync, readFileSync, statSync, truncateSync, writeFileSync} from 'node:fs';
import {decodeText, encodeText, type PluginAction, TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {reasonOf} from './history/reason.js';

/** One query to a line, oldest first, as fzf keeps them. A missing file is made. */
function read(file: string): string[] {
	const stats = statSync(file, {throwIfNoEntry: false});
	if (!stats) {
		appendFileSync(file, '', {mode: 0o600});
	}

	// A device may have no end.
	const text = !stats || stats.isCharacterDevice() ? '' : decodeText(readFileSync(file)).replaceAll(/^\n+|\n+$/g, '');
	return text === '' ? [] : text.split('\n');
}

function readAtStart(file: string): string[] {
	try {
		return read(file);
	} catch (error) {
		throw new TsmenuError(`cannot use the history file '${file}': ${reasonOf(error)}`);
	}
}

/** The file is written over and then cut, since on a full disk one that was emptied first would stay so. */
function save(file: string, queries: readonly string[]): void {
	const bytes = encodeText(queries.map(query => `${query}\n`).join(''));
	writeFileSync(file, bytes, {flag: 'r+'});
	if (statSync(file).size > bytes.length) {
		truncateSync(file, bytes.length);
	}
}

export default bundledPlugin<{file?: string; size?: number}>('query-history', ['file', 'size'], ({file, size = 1000}) => {
	// The last is the query that is being written. Edits last until the end, and are not saved.
	const queries = [...file === undefined ? [] : readAtStart(file), ''];
	let at = queries.length - 1;
	const recall = (lastAction: string, help: string, step: number): PluginAction => ({
		help,
		ignoresWords: () => true,
		run({query, perform}) {
			queries[at] = query;
			at = Math.max(0, Math.min(at + step, queries.length - 1));
			perform(`change-query:${queries[at]}`, {lastAction});
		},
	});

	return {
		name: 'query-history',
		actions: {
			'prev-history': recall('prev-history', 'an earlier query', -1),
			'next-history': recall('next-history', 'a later query', 1),
		},
		...file !== undefined && {keys: {'ctrl-p': 'prev-history', 'ctrl-n': 'next-history'}},
		onEnd({query}) {
			if (file === undefined || !query) {
				return;
			}

			try {
				// It is read again, since another menu may have added to it.
				save(file, [...read(file), query].slice(-Number(size)));
			} catch (error) {
				console.error(`tsmenu: the query is not remembered: ${file}: ${reasonOf(error)}`);
			}
		},
	};
});
