import packageJson from '../../package.json' with {type: 'json'};
import {type Flag, spellingsOf} from '../../src/cli/smenu/flag.js';
import {allTopics} from '../../src/cli/smenu/flags/topics.js';
import {describe, introduction, synopsis} from '../../src/cli/smenu/help.js';
import {exitStatuses} from './statuses.js';

const topics = allTopics();
const escape = (text: string): string => text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replace(/^[.']/, '\\&$&');
const item = (tag: string, text: string): string[] => ['.TP', tag, escape(text)];

function optionItem(option: Flag): string[] {
	const spellings = spellingsOf(option).map(spelling => `\\fB${escape(spelling)}\\fR`).join(', ');
	return item(spellings + (option.operands ? ` \\fI${escape(option.operands)}\\fR` : ''), describe(option));
}

export function manPage(): string {
	return [
		`.TH TSMENU 1 "" "tsmenu ${packageJson.version}" "User Commands"`,
		'.nh',
		'.ad l',
		'.SH NAME',
		'tsmenu \\- pick words in the terminal',
		'.SH SYNOPSIS',
		escape(synopsis),
		'.SH DESCRIPTION',
		introduction.map(paragraph => escape(paragraph)).join('\n.PP\n'),
		'.SH OPTIONS',
		...topics.flatMap(({title, options}) => [`.SS ${title}`, ...options.flatMap(option => optionItem(option))]),
		'.SH EXIT STATUS',
		...exitStatuses.flatMap(([status, meaning]) => item(`\\fB${status}\\fR`, meaning)),
		'.SH SEE ALSO',
		'The manual, in the docs folder of the package.',
		'',
	].join('\n');
}
