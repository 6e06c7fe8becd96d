// One small test for each action, through the public interfaces only.
import test from 'ava';
import {drive} from '../../src/testing.js';
import {sh} from '../harness/shell.js';

const words = ['ant', 'bee', 'cow', 'doe', 'elk'];
const size = {columns: 40, rows: 14};

/** Plays the keys, then the chain. */
async function after(chain, {keys = '', items = words, ...options} = {}) {
	return drive(items, {narrow: true, multi: true, size, ...options, bind: {...options.bind, 'ctrl-x': chain}, keys: `${keys}<C-x>`});
}

async function end(menu, keys = '') {
	await menu.press(`${keys}<Enter>`);
	return menu.answer;
}

const upward = {panelLayout: 'default'};

for (const [chain, cursor, tags, options] of [
	['last+best', 'ant', []],
	['down-match', 'bee', []],
	['last+up-match', 'doe', []],
	['first+down-match+down-match', 'doe', [], {raw: true, query: 'e'}],
	['pos(4)+up-match', 'bee', [], {raw: true, query: 'e'}],
	['pos(3)+toggle+last+down-selected', 'cow', ['cow']],
	['tag-down', 'bee', ['ant']],
	['last+tag-up', 'doe', ['elk']],
	['pos(3)+tag-inward', 'bee', ['cow']],
	['pos(3)+tag-outward', 'doe', ['cow']],
	['pos(3)+tag-up', 'doe', ['cow'], upward],
	['pos(3)+tag-inward', 'bee', ['cow'], upward],
	['pos(3)+tag-outward', 'doe', ['cow'], upward],
	['tag-down+tag-down', 'bee', ['ant'], {maxTags: 1}],
	['select-all+change-query(o)+deselect-matches', 'cow', ['ant', 'bee', 'elk']],
	['change-query(e)', 'elk', []],
	['toggle-sort+change-query(e)', 'bee', []],
	['enable-search+change-query(w)', 'cow', [], {disabled: true}],
	['toggle-search+change-query(w)', 'ant', []],
	['toggle-search+toggle-search+change-query(w)', 'cow', []],
	['down+track-current+untrack-current+change-query(e)', 'elk', []],
	['down+toggle-track-current+change-query(e)', 'bee', []],
	['down+toggle-track+change-query(e)', 'bee', []],
	['enable-raw+change-query(w)+last', 'elk', []],
	['first+disable-raw', 'cow', [], {raw: true, query: 'w'}],
	['select-all+first+toggle+toggle-raw', 'cow', ['cow'], {raw: true, query: 'w'}],
	['unbind(down)+trigger(down)', 'ant', []],
	['unbind(down)+rebind(down)+trigger(down)', 'bee', []],
	['change-query(o)+wait+down', 'doe', []],
	['bell+down', 'bee', []],
]) {
	test(`${chain} leaves the cursor on ${cursor}${options ? `, with ${JSON.stringify(options)}` : ''}`, async t => {
		const menu = await after(chain, options);
		t.deepEqual([menu.cursor(), menu.tags()], [cursor, tags]);
		await end(menu);
	});
}

// A bar is the caret.
for (const [chain, before, expected, options] of [
	['backward-char', 'ab|c', 'a|bc'],
	['forward-char', 'a|bc', 'ab|c'],
	['backward-word', 'ab cd|', 'ab |cd'],
	['forward-word', '|ab cd', 'ab| cd'],
	['backward-word', 'a/b c|', 'a/|b c', {filepathWord: true}],
	['backward-subword', 'abCd|', 'ab|Cd'],
	['forward-subword', '|abCd', 'ab|Cd'],
	['beginning-of-line', 'ab|c', '|abc'],
	['end-of-line', 'a|bc', 'abc|'],
	['backward-delete-char', 'ab|c', 'a|c'],
	['backward-delete-char/eof', 'ab|c', 'a|c'],
	['delete-char', 'a|bc', 'a|c'],
	['delete-char/eof', 'a|bc', 'a|c'],
	['unix-line-discard', 'ab c|d', '|d'],
	['unix-word-rubout', 'a b-c|d', 'a |d'],
	['backward-kill-word', 'a b-c|d', 'a b-|d'],
	['backward-kill-subword', 'abCd|e', 'ab|e'],
	['kill-word', 'a|bCd e', 'a| e'],
	['kill-subword', 'a|bCd e', 'a|Cd e'],
	['kill-line', 'a|b c', 'a|'],
	['kill-line/up', 'a|b c', 'a|'],
	['kill-line+beginning-of-line+yank', 'a|bc', 'bc|a'],
	['clear-query', 'a|b', '|'],
	['cancel+put(x)+yank', 'a|b', 'xab|'],
	['put(xy)', 'a|b', 'axy|b'],
]) {
	test(`${chain} makes ${expected} of ${before}`, async t => {
		const keys = '<Left>'.repeat(before.split('|')[1].length);
		const menu = await after(chain, {...options, query: before.replace('|', ''), keys});
		await menu.press('|<C-c>');
		t.is((await menu.answer).query, expected);
	});
}

