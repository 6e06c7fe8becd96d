// A guess that drops or cuts what could be data is settled by the options, or told with its line and the option that overrules it.
import test from 'ava';
import table from '../../plugins/table.js';

async function read(pieces, options) {
	const plugin = await table(options);
	const rows = [];
	for await (const {entries} of plugin.read(pieces)) {
		rows.push(...entries.map(({text, label}) => (options.value ? plugin.field({index: 0, text}, options.value) : label.join('|'))));
	}

	return {rows, notes: plugin.notes()};
}

/** Each row is an input, its options, the values or the joined cells, and the note if there is one. */
function reads(format, cases) {
	for (const [input, options, expected, note] of cases) {
		test(`${format}: ${JSON.stringify(input)} ${JSON.stringify(options)}`, async t => {
			for (const pieces of [[Buffer.from(input)], Array.from(Buffer.from(input), byte => Buffer.of(byte))]) {
				const {rows, notes} = await read(pieces, {format, ...options});
				t.deepEqual(rows, expected);
				t.regex(notes.join('\n'), note ?? /^$/);
				t.true(notes.length <= 1);
			}
		});
	}
}

const skipped = /^line 1: .*skipped.*--header-row/;

// One column
reads('csv', [
	['Preis\n1,50\n2,75\n', {value: 'Preis'}, ['1,50', '2,75']],
	['Preis\n1,50\n2,75\n', {}, ['1,50', '2,75']],
	['Preis\n1,50\n2\n3\n', {value: '1'}, ['1,50', '2', '3']],
	['Total\n$1,000,000.50\n2,75 €\n', {}, ['$1,000,000.50', '2,75 €']],
	['name\nDoe, J\n"Roe, R"\n,\nPoe, E\n', {value: 'NAME'}, ['Doe, J', 'Roe, R', ',', 'Poe, E']],
	['tags\nred;blue\nx;y\n', {value: 'tags'}, ['red;blue', 'x;y']],
	['tags\nred;blue\nx;y\n', {headerRow: 1}, ['red;blue', 'x;y']],
	['tags\nred;blue\nx;y\n', {cellSeparator: 'none'}, ['red;blue', 'x;y']],
	['tags\nred;blue\nx;y\n', {}, ['x|y'], skipped],
	['Colours\nred,blue\nx,y\n', {}, ['x|y'], skipped],
	['Full name\nDoe, J\nRoe, R\n', {}, ['Roe|R'], skipped],
	['Sent to\na@x.org;b@x.org\nc@x.org;d@x.org\n', {}, ['c@x.org|d@x.org'], skipped],
	['Street address\n1 Main St, Rome\n2 High St, Oslo\n', {}, ['2 High St|Oslo'], skipped],
	['a;b\nc\nd\n', {header: false}, ['a|b', 'c', 'd'], /^line 1: .*--cell-separator none/],
]);

// The header
reads('csv', [
	['A;1;2\nB;x\n1;2;3;4;5;6;7;8;9\n9;8;7;6;5;4;3;2;1\n', {}, ['9|8|7|6|5|4|3|2|1'], skipped],
	['a,b\n1,2,3,4,5\n6,7,8,9,0\n', {}, ['6|7|8|9|0'], skipped],
	['a,b\n1,2,3,4,5\n', {headerRow: 1}, ['1|2|3|4|5']],
	['name,,\nAnn,x,y\nBob,z,w\n', {}, ['Bob|z|w'], skipped],
	['17\nid,name\n1,Ann\n', {}, ['1|Ann'], skipped],
	['Total,17\n\nid,name,n\n1,Ann,2\n', {}, ['1|Ann|2'], skipped],
	['Total,17\n\nid,name,n\n1,Ann,2\n', {value: 'name'}, ['Ann']],
	['id,name\n1,Bob\n2,Cy\n', {value: 'bob'}, ['Cy'], skipped],
	['1,Ann\n2,Bob\n', {}, ['2|Bob'], /^line 1: .*--no-header/],
	['1,Ann\n2,Bob\n', {headerRow: 1}, ['2|Bob']],
	['region,2023,2024\nnorth,1,2\n', {}, ['north|1|2']],
	['Staff list\na,b\nx,y\n', {}, ['x|y']],
	['Report\nName,City\nAnn,Rome\n', {}, ['Ann|Rome']],
	['export\nMay 2024\nfruit;kg\nfig;2\nplum;3\n', {}, ['fig|2', 'plum|3']],
	['fruit\n\na,b\nx,y\n', {}, ['x|y']],
	['Staff, May\nid,name,a,b,c\n1,2,3,4,5\n', {}, ['1|2|3|4|5']],
	['sep=|\n"open\nx|y\na|b\n1|2\n', {headerRow: 4}, ['1|2']],
	['x\na,b\n', {headerRow: 2, header: false}, ['a|b']],
	['a,b\n1,2', {headerRow: 3}, [], /no rows from line 3/],
	[`${'\n'.repeat(40)}a;b\n1;2\n`, {}, ['1|2']],
]);

