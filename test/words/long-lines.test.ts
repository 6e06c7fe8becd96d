import test from 'ava';
import {encodeText, filter} from '../../src/index.js';
import {open, read, settingsOf} from '../harness/menu.js';

const size = 3 * 1024 * 1024;
const long = unit => unit.repeat(Math.ceil(size / unit.length));

function linesOf(text, args) {
	const bytes = Buffer.from(text);
	const pieces = Array.from({length: Math.ceil(bytes.length / 65_521)}, (_, piece) => bytes.subarray(piece * 65_521, (piece + 1) * 65_521));
	const list = read(pieces, settingsOf(args));
	return Array.from({length: list.count}, (_, index) => list.printed(index));
}

for (const [title, input, expected, args = '--literal'] of [
	['in ASCII', `a\n${long('x ')}\nb\n`, ['a', long('x '), 'b']],
	['beyond ASCII, with no line feed', long('é\t東'), [long('é\t東')]],
	['before the first CRLF', `${long('x')}\r\nb\r\n`, [long('x'), 'b']],
	['in a file of CRs', `a\r${long('x')}\rb\r`, ['a', long('x'), 'b']],
	['with CRs of its own', `${long('x\ry')}\nb\n`, [long('x\ry'), 'b']],
	['ended by NUL', `${long('x\n')}\0b`, [long('x\n'), 'b'], '--read0'],
	['that a rule looks at', `${long('x')}\n`, [long('x')], '--literal -e never'],
	['full of links and colours', `${'\u001B]8;;to\u001B\\\u001B[1ma\u001B[K'.repeat(100_000)}\n`, ['a'.repeat(100_000)], '--literal --ansi'],
]) {
	test(`a long literal line comes out whole: ${title}`, t => {
		const lines = linesOf(input, args);
		t.deepEqual(lines.map(line => line.length), expected.map(line => line.length));
		t.true(lines.every((line, index) => line === expected[index]));
	});
}

test('so does one of bytes that are not UTF-8', t => {
	const bytes = Buffer.alloc(size, Buffer.from('a\xFF\xC3\xA9\xE2\x82\xF0\x9F\x98\x80\xED\xA0\x80\xC0\x80\xEF\xBF\xBD', 'latin1'));
	const [line] = linesOf(bytes, '--literal');
	t.true(line.startsWith('a\uDCFFé\uDCE2\uDC82😀\uDCED\uDCA0\uDC80\uDCC0\uDC80\uFFFDa'));
	t.true(bytes.equals(encodeText(line)));
});

test('a limit that is set still holds, and other words keep theirs', t => {
	t.throws(() => linesOf(long('x'), '--literal -lim l:70000'), {message: /70000 characters/});
	t.throws(() => linesOf('x'.repeat(70_001), '--literal -lim l:70000'), {message: /70000 characters/});
	t.throws(() => linesOf(long('x'), '--literal -lim b:1000000'), {message: /1000000 bytes/});
	t.throws(() => linesOf('x'.repeat(65_537), ''), {message: /65536 characters/});
});

test('a long line is searched to its end', async t => {
	for (const line of [`${long('x')} needle`, `${long('e\u0301')} needle`]) {
		t.deepEqual((await filter(['hay', line], 'ndl le$')).map(item => item.length), [line.length]);
	}

	t.is(open(`${long('x')}\nneedle\n`, '--narrow --query needle').word, 'needle');
});
