// What the table plugin makes of its input, however it was saved and wherever it is cut.
import test from 'ava';
import fc from 'fast-check';
import table from '../../plugins/table.js';
import {checkAsync, cut, textOf} from '../harness/properties.js';

/** The header and the labels, or the message that the input is refused with. */
async function read(pieces, options = {}) {
	const plugin = await table({format: 'csv', ...options});
	const rows = [];
	let header;
	try {
		for await (const batch of plugin.read([pieces].flat().map(piece => Buffer.from(piece)))) {
			rows.push(...batch.entries.map(({label}) => label));
			({header} = batch);
		}
	} catch (error) {
		if (error.name !== 'TsmenuError') {
			throw error;
		}

		return error.message;
	}

	return header ? [header, ...rows] : rows;
}

const byteByByte = input => Array.from(Buffer.from(input), byte => Buffer.of(byte));
const readJson = async (input, options = {}) => read(input, {format: 'json', ...options});

const clean = 'id,name,note\n007,Zoë €,"two\nlines"\n2,Bob,\n';
const cleanRows = [['007', 'Zoë €', 'two\nlines'], ['2', 'Bob', '']];

for (const [name, input] of Object.entries({
	'nothing odd': clean,
	'a byte-order mark': `\uFEFF${clean}`,
	'UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
	'big-endian UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
	'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
	'Windows-1252': Buffer.from(clean.replace('€', '\u0080'), 'latin1'),
	'semicolons': clean.replaceAll(',', ';'),
	'tabs': clean.replaceAll(',', '\t'),
	'a sep= line': `sep=|\n${clean.replaceAll(',', '|')}`,
	'CRLF': clean.replaceAll('\n', '\r\n'),
	'CR': clean.replaceAll('\n', '\r'),
	'CRLF on one row only': clean.replace('Bob,', 'Bob,\r'),
	'no last line feed': clean.trimEnd(),
	'empty rows': `\n${clean.replace('2,', '\n,,\n2,')}\n \n`,
	'a title': `Staff list\n${clean}`,
	'a padded title': `Staff list,,\n,,\n${clean}`,
	'a title with a comma': `Staff, May\n\n${clean.replaceAll(',', ';')}`,
	'notes above': `Exported:,today\n\n${clean}`,
	'a short row': clean.replace('Bob,', 'Bob'),
	'a long row': clean.replace('Bob,', 'Bob,,extra'),
	'spaces and capitals in the header': clean.replace('id,name,note', ' ID , Name,NOTE '),
})) {
	test(`a CSV with ${name}`, async t => {
		for (const label of ['id,name,note', '1,2,3']) {
			t.deepEqual((await read([input], {label})).slice(1), cleanRows);
			t.deepEqual((await read(byteByByte(input), {label})).slice(1), cleanRows);
		}
	});
}

test('what only looks like a delimiter or a title', async t => {
	t.deepEqual(await read('a;1,50\nb;2,50\n', {header: false}), [['a', '1,50'], ['b', '2,50']]);
	t.deepEqual(await read('id,tags\n1,a;b;c\n'), [['id', 'tags'], ['1', 'a;b;c']]);
	t.deepEqual(await read('to\na;b\nc\nd\n'), [['to'], ['a;b'], ['c'], ['d']]);
	t.deepEqual(await read(',n\nx,y\n'), [['', 'n'], ['x', 'y']]);
	t.deepEqual(await read('name,\nx,1\n'), [['name', ''], ['x', '1']]);
	t.deepEqual(await read('a,b\n1,"x\r\ny"\n'), [['a', 'b'], ['1', 'x\r\ny']]);
});

test('a space after every comma is part of the delimiter, and any other is data', async t => {
	t.deepEqual(await read('city, n\n"Paris, TX", 1\nx, "a, ""b"", c"\ny, 2\n'), [['city', 'n'], ['Paris, TX', '1'], ['x', 'a, "b", c'], ['y', '2']]);
	t.deepEqual(await read('a, b, c\nx,"y, z", 1\n'), [['a', 'b', 'c'], ['x', 'y, z', '1']]);
	t.deepEqual(await read('a,b\nx, y\n'), [['a', 'b'], ['x', ' y']]);
});

test('TSV takes a spreadsheet\'s quotes, and a program\'s bare ones', async t => {
	t.deepEqual(await read('a\tb\n"x\ny"\t1\n', {format: 'tsv'}), [['a', 'b'], ['x\ny', '1']]);
	t.deepEqual(await read('a\tb\n"5" disk\t1\n"open\t2\n', {format: 'tsv'}), [['a', 'b'], ['"5" disk', '1'], ['"open', '2']]);
});

