import packageJson from '../../../package.json' with {type: 'json'};
import {helpEntry, wrap} from '../help-text.js';
import {type Flag, type FlagContext, type Information, isValidIn, nameOf, spellingsOf, type Topic} from './flag.js';
import {flagsIn} from './flags/topics.js';
import {openersOf} from './lookup.js';

const smenuVersion = '1.5.0';

export const synopsis = 'tsmenu [OPTION...] [FILE]';

export const introduction = [
	'Shows the words of FILE, or of the standard input, and prints the ones that are picked. '
	+ 'Move with the arrows or hjkl, search with /, pick with Enter and quit with q. ? lists all the keys.',
	'The options -c, -l, -t, -T and -P each open a context, and some options are valid only in one. '
	+ 'An option that does not belong there closes it. Options can be joined (-Md) and glued to their argument (-n5). '
	+ 'A name written with two dashes is never split. -- ends the options.',
];

/** The summary, with where and how often the option may be given. */
export function describe({summary, contexts, repeats}: Flag): string {
	const place = contexts && !contexts.includes('Main') ? `Only after ${openersOf(contexts)}.` : '';
	return [summary, place, repeats ? 'May be repeated.' : ''].filter(Boolean).join(' ');
}

function help(topics: readonly Topic[], context?: FlagContext): string {
	const sections = topics
		.map(({title, options}) => ({title, options: options.filter(option => !context || isValidIn(option, context))}))
		.filter(({options}) => options.length > 0)
		.map(({title, options}) => [`${title}:`, ...options.map(option => helpEntry(spellingsOf(option), option.operands, describe(option)))].join('\n'));
	const scope = context ? [`These are the options of the context ${context}. --help shows them all.`] : [];
	return [`Usage: ${synopsis}`, ...introduction.map(paragraph => wrap(paragraph.split(' '), '')), ...scope, ...sections].join('\n\n');
}

export function usage(topics: readonly Topic[], context: FlagContext): string {
	const forms = flagsIn(topics).filter(option => isValidIn(option, context)).map(option => `[${[nameOf(option), option.operands].join(' ').trim()}]`);
	const opener = context === 'Main' ? [] : [`(${openersOf([context])})`];
	return wrap(['Usage: tsmenu', ...opener, ...forms, '[FILE]'], '  ', '');
}

/** What an option such as `-h` prints. */
export const answers: Readonly<Record<Information, (topics: readonly Topic[], context: FlagContext) => string>> = {
	help,
	'long-help': topics => help(topics),
	usage,
	'version': () => `Version: ${smenuVersion}`,
	'own-version': () => `tsmenu ${packageJson.version}, a drop-in for smenu ${smenuVersion}`,
	'copyright': () => 'Copyright the tsmenu authors, under the MIT licence. It follows the interface of smenu, by Pierre Gentile.',
};
