import {type FlagContext, type Topic} from '../flag.js';
import {initial, parseLimits} from '../values.js';

const withRows: readonly FlagContext[] = ['Columns', 'Lines', 'Tabulations'];

export const input: Topic = {
	title: 'Reading words',
	options: [
		{
			names: '-W -ws -wd -word_delimiters -word_separators', operands: 'CHARACTERS',
			summary: 'Split words at these characters instead of at spaces, tabs and newlines.',
			apply: ({values}) => ({wordDelimiters: values[0]}),
		},
		{
			names: '-L -ls -ld -line-delimiters -line_separators', operands: 'CHARACTERS', contexts: withRows,
			summary: 'End rows at these characters instead of at newlines. They split words too.',
			apply: ({values}) => ({lineDelimiters: values[0]}),
		},
		{
			names: '-A -fc -first_column', operands: 'REGEX', contexts: withRows,
			summary: 'Start a row at each word that matches.',
			apply: ({values}) => ({firstInRow: values[0]}),
		},
		{
			names: '-Z -lc -last_column', operands: 'REGEX', contexts: withRows,
			summary: 'End the row after each word that matches.',
			apply: ({values}) => ({lastInRow: values[0]}),
		},
		{
			names: '-Q -ignore_quotes',
			summary: 'Take quotes as ordinary characters.',
			apply: () => ({quotes: false}),
		},
		{
			names: '-z -zap -zap-glyphs -zap_glyphs', operands: 'CHARACTERS',
			summary: 'Drop these characters from the input.',
			apply: ({values}) => ({zap: values[0]}),
		},
		{
			names: '-. -dot -invalid', operands: 'CHARACTER',
			summary: 'Replace invalid and unprintable characters with this one, in the picks too.',
			apply: ({typed}) => ({substitute: initial(typed[0])}),
		},
		{
			names: '-b -blank',
			summary: 'Replace unprintable characters with spaces.',
			apply: () => ({blankControls: true}),
		},
		{
			names: '-sb -sbw -show_blank_words', operands: '[CHARACTER]',
			summary: 'Keep words made of spaces, with this character, or _, for each space.',
			apply: ({typed}) => ({showBlanks: initial(typed[0]) ?? '_'}),
		},
		{
			names: '-lim -limits', operands: 'LETTER:N...', repeats: true,
			summary: 'Set the most words (w:), characters in a word (l:), columns (c:) and bytes of input (b:).',
			apply: (use, {limits}) => ({limits: {...limits, ...parseLimits(use)}}),
		},
	],
};
