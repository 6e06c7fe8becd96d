import {parseAttribute} from '../../../text/attribute.js';
import {type Flag, type FlagContext, type Topic} from '../flag.js';
import {lookPrefixes, parseLooks, refuse, wholeNumber} from '../values.js';

const modeContexts: readonly FlagContext[] = ['Main', 'Tagging'];

export const layouts: Topic = {
	title: 'Layout',
	options: [
		{
			names: '-t -tab -tab_mode -tabulate_mode', operands: '[COLUMNS]', contexts: modeContexts, opens: 'Tabulations', excludes: ['-c', '-l'],
			summary: 'Show the words in a grid, with at most this many to a line.',
			apply: use => ({layout: 'grid', columns: use.values.map(value => wholeNumber(value, 1) ?? refuse(use, 'a number from 1', value))[0]}),
		},
		{
			names: '-c -col -col_mode -column', contexts: modeContexts, opens: 'Columns', excludes: ['-l'],
			summary: 'Keep the rows of the input, and align their words in columns.',
			apply: () => ({layout: 'columns'}),
		},
		{
			names: '-l -line -line_mode', contexts: modeContexts, opens: 'Lines',
			summary: 'Keep the rows of the input, without aligning them.',
			apply: () => ({layout: 'lines'}),
		},
		{
			names: '-w -wide -wide_mode', contexts: ['Columns', 'Tabulations'],
			summary: 'Give all columns one width. After -t COLUMNS, stretch them over the screen.',
			apply: () => ({wide: true}),
		},
		{
			names: '-g -gutter', operands: '[CHARACTERS]', contexts: ['Columns', 'Tabulations'],
			summary: 'Draw a line between columns, or these characters in turn, the last one repeating.',
			apply: ({values}) => ({gutter: values[0] ?? true}),
		},
		{
			names: '-n -lines -height', operands: '[LINES]',
			summary: 'Show at most this many lines instead of 5. Alone, or with 0, use the whole screen.',
			apply: use => ({height: wholeNumber(use.values[0] ?? '0') ?? refuse(use, 'a number of lines', use.values[0]!)}),
		},
		{
			names: '-m -msg -message -title', operands: 'TEXT',
			summary: 'Show a title. Inside it, \\[ATTR] changes the look.',
			apply: ({values}) => ({title: values[0]}),
		},
		{
			names: '-M -middle -center',
			summary: 'Centre the window and the title.',
			apply: () => ({center: true}),
		},
		{
			names: '-d -restore -delete -clean -delete_window -clean_window',
			summary: 'Erase the window at the end.',
			apply: () => ({erase: true}),
		},
		{
			names: '-q -no_bar -no_scroll_bar -no-scroll_bar',
			summary: 'Show no scroll bars.',
			apply: () => ({scrollBars: false}),
		},
		{
			names: '-hbar -hor_scroll_bar', contexts: ['Columns', 'Lines'],
			summary: 'Show the horizontal bar whenever any row is too wide.',
			apply: (_, {horizontalBar = 'always'}) => ({horizontalBar}),
		},
		{
			names: '-no_hbar -no_hor_scroll_bar', contexts: ['Columns', 'Lines'],
			summary: 'Never show the horizontal bar.',
			apply: () => ({horizontalBar: 'never'}),
		},
	],
};

export const looks: Topic = {
	title: 'Colours',
	options: [
		{
			names: '-a -attr -attributes', operands: 'ELEMENT:ATTR...',
			summary: `Set the look of parts of the window, as fg/bg,toggles: c:0/2,b. The elements are ${Object.keys(lookPrefixes).join(' ')}.`,
			apply: (use, options) => ({looks: {...options.looks, ...parseLooks(use)}}),
		},
		...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((level): Flag => ({
			names: `-${level} -l${level} -level${level}`, operands: 'REGEX [ATTR]', refusesExtra: true,
			summary: level === 1 ? 'Give the words that match the look of level 1, or this one. The lowest level to match wins.' : `The same for level ${level}.`,
			apply: ({values: [pattern, notation = '']}, {levels, looks}) => ({
				levels: {...levels, [level]: pattern!},
				looks: parseAttribute(notation) ? {...looks, [`level${level}`]: notation} : looks,
			}),
		})),
	],
};
