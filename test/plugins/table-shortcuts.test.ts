// The ways around the parsers give what the parsers give.
import test from 'ava';
import fc from 'fast-check';
import {Scanner} from '../../plugins/table/csv/scanner.js';
import {isBlank, Syntax} from '../../plugins/table/csv/syntax.js';
import {JsonTable} from '../../plugins/table/json/table.js';
import {Templates} from '../../plugins/table/json/templates.js';
import {requestOf} from '../../plugins/table/options.js';
import {check, resultOrRefusal, textOf} from '../harness/properties.js';

const oneOf = fc.constantFrom;
const mostly = (usual, rare) => fc.oneof({arbitrary: usual, weight: 12}, {arbitrary: rare, weight: 1});

test('the scanner cuts rows as the parser does, and leaves it the rest', t => {
	const inside = textOf(['a', 'é', ' ', '\t', '|', '""', '\n', '\r'], 3);
	const cell = mostly(fc.oneof(textOf(['a', 'é', ' ', '\t'], 2), inside.map(text => `"${text}"`)), textOf(['a', '"', ' ', '\r', '\n', '|'], 4));
	const lines = fc.array(fc.array(cell, {maxLength: 3}), {maxLength: 6}).map(rows => rows.map(cells => `${cells.join('|')}\n`).join(''));
	let scanned = 0;
	check(t, fc.property(lines, oneOf(',', '\t', ' ', '\uFEFF', '😀'), fc.boolean(), fc.boolean(), fc.boolean(), (written, delimiter, hasQuotes, goesByLine, isLast) => {
		const text = written.replaceAll('|', delimiter);
		const syntax = new Syntax(delimiter, hasQuotes);
		const parse = ({rows: before, end: start, line}) => {
			const {rows, end, error} = goesByLine ? syntax.lines(text.slice(start), line) : syntax.rows(text.slice(start), line, isLast);
			return JSON.stringify([[...before, ...rows].filter(row => !isBlank(row)), start + end, error?.code]);
		};

		const plain = new Scanner(text, 3, {syntax, goesByLine, isOneColumn: false, longestRecord: 100}).scan();
		scanned += plain.rows.length;
		return parse(plain) === parse({rows: [], end: 0, line: 3});
	}), 5000);
	t.true(scanned > 2000);
});

test('the scanner keeps a blank row that is too long, and delimiters that are text', t => {
	const scanning = {syntax: new Syntax(',', true), goesByLine: false, isOneColumn: false, longestRecord: 2};
	const rowsIn = (text, more = {}) => new Scanner(text, 1, {...scanning, ...more}).scan().rows.map(row => `${row.line}:${row.text}`);
	t.deepEqual(rowsIn('\n, \n   \n'), ['3:   ']);
	t.deepEqual(rowsIn('\n, \n', {isOneColumn: true}), ['2:, ']);
});

class NoTemplates extends Templates {
	match() {
		return undefined;
	}

	learn() {}
}

class CountedTemplates extends Templates {
	static hits = 0;

	match(text, start) {
		const known = super.match(text, start);
		CountedTemplates.hits += Number(known !== undefined);
		return known;
	}
}

