import test from 'ava';
import {isClifmCall} from '../../integrations/clifm/call.js';
import {bytes, folderWithNames, ways} from '../harness/hosts.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const escape = '\u001B';
const right = `${escape}[C`;

const awkwardNames = [
	' blanks ', '"double', '$HOME$', '-n', 'a\\tb\\', 'caf\xE9', 'carriage\r', `esc${escape}[31mape`, 'it\'s', 'tab\tbed', bytes('é 👩‍💻'),
].sort();

async function atPrompt({way = '--with', names = ['ant', 'bee', 'cow'], files, before = '', ...options} = {}) {
	const folder = folderWithNames('here', Object.fromEntries(names.map(name => [name, ''])), files);
	return inTerminal(`cd here; ${before}\n${ways[way]('clifm', '')}`, {folder, ...options}).shows('[clifm] >');
}

/** Waits until the stand-in has its prompt back, and ends it. */
async function answer(terminal) {
	const {screen} = await terminal.shows('[done]');
	const {damage} = await terminal.type('\r').result();
	return {out: terminal.file('.answer', 'latin1'), status: Number(terminal.file('.answer-status')), screen, damage};
}

for (const way of Object.keys(ways)) {
	for (const shell of ['dash', 'bash']) {
		test.serial(`every name keeps its bytes, in the order pinned: ${way}, through ${shell}`, async t => {
			const terminal = await atPrompt({way, names: awkwardNames, env: {STAND_IN_SH: shell}});
			await terminal.type('s \t').highlights('blanks');
			terminal.type(`${right.repeat(awkwardNames.length)}${'th'.repeat(awkwardNames.length)}\r`);
			t.like(await answer(terminal), {out: awkwardNames.toReversed().join('\n'), status: 0, damage: []});
		});

		test.serial(`one name is completed, and the prompt is back on its row: ${way}, through ${shell}`, async t => {
			const terminal = await atPrompt({way, names: ['a$b', 'a c'], env: {STAND_IN_SH: shell}, before: 'echo above'});
			await terminal.type('cat a\t').highlights('a c');
			t.deepEqual(await answer(terminal.type(`${right}\r`)), {out: 'a$b', status: 0, screen: 'above\n[done] > cat a\\$b', damage: []});
		});
	}
}

test.serial('the prompt is back under the same text after the menu has scrolled the screen', async t => {
	const terminal = await atPrompt({before: 'seq 30', rows: 8, columns: 20, names: ['first-long-name', 'second-long-name', 'third-long-name']});
	await terminal.type('\t').highlights('first-long-name');
	t.regex((await answer(terminal.type('q'))).screen, /\n30\n\[done] >$/);
});

test.serial('names have clifm\'s colours', async t => {
	const terminal = await atPrompt({before: 'mkdir docs'});
	await terminal.type('\t').shows('docs');
	t.is(terminal.textWhere(cell => cell.isFgPalette() && cell.getFgColor() === 4 && cell.isBold()).trim(), 'docs');
	await answer(terminal.type('q'));
});

for (const [name, key, status] of [['q', 'q', 0], ['Esc', escape, 0], ['Ctrl-C', '\u0003', 130]]) {
	test.serial(`${name} cancels with status ${status}`, async t => {
		const terminal = await atPrompt();
		await terminal.type('\t').highlights('ant');
		t.deepEqual(await answer(terminal.type(key)), {out: '', status, screen: '[done] >', damage: []});
	});
}

test.serial('a project\'s file is not read, so no note about it moves the prompt', async t => {
	const terminal = await atPrompt({files: {'here/.tsmenurc.js': '', '.tsmenurc': '{"json": true}'}});
	await terminal.type('\t').highlights('ant');
	t.like(await answer(terminal.type('\r')), {out: 'ant', screen: '[done] > ant'});
});

for (const [name, content] of [['.tsmenurc', '{"bind": {"x": "nonsense"}}'], ['.tsmenurc', '{'], ['here/.smenu', 'broken']]) {
	test.serial(`${name} with ${content} is set aside, and the menu says so`, async t => {
		const terminal = await atPrompt({files: {[name]: content}});
		await terminal.type('\t').shows(/tsmenu --doctor[^]*cow/);
		t.like(await answer(terminal.type(`${right}\r`)), {out: 'bee', screen: '[done] > bee'});
	});
}

const tail = ['-t', '-d', '-n4', '-limits', 'l:1024', '-W$\n'];
const played = async (words, options) => sh(`tsmenu ${words} -t -d -n4 -limits l:1024 -W$'\\n' -P$'\\n'`, {input: 'ant\nb\\ee\ncow\n', ...options});

test('Esc closes a search, then clears its matches, and only then cancels', async t => {
	t.like(await played('--keys "/co<Esc><Enter>"'), {status: 0, stdout: 'cow'});
	t.like(await played('--keys "/<Esc><Enter>"'), {status: 0, stdout: 'ant'});
	t.like(await played('--keys "/co<Enter><Esc><Enter>"'), {status: 0, stdout: 'cow'});
	t.like(await played('--keys "/co<Esc><Esc><Enter>"'), {status: 0, stdout: ''});
});

test('the configuration changes keys, and not the answer', async t => {
	const files = {
		'.tsmenurc': JSON.stringify({plugins: [['template', {template: '<{}>'}], 'quote'], limits: {words: 1}, bind: {x: 'last'}, profiles: {clifm: {index: true}}}),
	};
	t.like(await played('--keys "xtht<Enter>"', {files}), {status: 0, stdout: 'cow\nb\\ee', stderr: ''});
});

test('clifm\'s options may ask for narrowing', async t => {
	t.like(await played('--narrow --keys "ee<Enter>"'), {status: 0, stdout: 'b\\ee'});
	t.like(await played('--narrow --keys "<Esc>"'), {status: 0, stdout: ''});
});

test('a mistake in those options is still reported', async t => {
	t.like(await played('--search perfix --keys q'), {status: 1, stderr: 'tsmenu: there is no search \'perfix\'; did you mean prefix?\n'});
});

test('without colours, a first name may look like a byte-order mark', async t => {
	const input = Buffer.from('\xFF\xFEa\r\nb\r\n', 'latin1');
	t.is((await played('--keys "<Enter>"', {input})).bytes.toString('latin1'), '\xFF\xFEa\r');
});

test('an endless name is refused', async t => {
	const {status, stderr} = await sh('ulimit -t 30; yes | tr -d "\\n" | head -c 100M | tsmenu --host clifm');
	t.is(status, 1);
	t.regex(stderr, /^tsmenu: a word is over the length limit.*\n$/);
});

test('--host overrides the detection', async t => {
	t.like(await played('--host none --keys "l<Enter>"'), {stdout: 'bee'});
	t.like(await sh('tsmenu --host clifm --keys "<Enter>"', {input: `${escape}[1m'a' b${escape}[0m\n`}), {stdout: '\'a\' b'});
});

test('only the whole tail is taken for clifm', t => {
	t.true(isClifmCall(tail));
	t.true(isClifmCall(['-limits', 'w:9', ...tail, '-P\n']));
	for (const index of tail.keys()) {
		t.false(isClifmCall(tail.toSpliced(index, 1)));
		t.false(isClifmCall(tail.with(index, '-x')));
	}

	t.false(isClifmCall([...tail, 'file']));
	t.false(isClifmCall([...tail, '-P\n', 'file']));
});