// The delimiter, and blanks around it
reads('csv', [
	['a,b;c\nx,y;z\n', {}, ['x,y|z'], /^line 1: .*--cell-separator ','/],
	['a,b;c\nx,y;z\n', {value: 'a'}, ['x']],
	['a,b;c\nx,y;z\n', {cellSeparator: ','}, ['x|y;z']],
	['1,5;2,5\n3,5;4,5\n', {header: false}, ['1,5|2,5', '3,5|4,5']],
	['a|b\n1,5|2\n', {value: 'a'}, ['1,5']],
	['a b\n"x y" z\n', {cellSeparator: ' '}, ['x y|z']],
	['item,price\nA,1\nB,1,50\n', {value: 'price'}, ['1', '1'], /^line 3: .*may be cut.*--cell-separator/],
	['k,  v\n1,  "one"\n5,  "x, y"\n', {value: 'v'}, ['one', 'x, y']],
	['k,v\n1, "x, y" \n "a,b",\t"c\nd"\r\n2, z\n', {}, ['1|x, y', 'a,b|c\nd', '2| z']],
	['k;   v\n1;   x\n100; 5" disk\n7;   " y"\n', {value: 'v'}, ['x', '5" disk', ' y']],
	['k,v\n1, "Hi" she said\n2, "open\n', {value: 'v'}, [' "Hi" she said', ' "open']],
	['n,q\nBob,"\nCy,"\nDi,x\n', {value: 'n'}, ['Bob', 'Di'], /^line 2: .*line 3.*--quoting none/],
	['n,q\nBob,"\nCy,"\nDi,x\n', {value: 'n', quoting: 'none'}, ['Bob', 'Cy', 'Di']],
	['n,q\nBob,"Main St\nRome, Italy"\n', {value: 'n'}, ['Bob']],
]);

reads('tsv', [
	['n\tq\nBob\t"\nCy\t"\nDi\tx\n', {value: 'n'}, ['Bob', 'Cy', 'Di'], /^line 2: .*--quoting csv/],
	['n\tq\nBob\t"\nCy\t"\nDi\tx\n', {value: 'n', quoting: 'none'}, ['Bob', 'Cy', 'Di']],
	['n\tq\nBob\t"\nCy\t"\nDi\tx\n', {value: 'n', quoting: 'csv'}, ['Bob', 'Di']],
	['n\tq\nBob\t"tall\nCy\tx\nDi\t6"\n', {value: 'q'}, ['"tall', 'x', '6"'], /^line 2: .*line 4/],
	['n\tq\nBob\t"\nCy\nDi\t"\n', {value: 'n'}, ['Bob'], /^line 2: .*--quoting none/],
	['n\n"\nCy\n"\n', {}, ['\nCy\n'], /^line 2: .*--quoting none/],
	['n\tq\tr\nBob\t"\t"\n', {value: 'r'}, ['"']],
	['n\tq\n"5" disk\t1\nBob\t"a\nb"\n', {value: 'n'}, ['"5" disk', 'Bob', 'b"'], /^line 4: .*--quoting/],
	['n\tq\nBob\t"a\nb"\n"c\td"\t1\n', {}, ['Bob|a\nb', 'c\td|1']],
]);

const id = {value: 'id'};

