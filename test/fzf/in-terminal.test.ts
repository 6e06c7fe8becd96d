import {writeFile} from 'node:fs/promises';
import {request} from 'node:http';
import {text} from 'node:stream/consumers';
import test from 'ava';
import {cleanly, inTerminal} from '../harness/terminal.js';

const fzf = async (args, options = {}) => inTerminal(`printf 'ant\\nbee\\ncow\\n' | tsmenu --fzf ${args} >out 2>err`, options).shows('3/3');

test('it takes the whole screen, and gives back what was there', async t => {
	const terminal = await inTerminal('echo before; seq 3 | tsmenu --fzf >out 2>err').shows('3/3');
	t.notRegex(terminal.screen, /before/);
	t.deepEqual(await terminal.type('\u001B[A\r').result(), cleanly('2\n'));
	t.is(terminal.screen, 'before');
});

for (const [title, args, keys, expected] of [
	['Esc leaves', '', '\u001B', cleanly('', 130)],
	['Enter on no match', '', 'zz\r', cleanly('', 1)],
	['Enter picks from the list of what was typed', '', 'cow\r', cleanly('cow\n')],
	['a paste never picks', '--print-query', '\u001B[200~co\n\u001B[201~w\u0018', cleanly('', 130)],
	['tags come out in their order', '-m --height 6', '\u001B[A\t\t\r', cleanly('bee\nant\n')],
	['the query and the key come first', '--print-query --expect ctrl-v', 'b\u0016', cleanly('b\nctrl-v\nbee\n')],
	['become has the output and the status', '--bind "enter:become(echo {} {n}; exit 7)"', '\r', cleanly('ant 0\n', 7)],
	['a double click picks', '--reverse', '\u001B[<0;4;4M\u001B[<0;4;4m'.repeat(2), cleanly('bee\n')],
]) {
	test(title, async t => {
		const terminal = await fzf(`--bind ctrl-x:abort ${args}`);
		t.deepEqual(await terminal.type(keys).result(), expected);
	});
}

test('with no input it reads FZF_DEFAULT_COMMAND, or lists the files', async t => {
	const pick = async env => (await inTerminal('cd in; tsmenu --fzf >../out', {env, files: {'in/.a/b': '', 'in/.git/c': ''}}).shows('1/1')).type('\r').result();
	t.like(await pick({FZF_DEFAULT_COMMAND: 'echo made'}), {out: 'made\n'});
	t.like(await pick({}), {out: '.a/b\n'});
});

test('earlier queries come back, and the new one is kept', async t => {
	const terminal = await fzf('--history past --history-size 2', {files: {past: 'an\nco\n'}});
	t.deepEqual(await terminal.type('\u0010w\r').result(), cleanly('cow\n'));
	t.is(terminal.file('past'), 'co\ncow\n');
});

test('a word stays text in a command', async t => {
	const terminal = await inTerminal('tsmenu --fzf --preview "printf %s {}" <in', {files: {in: '$(touch ran) \'; touch ran\n'}}).shows(/│ \$\(touch ran\) '; touch ran/);
	await terminal.type('\r').result();
	t.is(terminal.file('ran'), undefined);
});

test('commands run in a folder whose name is not UTF-8', async t => {
	const terminal = inTerminal('mkdir $\'\\xff\'; cd $\'\\xff\'; touch inside; echo a | tsmenu --fzf --preview ls');
	await (process.platform === 'linux' ? terminal.shows('inside') : terminal.shows('1/1'));
	t.like(await terminal.type('\r').result(), {status: 0});
});

test('a picture in a preview passes through', async t => {
	const sixel = '\u001BPq#0;2;0;0;0~~\u001B\\';
	const terminal = await fzf('--preview "cat picture"', {files: {picture: sixel}});
	await terminal.until(() => terminal.received.includes(sixel));
	t.deepEqual(await terminal.type('\r').result(), cleanly('ant\n'));
});

test('Ctrl-Z gives the terminal back, and fg brings the menu again', async t => {
	const terminal = await inTerminal('set -m; seq 3 | tsmenu --fzf >out; stty -g >between; echo stopped; read; fg >/dev/null').shows('3/3');
	await terminal.type('2\u001A').shows('stopped');
	t.is(terminal.file('between'), terminal.file('.modes-before'));
	await terminal.type('\r').shows('1/3');
	t.like(await terminal.type('\r').result(), {out: '2\n', damage: []});
});

const withProfile = fzf => ({files: {'.config/tsmenu/config.json': typeof fzf === 'string' ? fzf : JSON.stringify({profiles: {fzf}})}});

test('the profile fzf adds a search and looks, under the caller\'s options', async t => {
	const terminal = await inTerminal('printf "config\\nother\\n" | tsmenu --fzf --prompt "caller " >out 2>err', withProfile({
		search: 'typo', prompt: 'mine ', footer: 'my footer', plugins: ['quote'], print0: true,
	})).shows(/my footer[^]*caller/);
	t.deepEqual(await terminal.type('cnofig\r').result(), cleanly('config\n'));
});

test('a mistake in the profile does not stop the menu', async t => {
	for (const profile of ['{', {search: 'nothing'}, {plugins: ['./missing.mjs']}, {border: 'wavy'}]) {
		t.deepEqual(await (await fzf('', withProfile(profile))).type('\r').result(), cleanly('ant\n'));
	}
});

async function ask(address, {body, ...options} = {}) {
	const response = await new Promise((resolve, reject) => request({...address, method: body ? 'POST' : 'GET', ...options}, resolve).on('error', reject).end(body));
	return {status: response.statusCode, text: await text(response)};
}

test('a socket takes actions and questions, and is removed', async t => {
	const terminal = await fzf('--listen menu.sock');
	const address = {socketPath: `${terminal.folder}/menu.sock`};
	t.like(await ask(address, {body: 'change-query(e)'}), {status: 200});
	await terminal.shows('1/3');
	t.like(JSON.parse((await ask(address)).text), {query: 'e', totalCount: 3, matchCount: 1, current: {index: 1, text: 'bee'}});
	t.like(await ask(address, {body: 'nonsense'}), {status: 400});
	await ask(address, {body: 'accept'});
	t.deepEqual(await terminal.result(), cleanly('bee\n'));
	t.is(terminal.file('menu.sock'), undefined);
});

test('a local port asks for the key, and refuses what a web page could send', async t => {
	const terminal = await fzf('--listen 127.0.0.1:0 --bind \'start:transform-header(echo port $FZF_PORT)\'', {env: {FZF_API_KEY: 'key'}});
	await terminal.shows(/port \d+/);
	const address = {host: '127.0.0.1', port: /port (\d+)/.exec(terminal.screen)[1]};
	const key = {'x-api-key': 'key'};
	const answers = await Promise.all([key, {}, {...key, origin: 'null'}, {...key, host: 'example.test'}].map(async headers => ask(address, {headers})));
	t.deepEqual(answers.map(({status}) => status), [200, 401, 403, 403]);
	await terminal.type('\r').result();
});

for (const event of ['focus', 'load']) {
	test(`the list shows while a transform of ${event} runs`, async t => {
		const script = `mkfifo go; seq 3 | tsmenu --fzf --bind '${event}:transform-header(cat go)' >out 2>err`;
		const terminal = await inTerminal(script).shows('3/3');
		await writeFile(`${terminal.folder}/go`, 'told');
		await terminal.shows('told');
		t.deepEqual(await terminal.type('\r').result(), cleanly('1\n'));
	});
}