test('the shapes of JSON', async t => {
	const rows = [['a'], ['1'], ['2']];
	for (const input of [
		'[{"a":1},{"a":2}]', '{"a":1}\n{\n"a":2\n}', '[{"a":1}][{"a":2}]', '{"total":2,"errors":[],"people":[{"a":1},{"a":2}]}',
		'{"data":{"links":[{"b":0}],"items":[{"a":1},{"a":2}]}}',
	]) {
		t.deepEqual(await readJson(input), rows);
		t.deepEqual(await readJson(byteByByte(input)), rows);
	}

	t.deepEqual(await readJson('{"a":1,"tags":["x"]}'), [['a', 'tags'], ['1', '["x"]']]);
	t.deepEqual(await readJson('{"a":1,"parts":[{"b":2}]}', {label: 'a'}), [['a'], ['1']]);
	t.deepEqual(await readJson('["x]\\"", 1e3, null]'), [['x]"'], ['1e3'], ['']]);
	t.deepEqual(await readJson('[[1,2],[3,4]]', {label: '2'}), [['2'], ['4']]);
	t.deepEqual(await readJson('[["a","b"],[3,4]]', {label: 'B'}), [['b'], ['4']]);
	t.deepEqual(await readJson('[{"a":1},{"b":2,"a":3}]'), [['a', 'b'], ['1'], ['3', '2']]);
	t.deepEqual(await readJson('{"x":[{"a":1}],"y":[{"b":2}]}', {label: 'b'}), [['b'], ['2']]);
	t.regex(await readJson('{"x":[{"a":1}],"y":[{"b":2}]}'), /several lists \(\.x, \.y\)/);
});

test('a wrapper may be larger than a record', async t => {
	const start = `{"kinds":["a"],"data":{"items":[\n${'{"a":"0123456789"},\n'.repeat(60_000)}{"a":"last"}]`;
	const rows = await readJson(`${start}},"next":null}`);
	t.deepEqual([rows.length, rows.at(-1)], [60_002, ['last']]);
	t.is(await readJson(`${start}}`), 'line 60002: a } is missing');
});

test('dotted paths', async t => {
	const input = '[{"user":{"Name":"Ann","tags":["x","y"]},"a.b":{"c":1}},{"late":true}]';
	t.deepEqual((await readJson(input, {label: 'user.name,user.tags.2,a.b.c,late'})).slice(1), [['Ann', 'y', '1', ''], ['', '', '', 'true']]);
	t.regex(await readJson(input, {label: 'user.nam'}), /user\.tags.*did you mean user\.Name\?/);
});

test('broken input names the line', async t => {
	t.is(await read('sep=,\na,b\n"1\n2",3\n4,"5\n6,7\n'), 'line 5: a quote is never closed');
	t.regex(await read('a,b\n\n"x"y,1\n'), /^line 3: a quoted field is not closed/);
	t.is(await readJson('[\n{"a":1},\n{"a":\n2 "b":3}]'), 'line 4: a comma is missing, at \'"b":3}\'');
	t.is(await readJson('[1,\n2\n3]'), 'line 3: a comma is missing before \'3\'');
	t.is(await readJson('[1,\n]'), 'line 2: a value is missing before \']\'');
	t.is(await readJson('[1,\n2'), 'line 2: the input ends before the ] of its list');
	t.is(await read('{"a":1}\n\n{"a":2\n{"a":3}\n', {format: 'jsonl'}), 'line 3: a } is missing');
	t.regex(await readJson('[{"a":"x},\n{"a":2}]'), /^line 1: a string is never closed/);
	t.regex(await read('[\n1\n]', {format: 'jsonl'}), /^line 1: .*use --format json$/);
	t.regex(await read('PK\u0003\u0004rest'), /workbook/);
});

test('any JSON list is read alike wherever it is cut', async t => {
	await checkAsync(t, fc.asyncProperty(fc.array(fc.jsonValue(), {minLength: 1}), fc.array(fc.nat()), async (values, places) => {
		const pieces = cut(Buffer.from(JSON.stringify(values, undefined, 1)), places);
		const texts = [];
		for await (const {entries} of (await table({format: 'json'})).read(pieces)) {
			texts.push(...entries.map(({text}) => text));
		}

		return texts.join('\n') === values.map(value => JSON.stringify(value)).join('\n');
	}), 200);
});

test('any input is read or refused, and never crashes', async t => {
	const input = textOf([...'"[]{},;:\t\r\n\\ a1', '"a"', '"a":', 'sep='], 30);
	await checkAsync(t, fc.asyncProperty(fc.constantFrom('csv', 'tsv', 'json', 'jsonl'), input, fc.array(fc.nat()), async (format, text, places) => {
		await read(cut(Buffer.from(text), places), {format});
	}), 3000);
});
