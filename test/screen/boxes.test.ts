import test from 'ava';
import {count, open} from '../harness/menu.js';

const panel = (args, size = {columns: 12, rows: 40}) => open(count(100), `--narrow --list-border sharp ${args}`, size);

/** For each row, every `foreground/background` of its lines, and every background. */
function colorsOf(menu) {
	return menu.frame().rows.map(runs => ({
		lines: [...new Set(runs.filter(({text}) => /^[┌└├│]/.test(text)).map(({attribute}) => attribute.foreground))].join(' '),
		grounds: [...new Set(runs.map(({attribute}) => attribute.background))].join(' '),
	}));
}

const inline = '--box-height 10 --header H --footer F --header-border inline --footer-border inline --scrollbar=';

test('an inline section has its background on its rows of the list\'s frame', t => {
	const rows = colorsOf(panel(`${inline} --color dark,header-bg:1,footer-bg:2,list-bg:4,bg+:4`));
	t.deepEqual(rows.slice(2).map(({grounds}) => grounds), ['1', '1', '1', '4', '4', '2', '2', '2']);
});

test('an inline section has the line of the list, unless it is given its own', t => {
	const rows = colorsOf(panel(`${inline} --color dark,list-border:6,header-border:3`));
	t.deepEqual(rows.slice(2).map(({lines}) => lines), ['3', '3', '3', '6', '6', '6', '6', '6']);
});

test('a header in the list\'s box has its background behind its text alone', t => {
	t.regex(panel('--header H --color dark,header-bg:1').styled[3], /\} {3}\{109\/1:H\} +\{/);
});

test('the least height counts a box for header lines once, and no divider', t => {
	const height = args => panel(`--box-height 20% --style full --header-lines 1 ${args}`.trim()).screen.length;
	t.deepEqual(['', '--header H', '--header-border inline', '--header-lines-border none', '--header-lines-border inline'].map(args => height(args)), [18, 21, 18, 16, 16]);
});

test('the query is as wide as the list with its left border', t => {
	t.is(panel('--header-lines 2 --header-lines-border sharp', {columns: 20, rows: 20}).screen[1], '    98/98 ─────────');
});
