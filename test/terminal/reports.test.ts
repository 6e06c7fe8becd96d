import test from 'ava';
import {Decoder} from '../../src/terminal/decoder.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const reports = [
	'␛[I', '␛[O', '␛[?997;1n', '␛[0n', '␛[?2026;2$y', '␛[4;2$y', '␛[?62;4;22c', '␛[?1u', '␛[8;24;80t', '␛[48;24;80;480;640t', '␛[?5;1;1R', '␛[>4;2m',
	'␛]11;rgb:1111/2222/3333\u0007', '␛]10;rgb:0/0/0␛\\', '␛]lcafé␛\\', '␛P>|kitty(0.40)␛\\', '␛P1$r0m␛\\', '␛P0+r␛\\', '␛P!|00000000␛\\', '␛_Gi=1;OK␛\\',
].map(report => report.replaceAll('␛', '\u001B'));

const typesOf = decoded => decoded.map(({type, key}) => key ?? type);

test('a report is no key, wherever the reads divide it', t => {
	for (const bytes of reports.map(report => Buffer.from(`${report}q`))) {
		for (let at = 0; at < bytes.length; at++) {
			const decoder = new Decoder();
			t.deepEqual(typesOf([...decoder.push(bytes.subarray(0, at)), ...decoder.push(bytes.subarray(at))]), ['ignored', 'q'], `${bytes} at ${at}`);
		}
	}
});

test('nor is its rest, when that comes after the wait', t => {
	for (const report of reports) {
		for (let at = 1; at < report.length - 1; at++) {
			const decoder = new Decoder();
			decoder.push(Buffer.from(report.slice(0, at)));
			decoder.giveUp();
			t.deepEqual(typesOf(decoder.push(Buffer.from(report.slice(at)))), ['ignored'], `${report} at ${at}`);
		}
	}
});

test('reports do not end a jump', async t => {
	const binds = '--bind \'ctrl-j:jump,jump-cancel:abort\'';
	const terminal = await inTerminal(`seq 3 | tsmenu --fzf ${binds} >out 2>err`).shows('3/3');
	await terminal.type('\n').shows(/s +2/);
	t.deepEqual(await terminal.type(`${reports.join('')}s\r`).result(), cleanly('2\n'));
});

test('on a console of the BSDs the bytes of focus are Page Up', async t => {
	const terminal = await inTerminal('seq 3 | TERM=cons25 tsmenu --fzf --accessible --expect pgup >out 2>err').shows('1');
	t.deepEqual(await terminal.type('\u001B[I').result(), cleanly('pgup\n1\n'));
});
