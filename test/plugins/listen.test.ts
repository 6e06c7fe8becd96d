import {connect} from 'node:net';
import {text} from 'node:stream/consumers';
import test from 'ava';
import {inTerminal} from '../harness/terminal.js';

async function listening(t) {
	const terminal = await inTerminal('printf "ab\\né<b\\ncc\\n" | tsmenu --fzf -m --listen=menu.sock --bind load:select-all').shows('(3)');
	t.teardown(() => terminal.type('\u0003').result());
	await terminal.type('b').shows('2/3');
	return async request => {
		const [head, body] = (await text(connect(`${terminal.folder}/menu.sock`).end(request))).split('\r\n\r\n');
		return {lines: head.split('\r\n'), body};
	};
}

test('every answer has its length, and none is chunked', async t => {
	const ask = await listening(t);
	for (const [request, status] of [
		['GET / HTTP/1.1\r\n\r\n', '200 OK'],
		['POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\nup', '200 OK'],
		['POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\nzz', '400 Bad Request'],
		['PUT / HTTP/1.1\r\n\r\n', '400 Bad Request'],
		['hello\r\n\r\n', '400 Bad Request'],
	]) {
		const {lines, body} = await ask(request);
		t.deepEqual(lines.filter(line => !line.startsWith('Content-Type')), [`HTTP/1.1 ${status}`, `Content-Length: ${Buffer.byteLength(body)}`, 'Connection: close']);
	}
});

test('the tagged words that match have positions', async t => {
	const ask = await listening(t);
	const {body} = await ask('GET / HTTP/1.1\r\n\r\n');
	t.deepEqual(JSON.parse(body).selected, [{index: 0, text: 'ab', positions: [1]}, {index: 1, text: 'é<b', positions: [2]}, {index: 2, text: 'cc'}]);
});
