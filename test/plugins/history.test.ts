import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {priorities, withPicks} from '../../plugins/history/frecency.js';
import {folderWith, project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';

const stores = '.local/state/tsmenu/history';
const storeFile = `${stores}/h.json`;
const day = 24 * 60 * 60 * 1000;

const pick = word => `echo ${word} | tsmenu --history h --keys '<Enter>' >/dev/null`;
const order = (words, query = '') => `printf '%s\\n' ${words} | tsmenu --history h --filter '${query}' | xargs`;
const stored = folder => JSON.parse(readFileSync(path.join(folder, storeFile), 'utf8')).words;

test('words picked often come first, in the menu too', async t => {
	const {stdout} = await sh(`${pick('cow')}; ${pick('cow')}; ${pick('bee')}; ${order('ant bee cow doe')}
		echo ant bee cow | tsmenu --history h --keys '<Enter>'; printf 'ant\\ncow\\n' | tsmenu --history h --narrow --keys '<Enter>'`);
	t.regex(stdout, /^cow bee ant doe\ncow\n?cow\n$/);
});

test('a late pick outweighs several old ones', t => {
	const old = [0, 1, 2].reduce(memories => withPicks(memories, ['old'], 0), []);
	const leader = now => [...priorities(withPicks(old, ['new'], now), now)].sort((a, b) => b[1] - a[1])[0][0];
	t.deepEqual([leader(day), leader(60 * day)], ['old', 'new']);
});

test('under a query it lifts a close match, and not over a clearly better one', async t => {
	const {stdout} = await sh(`for _ in 1 2 3; do ${pick('main.b')}; ${pick('xmxaxixn')}; done; ${order('main.a main.b xmxaxixn', 'main')}`);
	t.is(stdout, 'main.b main.a xmxaxixn\n');
});

test('nothing is kept unless asked for, picked and shown', async t => {
	const {folder} = await sh(`echo a | tsmenu --keys '<Enter>'; echo a | tsmenu --history h --keys q; ${order('a')}`);
	t.false(readdirSync(folder).includes('.local'));
});

test('a word is forgotten by option or by key, and so is a whole name', async t => {
	const {stdout, folder} = await sh(`${pick('bee')}; ${pick('cow')}; ${pick('doe')}
		tsmenu --forget h doe; ${order('ant bee cow doe')}
		echo cow | tsmenu --history h --bind x:forget --keys xq; ${order('ant bee cow doe')}
		tsmenu --forget-all h; ${order('ant bee cow doe')}`);
	t.is(stdout, 'cow bee ant doe\nbee ant cow doe\nant bee cow doe\n');
	t.deepEqual(readdirSync(path.join(folder, stores)), []);
});

test('the store is under XDG_STATE_HOME, for its owner alone', async t => {
	const {folder} = await sh(`umask 0; export XDG_STATE_HOME=$PWD/state; ${pick('a')}`);
	t.deepEqual(['state/tsmenu/history', 'state/tsmenu/history/h.json'].map(name => statSync(path.join(folder, name)).mode & 0o777), [0o700, 0o600]);
});

test('no name reaches outside the folder, and no two share a file', async t => {
	const names = `../x .. "$PWD/y" a/b a%2Fb ${'n'.repeat(300)}1 ${'n'.repeat(300)}2`;
	const {stdout} = await sh(`for name in ${names}; do echo a | tsmenu --history "$name" --keys '<Enter>' >/dev/null; done; find . -type f -printf '%h\\n'`);
	t.is(stdout, `./${stores}\n`.repeat(7));
	t.like(await sh('tsmenu --forget-all \'\''), {status: 1, stderr: 'tsmenu: the name of a history cannot be empty\n'});
});

test('any bytes in a word survive, and a long word is known again', async t => {
	for (const word of [Buffer.from('a\xFF\n"\\\x1B\xC3', 'latin1'), Buffer.from('__proto__'), Buffer.from('long'.repeat(5000))]) {
		const {bytes} = await sh(`tsmenu --read0 --history h --keys 'j<Enter>' words >/dev/null; tsmenu --read0 --history h --keys '<Enter>' words`, {
			files: {words: Buffer.concat([Buffer.from('first\0'), word])},
		});
		t.deepEqual(bytes, Buffer.concat([word, Buffer.from('\n')]));
	}
});

test('the store is bounded, and a new pick gets into a full one', t => {
	const words = Array.from({length: 3000}, (_, number) => `${number}`.padEnd(2000));
	const memories = withPicks(withPicks(withPicks([], words, 0), words, 0), ['new'], 0);
	t.is(memories.length, 1000);
	t.true(JSON.stringify(memories).length < 200_000);
	t.true(memories.some(({word}) => word === 'new'));
});

test('a dozen selectors finishing at once lose no pick', async t => {
	// Each waits in its `picked` hook until all have got there.
	const gate = `import fs from 'node:fs';
		import {setTimeout} from 'node:timers/promises';
		export default () => ({name: 'gate', async picked() {
			fs.writeFileSync('arrived/' + process.pid, '');
			while (fs.readdirSync('arrived').length < 12) { await setTimeout(5); }
		}});`;
	const selector = `echo w$n | tsmenu --plugin ./gate.mjs --plugin history --plugin-option name=h --keys '<Enter>'`;
	const {folder, stderr} = await sh(`mkdir arrived; for n in $(seq 12); do ${selector} & done; wait`, {files: {'gate.mjs': gate}});
	t.is(stderr, '');
	t.is(new Set(stored(folder).map(({word}) => word)).size, 12);
	t.deepEqual(readdirSync(path.join(folder, stores)), ['h.json']);
});

/** Makes a selector send itself a signal when it has written half of the store. */
const signalInMidWrite = signal => `const fs = require('node:fs');
	const {writeFileSync} = fs;
	fs.writeFileSync = (file, text, ...rest) => {
		if (!String(text).startsWith('{"version"')) { return writeFileSync(file, text, ...rest); }
		fs.writeFileSync = writeFileSync;
		writeFileSync(file, text.slice(0, 20));
		writeFileSync('pid', String(process.pid));
		process.kill(process.pid, '${signal}');
		writeFileSync(file, text.slice(20));
	};`;

test('a kill in mid-write loses no earlier pick, and blocks no later one', async t => {
	const {folder} = await sh(`${pick('before')}; (export NODE_OPTIONS='-r ./trap.cjs'; ${pick('killed')}); ${pick('after')}`, {files: {'trap.cjs': signalInMidWrite('SIGKILL')}});
	t.deepEqual(stored(folder).map(({word}) => word), ['after', 'before']);
	t.deepEqual(readdirSync(path.join(folder, stores)), ['h.json']);
});

test('a writer that was stopped cannot undo the picks made meanwhile', async t => {
	const {folder} = await sh(`(export NODE_OPTIONS='-r ./trap.cjs'; ${pick('slow')}) &
		until [ -s pid ]; do sleep 0.02; done; ${pick('quick')}; kill -CONT $(cat pid); wait`, {files: {'trap.cjs': signalInMidWrite('SIGSTOP')}});
	t.deepEqual(stored(folder).map(({word}) => word), ['slow', 'quick']);
});

for (const [name, content, reason] of [
	['cut short', '{"version":1,"wor', /damaged/],
	['with a bad entry', '{"version":1,"words":[null]}', /damaged/],
	['from a newer version', '{"version":2,"words":[]}', /format 2, from a newer tsmenu/],
]) {
	test(`a store ${name} is left alone, and the menu works`, async t => {
		const folder = folderWith({[storeFile]: content});
		const {status, stdout, stderr} = await sh('echo a | tsmenu --literal --history h --keys \'<Enter>\'', {folder});
		t.deepEqual([status, stdout], [0, 'a\n']);
		t.regex(stderr, reason);
		t.is((await sh('tsmenu --forget h a', {folder})).status, 1);
		t.is(readFileSync(path.join(folder, storeFile), 'utf8'), content);
	});
}

test('a store that cannot be made does not stop the menu', async t => {
	t.like(await sh('echo a | tsmenu --literal --history h --keys \'<Enter>\'', {files: {'.local': 'a file'}}), {status: 0, stdout: 'a\n'});
});

test('a store in the first format opens', async t => {
	const files = {[storeFile]: readFileSync(path.join(project, 'test/fixtures/history-format-1.json'))};
	t.is((await sh(`${order('ant café main')}; ${pick('ant')}`, {files})).stdout, 'main café ant\n');
});
