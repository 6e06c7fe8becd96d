import packageJson from '../../../package.json' with {type: 'json'};
import {helpEntry, wrap} from '../help-text.js';
import {type Flag, flags, synonyms} from './flags.js';

export const version = `0.73.1 (tsmenu ${packageJson.version})`;

const introduction = [
	'This is tsmenu, standing in for fzf 0.73.1. It reads lines, narrows them as you type, and prints the ones that are picked.',
	'Options are read from the file FZF_DEFAULT_OPTS_FILE, then from FZF_DEFAULT_OPTS, then from the arguments. Most have an opposite that starts '
	+ 'with --no-. With no input, it lists the output of FZF_DEFAULT_COMMAND, or else the files under this folder.',
	'The status is 0 for a pick, 1 for no match, 2 for an error and 130 for leaving. docs/fzf.md in the package has the keys, the actions '
	+ 'and the differences from fzf.',
];

export function help(): string {
	const spellingsOf = (flag: Flag): string[] => [...flags.keys()].filter(name => flags.get(name) === flag)
		.flatMap(name => [...Object.keys(synonyms).filter(other => synonyms[other] === name), name]);
	const entries = [...new Set(flags.values())].map(flag => helpEntry(spellingsOf(flag), flag.operands, flag.summary));
	return ['Usage: fzf [OPTION...]', ...introduction.map(paragraph => wrap(paragraph.split(' '), '')), entries.join('\n')].join('\n\n');
}
