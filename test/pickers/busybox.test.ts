import {spawn, spawnSync} from 'node:child_process';
import {randomUUID} from 'node:crypto';
import test from 'ava';
import {sh} from '../harness/shell.js';

const check = spawnSync('busybox').error ? test.skip : test;

check('busybox\'s ps gives every field of a process', async t => {
	const mark = randomUUID();
	const sleeper = spawn('sleep', ['300'], {argv0: mark});
	t.teardown(() => sleeper.kill('SIGKILL'));
	const script = 'ln -s "$(command -v busybox)" ps; PATH=$PWD:$PATH exec tsmenu --pick processes --filter "$MARK" --json';
	const records = JSON.parse((await sh(script, {env: {MARK: `'${mark}`}})).stdout).picks.map(({record}) => record);
	t.like(records, [{pid: sleeper.pid, ppid: process.pid}]);
	const [{cpu, mem, elapsed, command}] = records;
	t.regex(`${cpu} ${mem} ${elapsed} ${command}`, new RegExp(String.raw`^\d+\.\d \d+\.\d \d\d:\d\d .*${mark} 300$`));
});