reads('json', [
	['{"id":7,"labels":[{"id":1}]}', id, ['7']],
	['{"id":7,"items":[{"id":1}]}', id, ['1']],
	['{"id":7,"items":[{"id":1}]}', {...id, records: '.'}, ['7']],
	['{"id":7,"labels":{"nodes":[{"id":1}]}}', id, ['7'], /^line 1: .*--records \.labels\.nodes/],
	['{"id":7,"items":[]}', id, ['7'], /--records \.items/],
	['{"n":7,"labels":[{"id":1}]}', id, ['1']],
	['\n{"n":7,"labels":[{"id":1}]}', {}, ['1'], /^line 2: .*--records \.$/],
	['{"name":"x","values":[1,2]}', {}, ['1', '2'], /--records \.$/],
	['{"total":1,"people":[{"id":1}]}', {}, ['1']],
	['{"data":[{"id":1}],"included":[{"id":2}]}', id, ['1'], /--records \.included/],
	['{"items":[{"id":1}]}{"items":[{"id":2}]}', id, ['1', '2']],
	['{"items":[],"next":1}\n{"items":[{"id":2}]}\n{"items":[{"id":3}]}', {}, ['2', '3']],
	['{"a":{"people":[{"id":1}]}}{"a":{"people":[{"id":2}]}}', id, ['1', '2']],
	['{"items":[{"id":1}]}\n{"id":2}', id, ['1', '2'], /^line 2: .*--records/],
	['{"id":1}{"labels":[{"id":5}]}', id, ['1', '']],
	['{"id":1,"items":[{"id":8}]}{"id":2,"items":[{"id":9}]}', id, ['1', '2'], /--records \.items/],
	['{"n":1,"items":[{"a":8}]}{"n":2,"items":[]}', {}, ['1|[{"a":8}]', '2|[]']],
]);

// --records
reads('json', [
	['{"x":[{"id":1}],"Y":{"z.w":[{"id":2}]}}', {...id, records: '.y.z.w[]'}, ['2']],
	['[{"id":1},{"id":2}]', {...id, records: '.'}, ['1', '2']],
	['[{"p":[{"id":1}]},{"p":null},{"p":[{"id":2}]}]', {...id, records: 'p'}, ['1', '2']],
	['{"a":[[1],[2,3]]}', {records: 'a.2'}, ['2', '3']],
	['{"a":{"n":1},"b":{}}', {records: '.'}, ['a|1', 'b|']],
	['{"p":{"a":{"key":1}}}', {records: 'p', value: '_key'}, ['a']],
	['{"p":{"a":1,"b":{}}}', {records: 'p'}, ['1|{}']],
]);

reads('jsonl', [
	['{"id":7,"items":[{"id":1}]}\n', id, ['7']],
	['{"items":[{"id":1}]}\n{"items":[{"id":2}]}\n', {...id, records: 'items'}, ['1', '2']],
]);

test('a row of units stays a record, and is pointed out', async t => {
	const notes = async row => (await read([Buffer.from(`name,weight\n${row}\nfig,2\nplum,3\n`)], {format: 'csv'})).notes.join('');
	t.regex(await notes(',kg'), /^line 2: .*--header-row/);
	t.is(await notes('lime,N/A'), '');
});

test('a stray quote in a large TSV is text', async t => {
	const {rows, notes} = await read([Buffer.from(`a\tb\n1\t"\n${`2\t${'x'.repeat(1000)}\n`.repeat(1100)}`)], {format: 'tsv'});
	t.deepEqual([rows.length, rows[0], notes], [1101, '1|"', []]);
});

test('a path that leads nowhere names those that do', async t => {
	await t.throwsAsync(read([Buffer.from('{"a":{"b":[{}]}}')], {format: 'json', records: 'b'}), {message: /nothing at 'b'.*it has a\.b, a$/});
});

test('the rules hold in an object too large to hold', async t => {
	const count = 1100;
	const record = `{"id":1,"pad":"${'x'.repeat(1000)}"}`;
	const list = `[${Array.from({length: count}, () => record).join(',')}]`;
	const map = `{${Array.from({length: count}, (_, key) => `"${key}":${record}`).join(',')}}`;
	const outcome = async (input, options = {}) => read([Buffer.from(input)], {format: 'json', ...id, ...options})
		.then(({rows, notes}) => [rows.length, ...notes].join(' '), ({message}) => message);

	t.is(await outcome(`{"items":${list}}\n{"items":${list},"next":null}{"items":[{"id":2}]}`), String((2 * count) + 1));
	t.regex(await outcome(`{"id":7,"labels":${list}}`), /^line 1: .*--records \.labels$/);
	t.regex(await outcome(`{"labels":${list},"id":7}`), /^1100 line 1: .*--records/);
	t.regex(await outcome(`{"logs":${list},"items":[{"id":2}]}`), /^1100 line 1: .*--records/);
	t.is(await outcome(`{"logs":${list},"items":[{"id":2}]}`, {records: 'items'}), '1');
	t.is(await outcome(`{"logs":${list},"a":{"b":${map}}}`, {records: 'a.b', value: 'key'}), '1100');
	t.is(await outcome(`[{"a":${list}},{"a":${list}}]`, {records: 'a'}), '2200');
	t.regex(await outcome(map), /^line 1: the record is over the length limit/);
});
