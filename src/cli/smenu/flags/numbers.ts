import {type Options} from '../../../options/options.js';
import {type NumberOptions} from '../../../options/topics/choosing.js';
import {characters} from '../../../text/utf8.js';
import {widthOf} from '../../../text/width.js';
import {type Application, nameOf, outsideTagging, type Topic} from '../flag.js';
import {abbreviated, refuse, wholeNumber} from '../values.js';

const sign = (text: string): string | undefined => (characters(text).length === 1 && widthOf(text) === 1 ? text : undefined);
const isFirstOf = (text: string, choices: readonly string[]): boolean | undefined =>
	(abbreviated(text, choices) ? choices[0]!.startsWith(text) : undefined);

/** For each letter of `-D`, what its value must be and what it sets. A bad value sets something to `undefined`. */
const items: Readonly<Record<string, readonly [wanted: string, set: (value: string) => NumberOptions]>> = {
	l: ['one character', value => ({left: sign(value)})],
	r: ['one character', value => ({right: sign(value)})],
	d: ['one character', value => ({printWith: sign(value)})],
	a: ['left or right', value => ({align: abbreviated(value, ['left', 'right'] as const)})],
	p: ['all or included', value => ({padExcluded: isFirstOf(value, ['all', 'included'])})],
	w: ['1 to 5', value => ({width: wholeNumber(value, 1, 5)})],
	n: ['1 to 5', value => ({digits: wholeNumber(value, 1, 5)})],
	s: ['a number', value => ({start: /^[+-]?\d/.test(value) ? wholeNumber(value, 0, 2 ** 31) ?? 1 : undefined})],
	o: ['a number, perhaps with a +', value => ({offset: wholeNumber(value.replace(/\+$/, '')), seek: value.endsWith('+')})],
	i: ['a number', value => ({skip: wholeNumber(value)})],
	h: ['keep, cut or trim', value => ({head: abbreviated(value, ['keep', 'cut', 'trim'] as const)})],
	f: ['yes or no', value => ({follow: isFirstOf(value, ['yes', 'no'])})],
	// This one acts on its siblings: see `isCancelled`.
	m: ['yes or no', value => (abbreviated(value, ['yes', 'no']) ? {} : {others: undefined})],
};

function parseItem(use: Application, item: string): NumberOptions {
	const [, letter = '', value = ''] = /^([a-z]):(.*)$/s.exec(item) ?? [];
	const [wanted, set] = items[letter] ?? refuse(use, `LETTER:VALUE, the letters being ${Object.keys(items).join(' ')}`, item);
	const changes = set(value);
	return Object.values<unknown>(changes).includes(undefined) ? refuse(use, `${wanted} after ${letter}:`, value) : changes;
}

/** Whether `-F` with `-D m:no` voids this `-N` or `-U`. */
function isCancelled({typed, siblings}: Application): boolean {
	const given = (name: string): boolean => siblings.some(({option}) => nameOf(option) === name);
	const missing = siblings.flatMap(({option, values}) => (nameOf(option) === '-D' ? values : [])).findLast(item => item.startsWith('m:'));
	return typed.length === 0 && given('-F') && missing?.startsWith('m:n') === true;
}

function addPatterns(list: 'only' | 'except', use: Application, {numbers}: Options): Options {
	const patterns = [...numbers?.[list] ?? [], ...use.typed.length > 0 ? use.typed : ['']];
	return isCancelled(use) ? {} : {numbers: {others: list === 'except', ...numbers, [list]: patterns}};
}

export const numbers: Topic = {
	title: 'Numbers',
	options: [
		{
			names: '-N -number', operands: '[REGEX...]', repeats: true, contexts: outsideTagging,
			summary: 'Number the words that match, or all of them. Typing a number goes to its word.',
			apply: (use, options) => addPatterns('only', use, options),
		},
		{
			names: '-U -unnumber', operands: '[REGEX...]', repeats: true, contexts: outsideTagging,
			summary: 'Leave the words that match without a number. Given before any -N, it numbers the rest.',
			apply: (use, options) => addPatterns('except', use, options),
		},
		{
			names: '-F -en -embedded_number', contexts: outsideTagging,
			summary: 'Take each number out of its word, from where -D n: o: i: says it is.',
			apply: (_, options) => ({numbers: {...options.numbers, embedded: true}}),
		},
		{
			names: '-D -data -options', operands: 'LETTER:VALUE...', contexts: outsideTagging, needs: ['-N', '-U', '-F'],
			summary: 'Tune the numbers: l: r: signs around them, a:left|right, w: width, s: first number, p:all|included words padded, '
				+ 'd: print the number and this character before a pick. For -F: n: digits, o: offset (N+ seeks a digit), i: characters dropped after, '
				+ 'h:keep|cut|trim the text before, f:yes|no count on from the last one, m:yes|no number words that have none.',
			apply: (use, options) => ({numbers: use.values.reduce((all, item) => ({...all, ...parseItem(use, item)}), options.numbers ?? {})}),
		},
	],
};
