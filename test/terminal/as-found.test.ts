import test from 'ava';
import {cleanly, inTerminal} from '../harness/terminal.js';

const pasteOn = String.raw`printf '\e[?2004h'`;

for (const menu of ['tsmenu', 'tsmenu --narrow', 'tsmenu --fzf', 'tsmenu --fzf --height 9']) {
	for (const isOn of [true, false]) {
		test(`${menu} leaves bracketed paste ${isOn ? 'on' : 'off'}, also after a command has changed it`, async t => {
			const command = String.raw`printf "\033[?2004${isOn ? 'l' : 'h'}" >/dev/tty`;
			const script = `${isOn ? pasteOn : ''}\necho ant | ${menu} --bind 'ctrl-x:execute:${command}' >out 2>err`;
			const terminal = await inTerminal(script).shows('ant');
			t.like(await terminal.type('\u0018\r').result(), {status: 0, err: '', damage: isOn ? ['paste'] : []});
		});
	}
}

test('an answer that comes after the last key counts, and does not reach the shell', async t => {
	const terminal = inTerminal(`${pasteOn}; echo ant | tsmenu >out; touch ended; read -r; echo "$REPLY" >next`, {answers: false});
	await terminal.shows('ant');
	await terminal.type('\r').until(() => terminal.received.includes('\u001B[?2004l'));
	await terminal.type(terminal.withheld.join('')).until(() => terminal.file('ended') === '');
	t.like(await terminal.type('typed\r').result(), {out: 'ant', damage: ['paste']});
	t.is(terminal.file('next'), 'typed\n');
});

test('a full screen is drawn and left on a terminal that never answers', async t => {
	const terminal = await inTerminal('echo ant | tsmenu --fzf >out 2>err', {answers: false}).shows('ant');
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant\n'));
});

test('every frame is in a synchronized update', async t => {
	const terminal = await inTerminal('printf "ant\\nbee\\n" | tsmenu --narrow >out 2>err').shows('bee');
	await terminal.type('b').shows('1/2');
	t.deepEqual(await terminal.type('\r').result(), cleanly('bee\n'));
	t.notRegex(terminal.received.replaceAll(/\u001B\[\?2026h(?:(?!\?2026).)*\?2026l/gs, ''), /ant|2026|\[K/);
});

const wideLines = 'for n in 1 2 3 4 5; do printf "word$n%065d\\n" 0; done | tsmenu --narrow >out 2>err';
/** More would push the menu's first rows off the screen, where nothing can erase them. */
const once = [[40, 24]];

for (const [kind, before, options, sizes = [[40, 24], [30, 24], [60, 30], [25, 30]]] of [
	['that rewraps', '', {}],
	['that rewraps and has scrolled', 'seq 101 140; printf "\\e[H\\e[J"', {}, once],
	['that rewraps, at its bottom', 'seq 101 140', {}, once],
	['that rewraps, with its scrollback full', 'seq 101 140; printf "\\e[H\\e[J"', {scrollback: 9}, once],
	['on its other screen', 'printf "\\e[?1049h"', {}],
	['that does not rewrap', '', {windowsPty: {backend: 'winpty', buildNumber: 1}}],
	['that does not rewrap, at its bottom', 'seq 101 140', {windowsPty: {backend: 'winpty', buildNumber: 1}}],
]) {
	test(`narrowing a terminal ${kind} keeps the lines above the menu, and leaves no litter`, async t => {
		const terminal = inTerminal(`${before}\nseq 6; ${wideLines}`);
		Object.assign(terminal.emulator.options, options);
		await terminal.shows('word5');
		for (const [columns, rows] of sizes) {
			const start = terminal.received.length;
			terminal.resize(columns, rows);
			await terminal.until(() => terminal.received.includes('word5', start));
			await new Promise(resolve => terminal.emulator.write('', resolve));
		}

		t.deepEqual(await terminal.type('\u0003').result(), cleanly('', 130));
		const {active} = terminal.emulator.buffer;
		const all = Array.from({length: active.length}, (_, y) => active.getLine(y).translateToString(true, 0, 25)).join('\n');
		t.regex(all.trimEnd(), /(?:^|\n)1\n2\n3\n4\n5\n6$/);
	});
}
