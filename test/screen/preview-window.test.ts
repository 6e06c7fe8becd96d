import test from 'ava';
import {open} from '../harness/menu.js';
import {inTerminal} from '../harness/terminal.js';

function previewing(text, flags, columns = 12) {
	const args = `--narrow --box-height 12 --scrollbar= --preview-window up,4,noborder,noinfo,${flags}`;
	const menu = open('ant', args, {columns, rows: 12, plugins: [{name: 'silent', preview: () => ''}]});
	menu.send({type: 'preview', text, isNew: true});
	return menu;
}

const rowsOf = (...given) => previewing(...given).screen.slice(0, 4).filter(Boolean);

test('wrap-word fills a row to its last column, and drops the blank at the break', t => {
	t.deepEqual(rowsOf('hello worlds and all', 'wrap-word'), ['hello worlds', '↳ and all']);
});

test('wrap-word keeps a word whole across a change of colour, and leaves the sign out of it', t => {
	const {styled} = previewing('hello \u001B[31mwonder\u001B[32mful\u001B[m', 'wrap-word');
	t.deepEqual(styled.slice(0, 2), ['hello', '{d:↳ }{1:wonder}{2:ful}']);
});

test('a word that had to be split ends its row', t => {
	t.deepEqual(rowsOf(`${'x'.repeat(14)} a b`, 'wrap-word'), ['x'.repeat(12), '↳ xx', '↳ a b']);
});

test('a tab keeps the width that it had before the line wrapped', t => {
	t.deepEqual(rowsOf(`${'x'.repeat(13)}\ty`, 'wrap'), ['x'.repeat(12), '↳ x   y']);
});

test('follow counts the rows of wrapped lines', t => {
	t.deepEqual(rowsOf('1\n2\n3\nhello worlds and all of it', 'follow,wrap-word'), ['3', 'hello worlds', '↳ and all of', '↳ it']);
	t.deepEqual(rowsOf(`1\n2\n3\n${'x'.repeat(22)}`, 'follow,wrap'), ['2', '3', 'x'.repeat(12), `↳ ${'x'.repeat(10)}`]);
});

test('pinned lines that wrap leave a row to the rest', t => {
	t.is(rowsOf(`${'x'.repeat(99)}\nbody`, 'wrap,~1').at(-1), 'body');
});

const unseen = async (flags, bind) => inTerminal(`seq 9 | tsmenu --fzf --reverse --preview 'printf {} >>log' --preview-window ${flags} --bind ${bind}`).shows('9/9');

test('a preview of no size runs for the line that it is opened on, and not while hidden', async t => {
	const terminal = await unseen('0,hidden', 'space:toggle-preview');
	terminal.type('\n\n \n');
	await terminal.until(() => terminal.file('log')?.endsWith('4'));
	t.is(terminal.file('log'), '34');
	await terminal.type('\r').result();
});

test('close quits, where the preview has no size', async t => {
	const terminal = await unseen('0', 'space:close');
	t.like(await terminal.type(' ').result(), {status: 130});
});
