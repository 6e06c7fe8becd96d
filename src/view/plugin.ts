import {type Plugin} from '../hooks/plugin.js';
import {type Table} from '../layout/table.js';
import {type Element} from '../options/topics/looks.js';
import {type Theme} from './theme.js';

/** The looks that words get from their special level, else from their row or column. */
export function builtInAttributes(theme: Theme, currentTable: () => Table): Plugin {
	return {
		name: 'built-in attributes',
		attributes(word) {
			const table = currentTable();
			const index = table.words.indexAt(word.index);
			const level = table.words.level(index);
			return level > 0 ? theme.notations[`level${level}` as Element] : table.attribute(index);
		},
	};
}
