import test from 'ava';
import {drive} from '../../src/testing.js';

const size = {columns: 30, rows: 10};
const numbers = (from, prefix = '') => Array.from({length: 60}, (_, at) => `${prefix}${from + at}`);

test('a table follows the match with its header, until it is scrolled by hand', async t => {
	const menu = await drive([numbers(101)], {label: cells => cells, headings: numbers(1, 'c'), query: '\'159', size});
	const [, header, row] = menu.screen();
	t.true(row.includes('159'));
	t.is(header.indexOf('c59'), row.indexOf('159'));
	await menu.press('<Left>');
	t.false(menu.screen()[2].includes('159'));
	await menu.press('<C-u>\'130');
	t.true(menu.screen()[2].includes('130'));
});

test('a search that moves the cursor scrolls a table too', async t => {
	const menu = await drive([numbers(101), numbers(201)], {label: cells => cells, size});
	await menu.press('"259');
	t.true(menu.screen()[1].includes('259'));
});

test('a cell that is cut shows its match', async t => {
	const menu = await drive([[`${'x'.repeat(200)}needle${'y'.repeat(200)}`, 'z']], {label: cells => cells, query: 'needle'});
	t.regex(menu.screen()[1], /^…x+needley+… {2}z$/);
});

for (const filler of ['x', 'é', '東']) {
	test(`a very long line of ${filler} shows its start, or its match`, async t => {
		const line = `start${filler.repeat(50_000)}needle${filler.repeat(9000)}`;
		const menu = await drive([line], {narrow: true, size});
		t.regex(menu.screen()[1], /^start.+…$/);
		await menu.press('\'needle');
		t.regex(menu.screen()[1], /^….+needle.*…$/);
		await menu.press('<Enter>');
		t.deepEqual(await menu.result, [line]);
	});
}
