import {type CommandOptions} from 'tsmenu';
import {readLines, textOfBytes} from '../read-lines.js';
import {descriptionOf} from './scripts.js';
import {unquote} from './unquote.js';

/** What watchtower means by its arguments. It would take a final newline for a part of the name. */
export const watchtowerMenu: CommandOptions = {
	plugins: [{
		name: 'watchtower',
		read: readLines(line => ({text: textOfBytes(unquote(line))})),
		describe: ({text}) => descriptionOf(text),
	}],
	separator: '\t',
	cancelStatus: 0,
};
