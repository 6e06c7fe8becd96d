import test from 'ava';
import {select} from '../../src/index.js';
import {drive} from '../../src/testing.js';

const words = ['ant', 'bee', 'cow', 'doe', 'elk'];
const after = async (chain, options = {}) => select(words, {narrow: true, multi: true, bind: {'ctrl-x': chain}, keys: '<C-x><Enter>', ...options});

for (const [chain, expected, options] of [
	['pos(3)', ['cow']],
	['pos(-1)', ['elk']],
	['exclude', ['bee']],
	['toggle+down+toggle+exclude-multi+first', ['cow']],
	['change-multi(2)+select-all', ['ant', 'bee']],
	['search-for(ow)', ['cow']],
	['disable-search+change-query(ow)', ['ant']],
	['down+replace-query+select-all', ['bee']],
	['down+toggle+last+up-selected+down+toggle', ['bee', 'cow']],
	['transform(echo down+down)', ['cow']],
	['transform-query(echo {} | tr ant doe)', ['doe']],
	['reload-sync(echo fox)', ['fox']],
	['last+change-query(e)', ['elk'], {track: true, sort: false}],
	['down+track-current+change-query(e)', ['bee']],
]) {
	test(`${chain} picks ${expected}`, async t => {
		t.deepEqual(await after(chain, options), expected);
	});
}

test('a key can be unbound, bound again and triggered', async t => {
	const bind = {'ctrl-a': 'down', 'ctrl-b': 'toggle-bind(ctrl-a)', 'ctrl-t': 'trigger(ctrl-a,ctrl-a)'};
	t.deepEqual(await select(words, {narrow: true, bind, keys: '<C-b><C-a><C-b><C-a><C-t><Enter>'}), ['doe']);
});

test('jump goes to the word with the label', async t => {
	t.deepEqual(await after('jump', {keys: '<C-x>d<Enter>'}), ['cow']);
});

test('a plugin is told of the events, and can answer them', async t => {
	const events = [];
	const plugin = {name: 'watch', onEvent: (event, {perform}) => events.push(event) && event === 'one' && perform('accept')};
	t.deepEqual(await select(words, {narrow: true, multi: true, plugins: [plugin], keys: '<BS>z<BS>w'}), ['cow']);
	t.deepEqual(['start', 'load', 'focus', 'backward-eof', 'change', 'result', 'zero', 'one'].filter(event => !events.includes(event)), []);
});

test('actions change the texts of a panel, and commands are told how it stands', async t => {
	const chain = 'down+change-prompt(p: )+transform-footer(echo $FZF_POS of $FZF_MATCH_COUNT by $FZF_KEY at $FZF_PROMPT)';
	const menu = await drive(words, {narrow: true, bind: {'ctrl-x': chain}});
	await menu.press('<C-x>');
	t.deepEqual([menu.screen()[0], menu.screen().at(-1)], ['p:', '  2 of 5 by ctrl-x at p:']);
	await menu.press('<Esc>');
});

test('the preview window keeps fixed lines, scrolls to a field, and can be moved', async t => {
	const options = {narrow: true, boxHeight: 6, preview: 'seq 99', previewWindow: 'noborder,noinfo,~1,+{1}', bind: {'ctrl-x': 'change-preview-window(left)'}};
	const menu = await drive(['40'], {...options, scrollbar: '', size: {columns: 30, rows: 10}});
	t.deepEqual(menu.screen().map(row => row.slice(15).trim()), ['1', '40', '41', '42', '43', '44']);
	await menu.press('<C-x>');
	t.regex(menu.screen()[0], /^1 +>$/);
	await menu.press('<Esc>');
});
