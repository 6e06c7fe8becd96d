// Menus on top of menus, through `--pick` with no name.
import test from 'ava';
import {bundledPlugins as bundle} from '../../src/bundled.js';
import {runSelection} from '../../src/stage/select.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const fruit = {source: 'printf "apple\\nbanana\\n"', description: 'to eat'};
const profiles = {
	fruit,
	frugal: {source: 'echo bread', description: 'to save'},
	slow: {source: 'touch started; cat gate', description: 'to wait for'},
	broken: {source: 'echo no luck >&2; exit 3'},
	mistaken: {...fruit, bind: {x: 'no-such-action'}},
	whole: {...fruit, boxHeight: '100%'},
};
const filesWith = (settings = {}) => ({'.config/tsmenu/config.json': JSON.stringify({profiles, ...settings})});
const files = filesWith();

const pickers = async (flags = '', options = {}) =>
	inTerminal(`mkfifo gate; echo before; bash -c 'echo $$ >pid; exec tsmenu --pick ${flags}' >out 2>err`, {files, ...options}).shows('files');
const times = (text, part) => text.split(part).length - 1;

test('Esc goes back to the pickers as they were, and the terminal is given back once', async t => {
	const terminal = await pickers();
	await terminal.type('fru').shows(/> fru +\d\//);
	await terminal.type('\u001B[B').until(() => terminal.highlighted.startsWith('frugal'));
	const before = terminal.screen;
	await terminal.type('\r').shows('bread');
	t.notRegex(terminal.screen, /to eat/);
	await terminal.type('\u001B').until(() => terminal.screen === before);
	await terminal.type('\u001B[A\r').shows('banana');
	t.deepEqual(await terminal.type('\r').result(), cleanly('apple\n'));
	t.deepEqual([times(terminal.received, '\u001B[?2004h'), times(terminal.received, '\u001B[?2004l')], [1, 1]);
	t.is(terminal.screen, 'before');
});

test('the pickers have the theme that is asked for', async t => {
	const terminal = await pickers('--theme panel');
	t.regex(terminal.screen, /^▌ files/m);
	t.like(await terminal.type('\u0003').result(), {status: 130});
});

test('Esc at the pickers, and Ctrl-C in a picker, end all', async t => {
	for (const keys of [['\u001B', '\u001B'], ['\u0003']]) {
		const terminal = await pickers();
		await terminal.type('fruit\r').shows('banana');
		await (keys.length > 1 && terminal.type(keys[0]).shows('to eat'));
		t.deepEqual(await terminal.type(keys.at(-1)).result(), cleanly('', 130));
	}
});

test('keys that are typed ahead go up to the picker, and down again', async t => {
	const terminal = await pickers();
	t.deepEqual(await terminal.type('frugal\r\u0007\u0015fruit\rban\r').result(), cleanly('banana\n'));
});

/** The picker `slow` has been chosen, and has yet to give a word. */
async function waiting() {
	const terminal = await pickers();
	return terminal.type('slow\r').until(() => terminal.file('started') !== undefined);
}

test('while a picker has no words yet, keys are kept and not echoed', async t => {
	const terminal = (await waiting()).type('two\r');
	await sh(`printf 'one\\ntwo\\n' >${terminal.folder}/gate`);
	t.deepEqual(await terminal.result(), cleanly('two\n'));
	t.is(terminal.screen, 'before');
});

test('while a picker has no words yet, Esc goes back, and Ctrl-C or a signal ends all', async t => {
	const [left, interrupted, killed] = await Promise.all([waiting(), waiting(), waiting()]);
	await left.type('typed\u001B').shows(/> slow +1\//);
	t.deepEqual(await left.type('\u0015fruit\r\r').result(), cleanly('apple\n'));
	t.deepEqual(await interrupted.type('typed\r\u0003').result(), cleanly('', 130));
	process.kill(Number(killed.file('pid')), 'SIGTERM');
	t.like(await killed.result(), {status: 143, out: '', damage: []});
});

const plugin = `import fs from 'node:fs';
export default () => ({name: 'mine', pickers: {
	stuck: {plugin: () => new Promise(() => fs.writeFileSync('started', ''))},
	chatty: {plugin: () => (console.error('a word first'), {name: 'chatty', openSource: () => 'ant\\nbee\\n'})},
}})`;

test('Ctrl-C ends the wait for a picker that never opens', async t => {
	const terminal = await pickers('--plugin ./p.mjs', {files: {'p.mjs': plugin}});
	await terminal.type('stuck\r').until(() => terminal.file('started') !== undefined);
	t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
});

test('what is printed between two menus stays above the second, where the mouse still finds the words', async t => {
	const terminal = await inTerminal('tsmenu --pick --plugin ./p.mjs >out', {files: {'p.mjs': plugin}}).shows('chatty');
	await terminal.type('chatty\r').shows(/^a word first\n>.*\n❯ ant\n {2}bee\n {2}Enter pick .*$/);
	await terminal.until(() => terminal.type('\u001B[<0;3;4M\u001B[<0;3;4m').ended || terminal.highlighted === 'bee');
	t.like(await terminal.type('\r').result(), {status: 0, out: 'bee\n', damage: []});
});

for (const [name, reason] of [['broken', /^tsmenu: .*no luck.*\n$/], ['mistaken', /^tsmenu: .*config\.json: in 'bind', .*no-such-action.*\n$/]]) {
	test(`a picker that is ${name} gives the terminal back, and says why`, async t => {
		const terminal = await pickers();
		const {status, out, err, damage} = await terminal.type(`${name}\r`).result();
		t.deepEqual([status > 0, out, damage, terminal.screen], [true, '', [], 'before']);
		t.regex(err, reason);
	});
}

test('a picker may take the whole screen, and the pickers come back at the size that the terminal has by then', async t => {
	const terminal = await pickers();
	await terminal.type('whole\r').shows('banana');
	t.is(terminal.emulator.buffer.active.type, 'alternate');
	terminal.resize(14, 24);
	await terminal.shows(/^> {9}2\/2\n❯ apple\n {2}banana\n+ {2}Enter pick$/);
	await terminal.type('\u001B').shows(/^before\n> whole +1\/12\n❯ whole +…\n+ {2}Enter pick$/);
	t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
});

test('menus that both take the whole screen stay on it', async t => {
	const terminal = await pickers('', {files: filesWith({boxHeight: '100%'})});
	await terminal.type('fruit\r').shows('banana');
	await terminal.type('\u001B').shows('to eat');
	t.deepEqual(await terminal.type('\r\r').result(), cleanly('apple\n'));
	t.deepEqual([times(terminal.received, '\u001B[?1049h'), terminal.screen], [1, 'before']);
});

test('in the accessible mode each menu is spoken as it comes, and again as it comes back', async t => {
	const terminal = await pickers('--accessible');
	await terminal.type('fruit').shows('to eat');
	await terminal.type('\r').shows('apple');
	await terminal.type('\u001B').shows(/apple[^]*to eat/);
	t.deepEqual(await terminal.type('\rban\r').result(), cleanly('banana\n'));
	t.notRegex(terminal.received.replaceAll(/\u001B\[\?2004[hl]/g, ''), /\u001B/);
});

test('--keys plays through both menus, and back', async t => {
	t.like(await sh('tsmenu --pick --keys \'fru<Down><Enter>x<Esc><Up><Enter>ban<Enter>\'', {files}), {status: 0, stdout: 'banana\n', stderr: ''});
	t.like(await sh('tsmenu --pick --keys \'fruit<Enter><C-c>\'', {files}), {status: 130, stdout: '', stderr: ''});
	t.regex((await sh('tsmenu --pick --keys \'fruit<Enter><Esc>\'', {files})).stderr, /the keys ended before the menu did/);
});

test('a picker that needs no menu ends all', async t => {
	const terminal = await pickers('--select-1');
	t.deepEqual(await terminal.type('frugal\r').result(), cleanly('bread\n'));
});

test('a menu comes back with its tags, and each that was opened is ended once', async t => {
	const [seen, ended] = [[], []];
	const planOf = (name, words, next) => ({
		options: {narrow: true, multi: true, plugins: [{name, onEnd: () => ended.push(name)}]},
		source: {bytes: () => [Buffer.from(words)]},
		next,
	});
	const first = planOf('first', 'a\nb\nc\n', async ({words}) => {
		seen.push(words.map(({text}) => text).join(''));
		return planOf('second', 'x\ny\n', async () => planOf('third', 'z\n'));
	});
	const keys = '<Tab><Enter><Enter><Esc><Esc><Tab><Enter><Enter><Enter>';
	const result = await runSelection({...first, options: {...first.options, keys}, bundle, environment: {}});
	t.deepEqual([await result.output(), seen, ended], ['z\n', ['a', 'ab'], ['third', 'second', 'third', 'second', 'first']]);
});

test('a menu needs no source', async t => {
	const result = await runSelection({options: {narrow: true, openEmpty: true, keys: 'typed<Enter>'}, bundle, environment: {}});
	t.like(result.facts, {outcome: {kind: 'accept'}, query: 'typed'});
});

test('a picker uses the terminal\'s height, unless its profile or an option gives one', async t => {
	const own = filesWith({height: 7, profiles: {tall: {source: 'seq 99'}, short: {source: 'seq 99', height: 4}}});
	for (const [args, last] of [['tall', 38], ['short', 4], ['short -n 6', 6]]) {
		const terminal = await inTerminal(`tsmenu --pick ${args} >out 2>err`, {files: own, rows: 40}).shows(new RegExp(`\\n {2}${last}\\b.*\\n {2}Enter pick`));
		t.deepEqual(await terminal.type('\r').result(), cleanly('1\n'), args);
	}
});
