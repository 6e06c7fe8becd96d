import {readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const stock = 'code,name,price\n007,Café €,1.10\n12345678901234567891,"Bolt, ""long""",250\n';
const stockJson = '[\n {"code": "007", "name": "Café €", "price": 1.10},\n {"code": 12345678901234567891, "name": "Bolt, \\"long\\"", "price": 250}\n]\n';
const stockLines = '{"code": "007", "name": "Café €", "price": 1.10}\n{"code": 12345678901234567891, "name": "Bolt, \\"long\\"", "price": 250}\n';
const stockTsv = 'code\tname\tprice\n007\tCafé €\t1.10\n12345678901234567891\tBolt, "long"\t250\n';
const inEachFormat = Object.entries({csv: stock, tsv: stockTsv, json: stockJson, jsonl: stockLines});

const run = async (args, input) => sh(`tsmenu ${args}`, {input});
const refusal = message => ({status: 1, stdout: '', stderr: `tsmenu: ${message}\n`});

for (const [format, input] of inEachFormat) {
	test(`${format}: values come out as written`, async t => {
		t.is((await run(`--format ${format} --value code --filter ''`, input)).stdout, '007\n12345678901234567891\n');
		t.is((await run(`--format ${format} --value 3 --keys '<Enter>'`, input)).stdout, '1.10\n');
		t.is((await run(`--format ${format} --value NAME --narrow --keys 'bolt<Enter>'`, input)).stdout, 'Bolt, "long"\n');
	});

	test(`${format}: an unknown field lists the real ones`, async t => {
		t.like(await run(`--format ${format} --label nmae --keys '<Enter>'`, input), refusal('there is no field \'nmae\'; the fields are code, name, price; did you mean name?'));
		t.like(await run(`--format ${format} --value 4 --filter ''`, input), refusal('there is no field \'4\'; the fields are code, name, price'));
	});
}

test('a row is printed as it was read, JSON on one line', async t => {
	t.is((await run('--format csv --keys \'j<Enter>\'', stock)).stdout, '12345678901234567891,"Bolt, ""long""",250\n');
	t.is((await run('--format jsonl --label name --keys \'<Enter>\'', stockLines)).stdout, '{"code": "007", "name": "Café €", "price": 1.10}\n');
	t.is((await run('--format json --keys \'<Enter>\'', '[{\n"a b": [ 1.0,\n"x  y" ]\n}]')).stdout, '{"a b":[1.0,"x  y"]}\n');
});

test('text that is neither UTF-8 nor likely to be Windows-1252 comes with a warning', async t => {
	const saved = name => Buffer.from(`name\n${name}\n`, 'latin1');
	t.like(await run('--format csv --keys \'<Enter>\'', saved('Gr\xFC\xDFe')), {stdout: 'Grüße\n', stderr: ''});
	t.regex((await run('--format csv --keys \'<Enter>\'', saved('\xCC\xEE\xF1\xEA\xE2\xE0'))).stderr, /read as Windows-1252.*iconv/);
});

test('a guess is told on stderr, with picks or without, and after the menu', async t => {
	const input = 'tags\nred;blue\nx;y\n';
	const note = /^tsmenu: line 1: [^\n]*--cell-separator none[^\n]*\n$/;
	t.regex((await run('--format csv --filter red', input)).stderr, note);
	t.like(await run('--format csv --cell-separator none --filter red', input), {status: 0, stdout: 'red;blue\n', stderr: ''});
	const terminal = await inTerminal('tsmenu --format csv --narrow data >out', {files: {data: input}}).shows('1/1');
	t.notRegex(terminal.screen, /line 1/);
	await terminal.type('\r').shows('tsmenu: line 1');
	t.like(await terminal.result(), {status: 0, out: 'x;y\n', damage: []});
});

test('a table without records says so, unless a reload has replaced it', async t => {
	for (const [format, input] of [['csv', ''], ['tsv', '\n\n'], ['json', '[]'], ['json', '{"items":[]}'], ['jsonl', '']]) {
		t.like(await run(`--format ${format} --value a --filter ''`, input), refusal('the input is empty: it has no records'));
	}

	t.like(await run('--format csv --keys q', '\na,b\n'), refusal('line 2: the table has a header and no records; if this is a record, use --no-header'));
	t.like(await run(`--format csv --disabled --bind 'start:reload(echo a; echo 1)' --keys '<Enter>'`, ''), {status: 0, stdout: '1\n', stderr: ''});
});

test('a record that is too long is refused with its line, and -lim lets it through', async t => {
	const long = 'x'.repeat(1_100_000);
	for (const [format, input] of Object.entries({csv: `a\nb\n${long}\n`, json: `{"items":[\n{"a":"b"},\n{"a":"${long}"}]}`, jsonl: `{"a":"b"}\n\n{"a":"${long}"}`})) {
		t.like(await run(`--format ${format} --filter ''`, input), refusal('line 3: the record is over the length limit of 1048576 characters; raise it with -lim l:N, unless a quote or a bracket is left open'));
		t.is((await run(`--format ${format} -lim l:1200000 --value a --filter ''`, input)).stdout, `b\n${long}\n`);
	}
});

test('the options that overrule a guess', async t => {
	t.is((await run('--format csv --header-row 2 --cell-separator : --quoting none --value 2 --filter ""', '"\na:b\n1:"x\n')).stdout, '"x\n');
	t.is((await run('--format json --records b --value key --filter ""', '{"a":[{}],"b":{"x":{},"y":{}}}')).stdout, 'x\ny\n');
	for (const args of ['--records a', '--format csv --records a', '--format json --header-row 1', '--format csv --cell-separator ab', '--format csv --header-row 0']) {
		const {status, stderr} = await run(`${args} --filter ''`, 'a');
		t.not(status, 0);
		t.true(stderr.includes(args.split(' ').at(-2)));
	}
});

test('--label limits the search, and --match replaces it', async t => {
	t.like(await run('--format csv --label name --filter 007', stock), {status: 1, stdout: ''});
	t.is((await run('--format csv --label name --match code --value price --filter 007', stock)).stdout, '1.10\n');
	t.like(await run('--format json --label name --match code --filter bolt', stockJson), {status: 1, stdout: ''});
});

test('--json adds the record, whatever is printed', async t => {
	t.is((await run('--format csv --value code --json --keys \'<Enter>\'', stock)).stdout,
		'{"outcome":"accept","query":"","picks":[{"index":0,"text":"007","record":{"code":"007","name":"Café €","price":"1.10"}}]}\n');
	t.regex((await run('--format json --json --keys \'j<Enter>\'', stockJson)).stdout, /"record":\{"code":12345678901234567891,/);
	t.regex((await run('--format csv --json --keys \'<Enter>\'', 'a,a,\n1,2,3,4\n')).stdout, /"record":\{"a":"1","2":"2","3":"3","4":"4"\}/);
});

test('tagging, --index, --no-header and cancelling', async t => {
	t.is((await run('--format csv --value price --multi --narrow --keys \'<Tab><Tab><Enter>\'', stock)).stdout, '1.10\n250\n');
	t.is((await run('--format csv --value price --index --keys \'j<Enter>\'', stock)).stdout, '1\n');
	t.is((await run('--format csv --no-header --value 2 --keys \'<Enter>\'', stock)).stdout, 'name\n');
	t.like(await run('--format csv --keys q', stock), {status: 130, stdout: ''});
});

test('fields reach templates, and follow a reload\'s own header', async t => {
	t.is((await run('--format csv --value code --plugin template --plugin-option \'format={Name}={}\' --keys \'<Enter>\'', stock)).stdout, 'Café €=007\n');
	const reload = `tsmenu --format csv --value price --bind 'x:reload(cat other)' --keys 'x<Enter>'`;
	t.is((await sh(reload, {input: stock, files: {other: 'price;code\n9;1\n'}})).stdout, '9\n');
});

test('the screen: aligned under a header that stays, numbers to the right, a preview by field', async t => {
	const rows = Array.from({length: 60}, (_, number) => `${number * 7},item ${number},${number === 0 ? '日本' : 'x'}`);
	const terminal = inTerminal('tsmenu --format csv --narrow --preview \'echo "<{name}>"\' --value n data >out', {files: {data: `n,name,note\n${rows.join('\n')}`}});
	await terminal.shows('<item 0>');
	t.regex(terminal.screen, /^ {4}n {2}name {5}note.*\n❯ {3}0 {2}item 0 {3}日本.*\n {4}7 {2}item 1 {3}x.*\n {3}14 {2}item 2 /m);
	await terminal.type('\u001B[B'.repeat(59)).shows('<item 59>');
	t.regex(terminal.screen, /n {2}name {5}note/);
	t.like(await terminal.type('\r').result(), {status: 0, out: '413\n', damage: []});
});

test('a wide table scrolls sideways with its header', async t => {
	const terminal = inTerminal('tsmenu --format csv data', {columns: 40, files: {data: `first,middle,last\na,${'m'.repeat(40)},end\n`}});
	await terminal.shows('first');
	t.notRegex(terminal.screen, /last|end/);
	await terminal.type('\u001B[C').shows(/last.*\n.*end/);
	await terminal.type('q').result();
});

test('only a row that has more to show ends in an ellipsis', async t => {
	const terminal = inTerminal('tsmenu --format csv data', {columns: 40, files: {data: `id,note\n1,short\n2,${'m'.repeat(60)}\n`}});
	await terminal.shows('mmm…');
	t.is(terminal.screen.match(/…/g).length, 1);
	await terminal.type('q').result();
});

for (const [format, start] of Object.entries({csv: 'a,b\nant,1\n', jsonl: '{"a":"ant"}\n', json: '[{"a":"ant"},'})) {
	test(`${format}: records show while the input is still open`, async t => {
		const terminal = inTerminal(`mkfifo pipe; exec 3<>pipe; cat start >&3; tsmenu --format ${format} --narrow --value a <pipe >out`, {files: {start}});
		await terminal.shows('ant');
		t.like(await terminal.type('\r').result(), {status: 0, out: 'ant\n'});
	});
}

for (const [name, format, producer, message] of [
	['an endless quote', 'csv', `printf 'a,b\\n1,2\\n3,"'; yes`, /^tsmenu: line 3: the record is over the length limit of 1048576 characters/],
	['an endless quote in the first record', 'csv', `printf 'a,b\\n1,"'; yes`, /^tsmenu: line 2: the record is over the length limit/],
	['an endless quote in the header', 'csv', `printf '"'; yes`, /^tsmenu: line 1: the record is over the length limit/],
	['an endless quote of doubled ones', 'csv', `printf 'a;b\\n1;"'; yes ' "",'`, /^tsmenu: line 2: the record is over the length limit/],
	['an endless quote', 'tsv', `printf 'a\\tb\\n1\\t"'; yes`, /^tsmenu: line 2: the record is over the length limit/],
	['an endless string', 'jsonl', `printf '{"a":"'; yes`, /^tsmenu: line 1: a string is never closed/],
	['an endless item', 'json', `printf '{"items":[\\n{"a":['; yes 1,`, /^tsmenu: line 2: the record is over the length limit/],
	['an endless line', 'tsv', 'yes | tr -d "\\n"', /^tsmenu: line 1: the record is over the length limit/],
	['an endless string', 'json', `printf '[1,\\n"'; yes | tr -d "\\n"`, /^tsmenu: line 2: the record is over the length limit/],
	['an endless object', 'json', `printf '{'; yes '"a":1,'`, /^tsmenu: line 1: the record is over the length limit/],
	['endless nesting', 'json', `yes '['`, /^tsmenu: line 258: the nesting is over the limit of 256 levels/],
	['endless nesting on a line', 'jsonl', `yes '{"a":' | tr -d "\\n"`, /^tsmenu: line 1: the nesting is over the limit/],
]) {
	test(`${format}: ${name} is refused in a small heap`, async t => {
		const {status, stderr} = await sh(`{ ${producer}; } 2>/dev/null | NODE_OPTIONS=--max-old-space-size=96 tsmenu --format ${format} --filter x`);
		t.is(status, 1);
		t.regex(stderr, message);
	});
}

test('many rows fit in a heap that could not hold an object for each', async t => {
	const script = `seq 300000 | sed 's/.*/{"n":&,"name":"row &"}/' | NODE_OPTIONS=--max-old-space-size=32 tsmenu --format jsonl --value n --filter "'299999"`;
	t.like(await sh(script), {status: 0, stdout: '299999\n'});
});

test('only the code that the options ask for is loaded', async t => {
	const files = {'spy.cjs': 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))'};
	const loaded = async (args, input) => {
		const {stderr} = await sh(`NODE_OPTIONS='-r ./spy.cjs' tsmenu ${args} --keys '<Enter>'`, {files, input});
		return [...new Set(stderr.match(/plugins\/(?:table|history)|papaparse|jsonc-parser/g))].sort();
	};

	t.is(readFileSync(path.join(project, 'dist/command.js'), 'latin1').match(/XDG_STATE_HOME|CsvTable|JsonTable/), null);
	t.deepEqual(await loaded('--narrow', 'a'), []);
	t.deepEqual(await loaded('--format csv', stock), ['papaparse', 'plugins/table']);
	t.deepEqual(await loaded('--format json', stockJson), ['jsonc-parser', 'plugins/table']);
	t.deepEqual(await loaded('--history h', 'a'), ['plugins/history']);
});
