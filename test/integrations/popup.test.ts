import {spawnSync} from 'node:child_process';
import {readdirSync} from 'node:fs';
import ava from 'ava';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const hasTmux = spawnSync('tmux', ['-V']).status === 0;
if (!hasTmux) {
	console.warn('Skipped the tests in tmux: it is not installed.');
}

const test = hasTmux ? ava : () => {};

/** Runs a bash script in the only pane of a tmux of its own, once that is attached. */
function inTmux(t, script) {
	const attached = 'until [[ -n $(tmux list-clients) ]]; do :; done';
	const files = {'pane': `${attached}; mkdir tmp; export TMPDIR=~/tmp\n${script}\necho $? >~/code`, '.tmux.conf': 'set -g status off; set -g escape-time 0'};
	const terminal = inTerminal('TMUX_TMPDIR=~ tmux -L own -u new-session bash pane', {files, env: {SHELL: '/bin/bash'}});
	t.teardown(() => spawnSync('tmux', ['-L', 'own', 'kill-server'], {env: {PATH: process.env.PATH, TMUX_TMPDIR: terminal.folder}}));
	return terminal;
}

async function ending(terminal) {
	await terminal.result();
	return {status: Number(terminal.file('code')), out: terminal.file('out', 'latin1'), left: readdirSync(`${terminal.folder}/tmp`)};
}

test('the input, arguments, folder and variables go in, and the bytes of the pick come back', async t => {
	const terminal = inTmux(t, String.raw`mkdir "a #{b}'s"; cd a*; touch here; tell() { echo "told $(ls)"; }; export -f tell
		printf 'one\0t\xE9\nwo\0' | FZF_DEFAULT_OPTS=--print0 tsmenu --fzf --tmux 90%,12 --read0 --preview tell --print-query -q $'t\xE9' >~/out`);
	await terminal.shows(/ 1\/2/);
	await terminal.shows('told here');
	t.regex(terminal.screen, /^\n+ +╭─{70}╮\n(?:.*\n){10} +╰─+╯$/);
	t.deepEqual(await ending(terminal.type('\r')), {status: 0, out: 't\xE9\0t\xE9\nwo\0', left: []});
});

test('without input, the default command runs there', async t => {
	const terminal = await inTmux(t, 'FZF_DEFAULT_COMMAND="seq 3" tsmenu --fzf --popup=bottom,border-native >out').shows(' 3/3');
	t.notRegex(terminal.screen, /╭/);
	t.deepEqual(await ending(terminal.type('\u001A\r')), {status: 0, out: '1\n', left: []});
});

for (const [keys, status] of [['\u0003', 130], ['x\r', 1]]) {
	test(`status ${status} comes back, and a producer that is silent is not waited for`, async t => {
		const terminal = await inTmux(t, 'tsmenu --fzf --tmux >out < <(echo a; exec sleep 50)').shows(' 1/1');
		t.deepEqual(await ending(terminal.type(keys)), {status, out: '', left: []});
	});
}

test('become runs in the original pane', async t => {
	const terminal = await inTmux(t, 'echo a | tsmenu --fzf --tmux --bind \'enter:become:echo {} $FZF_TOTAL_COUNT $TMUX_PANE; read -p more: x; echo $x; exit 7\' >out').shows(' 1/1');
	await terminal.type('\r').shows(/^more:$/);
	t.deepEqual(await ending(terminal.type('b\r')), {status: 7, out: 'a 1 %0\nb\n', left: []});
});

test('become in the original pane gets a word that is not UTF-8', async t => {
	const terminal = await inTmux(t, String.raw`printf 't\xE9\n' | tsmenu --fzf --tmux --bind 'enter:become:echo {}' >out`).shows(' 1/1');
	t.deepEqual(await ending(terminal.type('\r')), {status: 0, out: 't\u00E9\n', left: []});
});

for (const [title, act] of [['a signal', 'kill $!'], ['closing the popup', 'tmux display-popup -C']]) {
	test(`${title} ends the menu, and leaves nothing`, async t => {
		const script = `mkfifo go; echo a | tsmenu --fzf --tmux --bind 'x:execute-silent:echo >go' >out & read <go; ${act}; wait $!; code=$?; read -p after:; (exit $code)`;
		const terminal = await inTmux(t, script).shows(' 1/1');
		await terminal.type('x').shows(/^after:$/);
		t.deepEqual(await ending(terminal.type('\r')), {status: 130, out: '', left: []});
	});
}

/** Programs that note how they are called, and open nothing. */
const noting = Object.fromEntries(['tmux', 'zellij'].map(name => [`bin/${name}`, '#!/bin/sh\necho "$@" | sed "s, /bin/sh .*,," >>~/calls; exit 1\n']));

async function callsFor(variable, flags) {
	const lines = flags.map(flag => `echo a | ${variable}=own tsmenu --fzf -1 ${flag}`);
	return (await sh(`PATH=~/bin:$PATH; touch calls; ${lines.join(';')}; cat calls`, {files: noting})).stdout.split('\n').slice(0, -1);
}

ava('each form of the value gives its place, and a popup that does not open leaves the input for the pane', async t => {
	const places = {
		'': '-B -xC -yC -w50% -h50%', '70%': '-B -xC -yC -w70% -h70%', '60,20': '-B -xC -yC -w60 -h20', 'right,40%': '-B -xR -yC -w40% -h100%',
		'left': '-B -x0 -yC -w50% -h100%', 'down:10': '-B -xC -y9999 -w100% -h10', 'up,80%,40.5%,border-native': '-xC -y0 -w80% -h40%',
	};
	t.deepEqual(
		await callsFor('TMUX', Object.keys(places).map(value => `--tmux ${value}`)),
		[...Object.keys(places).map(() => 'a'), ...Object.values(places).map(place => `display-popup -E ${place}`)],
	);
	t.deepEqual(await callsFor('ZELLIJ', ['--popup right']), ['a', 'run --floating --close-on-exit --block-until-exit --borderless true -x 9999 --width 50% --height 100% --']);
});

ava('no popup is asked for outside tmux, under --filter, or after --height or --no-tmux', async t => {
	t.deepEqual(await callsFor('TMUX', ['--tmux -f a', '--tmux --height 9', '--tmux --no-tmux']), ['a', 'a', 'a']);
	t.deepEqual(await callsFor('OTHER', ['--tmux']), ['a']);
});

ava('a bad place is refused, also outside tmux', async t => {
	for (const value of ['101%', 'middle', '', '1,2,3']) {
		const {status, stderr} = await sh(`tsmenu --fzf -f a --tmux=${value}`);
		t.is(status, 2);
		t.regex(stderr, /^fzf: --tmux takes .*\n$/);
	}
});
