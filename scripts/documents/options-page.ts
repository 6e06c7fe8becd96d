import {type Flag, spellingsOf} from '../../src/cli/smenu/flag.js';
import {allTopics} from '../../src/cli/smenu/flags/topics.js';
import {describe, introduction, synopsis} from '../../src/cli/smenu/help.js';
import {exitStatuses} from './statuses.js';

const topics = allTopics();
const prose = (text: string): string => text.replaceAll(/[\\|*_<[$]/g, '\\$&');
const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

function optionRow(option: Flag): string {
	const [name, ...others] = spellingsOf(option);
	return `| ${code([name, option.operands].join(' ').trim())} | ${prose(describe(option))} | ${others.map(other => code(other)).join(' ')} |`;
}

export function optionsPage(): string {
	return [
		'<!-- Made from the declarations in src/options and smenu\'s flags by `npm run generate`. -->\n# Options',
		`    ${synopsis}`,
		...introduction.map(paragraph => prose(paragraph)),
		...topics.map(({title, options}) => [`## ${title}\n`, '| Option | Meaning | Also spelled |', '|---|---|---|', ...options.map(option => optionRow(option))].join('\n')),
		['## Exit statuses\n', '| Status | Meaning |', '|---|---|', ...exitStatuses.map(([status, meaning]) => `| ${status} | ${prose(meaning)} |`)].join('\n'),
	].join('\n\n') + '\n';
}
