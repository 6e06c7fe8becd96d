import test from 'ava';
import fc from 'fast-check';
import {Painter} from '../../src/terminal/painter.js';
import {plain, toggles} from '../../src/text/attribute.js';
import {applySgr} from '../../src/text/sgr.js';
import {open, pick} from '../harness/menu.js';
import {check} from '../harness/properties.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const link = (address, text) => `\u001B]8;;${address}\u001B\\${text}\u001B]8;;\u001B\\`;
const lines = '--narrow --verbatim --ansi --box-height 8 --color dark';

function panel(input, {args = [], preview = '', columns = 20} = {}) {
	const plugins = preview ? [{name: 'silent', preview: () => ''}] : [];
	const menu = open(input, [...lines.split(' '), ...args], {columns, rows: 8, plugins});
	menu.send({type: 'preview', text: preview, isNew: true});
	return menu;
}

const painted = (menu, colors = 256) => new Painter({colors, toggles: 255}, false).paint(menu.frame());
const linkedRuns = menu => menu.frame().rows.flat().filter(({attribute}) => attribute.link).map(({text, attribute}) => text + attribute.link);

test('a line, a header, a label and a preview have their links', t => {
	const args = ['--header', link('h:', 'H'), '--list-border', 'top', '--list-label', link('l:', 'L')];
	const menu = panel(`a${link('a:', 'A')}z`, {args, preview: link('p:', 'P')});
	t.deepEqual(linkedRuns(menu).sort(), ['A;a:', 'H;h:', 'L;l:', 'P;p:']);
});

test('a link outlasts a reset, a match and the end of its line', t => {
	const menu = panel('\u001B]8;id=1;to:\u0007a\u001B[mb\nbc\u001B]8;;\u0007d');
	t.deepEqual(linkedRuns(menu.press('c')), ['bid=1;to:', 'cid=1;to:']);
});

test('a field has the link that an earlier one opened', t => {
	t.deepEqual(linkedRuns(panel(`${link('to:', 'one two')} three`, {args: ['--with-nth', '2..']})), ['two;to:']);
});

test('whatever an address holds, only well-formed links reach the terminal, each closed on its row', t => {
	const unit = fc.constantFrom('a', ';', ' ', '\u001B', '\\', '\u0007', '\u009C', '\u009B', '\u0018', '\r', '\n', ']8;;', ']0;', '[2J', 'é');
	check(t, fc.property(fc.string({unit}), fc.boolean(), (address, isClosed) => {
		const text = isClosed ? link(address, 'x') : `\u001B]8;;${address}\u0007${'x'.repeat(30)}`;
		const rest = painted(panel(text, {args: ['--footer', text], preview: text}))
			.replaceAll(/\x1B\[[\d;:?]*[mKGAhl]/g, '')
			.replaceAll(/(?:\x1B\]8;[ -:<-~]*;[ -~]+\x1B\\[^\x1B\r\n]*)+\x1B\]8;;\x1B\\/g, '');
		return !/[\0-\t\v\f\x0E-\x1F\x7F-\x9F]/.test(rest);
	}));
});

test('erasing to the end fills the row of a line or a preview, and no other', t => {
	const text = 'a\n\u001B[41mx\u001B[K\u001B[my\n\u001B[42mx\u001B[0K\nz';
	t.deepEqual(panel(text, {columns: 8}).styled.slice(3, 6).map(row => row.replace(/^.*?▌\} /, '')), ['{/1:x}y{/1:   }', '{/2:x    }', '{/2:z}']);
	const {styled} = panel('a', {args: ['--preview-window', 'up,4,noborder,noinfo', '--scrollbar='], preview: text, columns: 5});
	t.deepEqual(styled.slice(1, 4), ['{/1:x}y{/1:   }', '{/2:x    }', '{/2:z}']);
});

test('the colour of an underline is read in either form, and never as other toggles', t => {
	for (const parameters of ['4;58;5;1', '4;58:5:1', '58;5;1;4']) {
		t.deepEqual(applySgr(plain, parameters), {on: toggles.underline, underlineColor: 1});
	}

	for (const parameters of ['58;2;1;2;3', '58:2:1:2:3', '58:2::1:2:3']) {
		t.deepEqual(applySgr(plain, parameters), {on: 0, underlineColor: 0x1010203});
	}

	t.deepEqual(applySgr(plain, '4:3;58;5;1;59;24'), {on: 0, underlineColor: undefined});
});

test('an underline has its style and colour only on a terminal with 256 colours', t => {
	const menu = panel('a\n\u001B[4:3;58;5;1mx');
	t.true(painted(menu).includes('\u001B[0;4;4:3;58:5:1mx'));
	t.true(painted(menu, 8).includes('\u001B[0;4mx'));
});

test('a pick has none of these sequences', async t => {
	const input = `\u001B[4;58;5;1m${link('to:', 'ant')}\u001B[K\n`;
	t.is(String(await pick(input, '--ansi', '')), 'ant');
	const terminal = await inTerminal('tsmenu --fzf --ansi <in >out 2>err', {files: {in: input}}).shows('ant');
	t.true(terminal.received.includes('\u001B]8;;to:\u001B\\'));
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant\n'));
});