test('records that fit a template read as they do through the parser', t => {
	const scalar = mostly(
		oneOf('1', '-0.50', '12e+3', 'true', 'null', '""', '"null"', '"a b"', '"é\u2028"', String.raw`"\"\u00e9\n\\"`, '"{ [ "'),
		mostly(oneOf('{}', '[]', '[1,_"x"]', '{"b":_1}'), oneOf('01', '1.', '-', 'nul', 'truer', '"\t"', String.raw`"\x"`, String.raw`"\u12"`, '"', '', '1,')),
	);
	const shapes = [
		'{_"a"_:_#,_"b":#_}', '{"b":#,"a":#}', '{"a":#}', '{"A":#,"a":#,"a":#}', '{"a":{"b":_#},"b":[#,_#]}', '{"a":{"b":#},"b":[#]}', '{"b":[{"a":#}]}',
		String.raw`{"b.1":#,"(\u0061*":#}`, '{"items":[{"a":#},{"a":#}]}', '{}', '[#,_#]', '[#]', '["a","b"]', '#',
	];
	const record = fc.tuple(fc.nat(2), fc.array(scalar, {minLength: 3, maxLength: 3}), mostly(oneOf('', '', ' '), oneOf('\n', '\r\t')));
	const input = fc.tuple(fc.array(oneOf(...shapes), {minLength: 1, maxLength: 3}), fc.array(record, {maxLength: 12, size: 'max'}))
		.map(([used, records]) => records.map(([shape, values, gap]) => {
			let place = 0;
			return used[shape % used.length].replaceAll('#', () => values[place++]).replaceAll('_', gap);
		}));
	const framing = oneOf(['jsonl', '', '\n', ''], ['jsonl', '', '\n \n', '\n'], ['json', '', '\n', ''], ['json', '[', ',\n', ']'], ['json', '[', ',', ']']);
	const field = fc.option(oneOf('a', 'b', 'a.b', 'b.-1', '1', '-1'), {nil: undefined, freq: 2});
	const path = mostly(fc.constant(undefined), oneOf('.', 'a'));
	const longestRecord = mostly(fc.constant(1000), fc.constant(20));
	const options = fc.record({label: field, match: field, value: field, records: path, longestRecord});
	const pieceSize = fc.integer({min: 1, max: 200});

	check(t, fc.property(input, framing, options, pieceSize, (records, [format, before, between, after], given, size) => {
		const text = before + records.join(between) + after;
		const pieces = Array.from({length: Math.ceil(text.length / size)}, (_, place) => text.slice(place * size, (place + 1) * size));
		const read = templates => JSON.stringify(resultOrRefusal(() => {
			const table = new JsonTable(format, requestOf({format, ...given}), templates);
			const entries = pieces.flatMap(piece => table.take(piece, false));
			entries.push(...table.take('', true));
			return [entries, table.header, table.notes.lines, entries.map(entry => given.value && table.value(entry.text, given.value))];
		}));
		return read(new CountedTemplates()) === read(new NoTemplates());
	}), 4000);
	t.true(CountedTemplates.hits > 4000);
});

test('a record may be too much for a pattern', t => {
	const wide = count => Object.fromEntries(Array.from({length: count}, (_, place) => [`key ${place}`, [place]]));
	const deep = JSON.parse(`${'{"a":'.repeat(250)}1${'}'.repeat(250)}`);
	const long = ['\n'.repeat(400_000), 'x'.repeat(1_000_000), Array.from({length: 20_000}, () => 1)].map(a => ({a}));
	for (const record of [{['k'.repeat(100_000)]: 1}, ...long, wide(190), wide(5000), deep]) {
		const text = JSON.stringify(record);
		const entries = new JsonTable('jsonl', requestOf({format: 'jsonl'})).take(`{"a":[]}\n${text}\n${text}\n`, true);
		t.deepEqual(entries.map(entry => entry.text === text), [false, true, true]);
	}
});

test('the items of a list that is too large to hold fit a template too', t => {
	const items = Array.from({length: 1200}, (_, id) => `{"id": ${id}, "pad": "${'x'.repeat(1000)}"}`).join(',\n');
	for (const records of [undefined, 'items']) {
		const read = (templates, last) => resultOrRefusal(() => new JsonTable('json', requestOf({format: 'json', records, label: 'id'}), templates).take(`{"items": [${items},\n${last}]}`, true));
		t.deepEqual(read(new Templates(), '{"id": 0, "pad": 0}'), read(new NoTemplates(), '{"id": 0, "pad": 0}'));
		t.regex(read(new Templates(), '{"id": 0, "pad": }'), /^line 1201: a value is missing/);
	}
});