for (const chain of ['cancel', 'backward-delete-char/eof', 'delete-char/eof', 'close']) {
	test(`${chain} quits when there is nothing else to do`, async t => {
		t.like(await (await after(chain)).answer, {outcome: 'cancel'});
	});
}

test('kill-line/up goes up from the end of the query', async t => {
	t.like(await end(await after('last+kill-line/up')), {items: ['doe']});
});

const labelled = {style: 'full', border: true, headerText: 'head', footer: 'foot', preview: () => 'seen', size: {columns: 60, rows: 24}};

for (const part of ['prompt', 'ghost', 'header', 'footer', 'border-label', 'list-label', 'input-label', 'header-label', 'footer-label', 'preview-label']) {
	test(`change-${part} shows its text`, async t => {
		const menu = await after(`change-${part}(NEW)`, labelled);
		t.is(menu.screen().filter(row => row.includes('NEW')).length, 1);
		await end(menu);
	});
}

const long = {items: ['one two three four five six seven eight nine ten eleven']};
const headed = {headerText: 'head'};
const prompted = {prompt: 'ask:'};
const previewed = {preview: word => `seen ${word}`};
const inWindow = {...previewed, previewWindow: 'down'};
const wide = {preview: () => long.items[0], previewWindow: 'down,noborder'};

for (const [chain, pattern, shows, options] of [
	['change-pointer(=>)', /^=>.ant/m, true],
	['change-pointer(==>)', /=>/, false],
	['hide-header', /head/, false, headed],
	['hide-header+show-header', /head/, true, headed],
	['toggle-header', /head/, false, headed],
	['hide-input', /ask:/, false, prompted],
	['show-input', /ask:/, true, {...prompted, hideInput: true}],
	['toggle-input', /ask:/, false, prompted],
	['toggle-wrap', /↳ .*eleven/, true, long],
	['toggle-wrap-word', /↳ eight nine ten eleven/, true, long],
	['toggle-hscroll', /eleven$/m, false, {...long, query: 'elevn'}],
	['toggle-multi-line', /a␊b/, true, {items: ['a\nb'], multiLine: true}],
	...[previewed, inWindow].flatMap(each => [
		['hide-preview', /seen/, false, each],
		['hide-preview+show-preview', /seen ant/, true, each],
		['toggle-preview', /seen/, false, each],
		['close', /seen/, false, each],
	]),
	['preview(echo once {})', /once ant/, true, {preview: 'echo seen'}],
	['change-preview(echo other {})+down', /other bee/, true, {preview: 'echo seen'}],
	['toggle-preview-wrap', /↳ .*eleven/, true, wide],
	['toggle-preview-wrap-word', /↳ nine ten eleven/, true, wide],
]) {
	test(`${chain} ${shows ? 'shows' : 'does not show'} ${pattern}${options === inWindow ? ' in a panel' : ''}`, async t => {
		const menu = await after(chain, options);
		t[shows ? 'regex' : 'notRegex'](menu.screen().join('\n'), pattern);
		await end(menu);
	});
}

const numbered = () => Array.from({length: 30}, (_, index) => `line ${index + 1}`).join('\n');

for (const [chain, top] of [
	['preview-down', 2],
	['preview-down+preview-down+preview-up', 2],
	['preview-page-down', 7],
	['preview-bottom+preview-page-up', 19],
	['preview-half-page-down', 4],
	['preview-bottom+preview-half-page-up', 22],
	['preview-page-down+preview-top', 1],
]) {
	test(`${chain} starts a preview of six rows at line ${top}`, async t => {
		const menu = await after(chain, {preview: numbered, previewWindow: 'down,6,noborder'});
		t.is(/line (\d+)/.exec(menu.screen().join('\n'))[1], String(top));
		await end(menu);
	});
}

test('refresh-preview asks for the preview again', async t => {
	let count = 0;
	const menu = await after('refresh-preview', {preview: () => `time ${++count}`});
	t.regex(menu.screen().join('\n'), /time 2/);
	await end(menu);
});

for (const [chain, flags, expected] of [
	['accept-by(f5)', '--expect f2', 'f5\n1\n'],
	['accept-or-print-query', '--query 2', '2\n'],
	['accept-or-print-query', '--query none', 'none\n'],
	['print-query', '--query 2x', '2x\n'],
	['print(first)+accept', '', 'first\n1\n'],
]) {
	test(`${chain} prints its due with ${flags || 'no flags'}`, async t => {
		t.like(await sh(`seq 3 | tsmenu --narrow ${flags} --bind 'ctrl-x:${chain}' --keys '<C-x>'`), {stdout: expected});
	});
}
