import {type CommandOptions, type Entry} from 'tsmenu';
import {readLines, textOfBytes} from '../read-lines.js';

const reset = '\u001B[0m';
const leadingColors = /^(?:\u001B\[[\d;:]*m)*/;

/** Only the sequences around a name are clifm's. One inside it belongs to the name. */
function entryOf(bytes: string): Entry {
	const line = textOfBytes(bytes);
	const colors = leadingColors.exec(line)?.[0] ?? '';
	const text = line.slice(colors.length, line.endsWith(reset) ? -reset.length : undefined);
	return {text, label: colors + text.replaceAll('\u001B', '^[') + reset};
}

/** What clifm means by its arguments. It takes status 0 without a pick as "keep the common prefix". */
export const clifmMenu: CommandOptions = {
	plugins: [{name: 'clifm', read: readLines(entryOf)}],
	ansi: true,
	separator: '\n',
	cancelStatus: 0,
	erase: true,
};
