import test from 'ava';
import fc from 'fast-check';
import {widthOf} from '../../src/text/width.js';
import {count, open} from '../harness/menu.js';
import {check} from '../harness/properties.js';

const size = {columns: 24, rows: 12};
const panel = (args, input = 'ant\nbee\ncow', given = size) => open(input, ['--narrow', ...typeof args === 'string' ? args.split(' ') : args], given);

test('the three layouts put the query, the header and the list in their order', t => {
	const rows = layout => panel(`--layout ${layout} --header H --box-height 6 --info hidden`).screen.map(row => row.replace(/─+/, '─'));
	t.deepEqual(rows('reverse'), ['>', '─', '  H', '▌ ant', '▌ bee', '▌ cow']);
	t.deepEqual(rows('default'), ['▌ cow', '▌ bee', '▌ ant', '  H', '─', '>']);
	t.deepEqual(rows('reverse-list'), ['▌ ant', '▌ bee', '▌ cow', '  H', '─', '>']);
});

test('a height is rows, a share, all but some, or what the list needs', t => {
	const heights = ['5', '100%', '-2', '~10', '50% --min-height 3', '10% --min-height 4+'].map(height => panel(`--box-height ${height}`).screen.length);
	t.deepEqual(heights, [5, 12, 10, 5, 6, 6]);
});

test('an action does not change the height', t => {
	t.is(panel('--box-height 10% --min-height 4+ --bind x:change-header(new)').press('x').screen.length, 6);
});

test('a border takes a label, a margin and padding', t => {
	t.deepEqual(panel('--box-height 7 --border sharp --border-label L --margin 0,2 --padding 0,1 --info inline', 'ant').screen, [
		'  ┌────────L─────────┐',
		'  │  >   < 1/1 ────  │',
		'  │  ▌ ant           │',
		'  │                  │',
		'  │                  │',
		'  │                  │',
		'  └──────────────────┘',
	]);
});

test('a long line scrolls to its match, wraps, or keeps a field in sight', t => {
	const rows = (args, keys = '') => panel(`--box-height 5 ${args}`, 'one two three four five six seven').press(keys).screen.slice(2).filter(Boolean);
	t.deepEqual(rows('--cycle'), ['▌ one two three four ··']);
	t.deepEqual(rows('--cycle', 'seven'), ['▌ ··four five six seven']);
	t.deepEqual(rows('--freeze-left 1', 'seven'), ['▌ one··r five six seven']);
	t.deepEqual(rows('--wrap word'), ['▌ one two three four', '▌ ↳ five six seven']);
});

test('paging through words of several rows skips none', t => {
	const menu = panel('--box-height 8 --read0', Array.from({length: 20}, (_, number) => `${number}\n.\n.`).join('\0'));
	const seen = new Set();
	for (let page = 0; page < 20; page++, menu.press('<PageDown>')) {
		menu.screen.forEach(row => seen.add(/^▌ (\d+)/.exec(row)?.[1]));
	}

	t.is(seen.size, 21);
});

test('raw mode shows all, an excluded word too, and counts the matches', t => {
	const {screen} = panel('--box-height 5 --raw --bind ctrl-x:exclude').press('<C-x>');
	t.regex(screen[1], /2\/3/);
	t.deepEqual(screen.slice(2).map(row => row.slice(2)), ['ant', 'bee', 'cow']);
});

test('colours go by part, in 24 bits too', t => {
	t.regex(panel('--color hl+:#ff0000:regular:underline,bg+:4').press('b').styled[2], /\{#ff0000\/4,u:b\}/);
});

test('a click moves to a word but not to a gap, and ends a jump', t => {
	const menu = panel('--box-height 9 --gap 1 --bind ctrl-x:jump');
	t.deepEqual([menu.click(4, 5).word, menu.click(4, 6).word], ['ant', 'cow']);
	t.is(menu.press('<C-x>').screen[2], 'a ant');
	t.is(menu.click(4, 2).screen[2], '▌ ant');
});

test('text cannot reach the terminal as a sequence, from any part', t => {
	const bad = 'a\u001B]0;t\u0007\u001B[2J\u009Bb';
	const parts = ['--header', '--footer', '--prompt', '--ghost', '--border-label', '--separator', '--ellipsis'].flatMap(flag => [flag, bad]);
	t.notRegex(panel([...parts, '--border', '--header-lines', '1'], `${bad}\n${bad.repeat(9)}`).screen.join(''), /[\0-\u001F\u0080-\u009F]/);
});

test('any panel fits any screen, whatever is pressed', t => {
	const flags = fc.subarray([
		'--border', '--list-border', '--input-border', '--style full', '--header H', '--header-lines 2', '--header-first', '--footer F', '--margin 2,10%',
		'--padding 1', '--wrap', '--gap 2', '--layout default', '--layout reverse-list', '--box-height ~50%', '--info inline', '--no-input', '--raw', '--multi',
	], {minLength: 2});
	const keys = fc.array(fc.constantFrom('<Up>', '<Down>', '<PageUp>', '<PageDown>', '<Tab>', '1', '東', '<BS>', '<F1>'), {maxLength: 6});
	check(t, fc.property(flags, keys, fc.integer({min: 1, max: 40}), fc.integer({min: 1, max: 16}), (args, pressed, columns, rows) => {
		const {screen} = panel(`--cycle --prompt > ${args.join(' ')}`, `${count(30)}\n${'東京 '.repeat(30)}`, {columns, rows}).press(pressed.join(''));
		return screen.length <= rows && screen.every(row => widthOf(row) <= columns);
	}), 300);
});
