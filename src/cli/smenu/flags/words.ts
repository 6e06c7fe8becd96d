import {type Options} from '../../../options/options.js';
import {type Flag, type Topic} from '../flag.js';

type ListName = {[Name in keyof Options]-?: Options[Name] extends string[] | undefined ? Name : never}[keyof Options];

/** Adds the arguments to a list. `ifFirst` holds what this option decides by coming before its rival. */
function addTo(list: ListName, ifFirst: Options = {}): Pick<Flag, 'repeats' | 'apply'> {
	return {repeats: true, apply: ({values}, options) => ({...ifFirst, ...options, [list]: [...options[list] ?? [], ...values]})};
}

export const selecting: Topic = {
	title: 'What can be picked',
	options: [
		{
			names: '-i -in -inc -incl -include', operands: 'REGEX', ...addTo('include', {excludeFirst: false}),
			summary: 'Offer the words that match. Given before any -e, it offers only those.',
		},
		{
			names: '-e -ex -exc -excl -exclude', operands: 'REGEX', ...addTo('exclude', {excludeFirst: true}),
			summary: 'Show the words that match, but keep the cursor off them.',
		},
		{
			names: '-R -rs -rows -rows_select', operands: 'SELECTOR...', contexts: ['Columns', 'Lines'], ...addTo('rowRules', {rowsFirst: true}),
			summary: 'Include (i), exclude (e), align (l, r, c) or colour (a) rows, given as N, N-M or /regex/: e1,/total/ or a2-:3+b.',
		},
		{
			names: '-C -cs -cols -cols_select', operands: 'SELECTOR...', contexts: ['Columns'], ...addTo('columnRules', {rowsFirst: false}),
			summary: 'The same for columns.',
		},
		{
			names: '-al -align', operands: 'SELECTOR...', contexts: ['Columns'], ...addTo('alignRules'),
			summary: 'Align the single words that match: r/^[0-9]+$/.',
		},
	],
};

const operands = '/REGEX/TEXT/FLAGS';

export const rewriting: Topic = {
	title: 'Rewriting words',
	options: [
		{
			names: '-S -subst', operands, ...addTo('substitutions'),
			summary: 'Rewrite every word, as sed does. Flags: g every match, i any case, s stop here after a match, v only on the screen.',
		},
		{
			names: '-I -si -subst_included', operands, ...addTo('includedSubstitutions'),
			summary: 'Rewrite the selectable words, unless -S is given.',
		},
		{
			names: '-E -se -subst_excluded', operands, ...addTo('excludedSubstitutions'),
			summary: 'Rewrite the excluded words, unless -S is given.',
		},
		{
			names: '-ES -early_subst', operands, ...addTo('earlySubstitutions'),
			summary: 'Rewrite every word before any other option looks at it.',
		},
	],
};
