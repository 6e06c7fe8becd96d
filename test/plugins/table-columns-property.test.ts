// Whatever is aligned in whatever way, a cell that comes out without a message is the one that went in.
import test from 'ava';
import fc from 'fast-check';
import {AlignedTable} from '../../plugins/table/aligned/table.js';
import {requestOf} from '../../plugins/table/options.js';
import {widthOf} from '../../src/text/width.js';
import {check} from '../harness/properties.js';

const word = fc.constantFrom('a', 'db', 'web', 'root', 'nginx', 'Ready', 'tmpfs', '/dev/vda1', 'redis:7.2', 'kube-system', 'café', '日本語', '<none>', '?');
const number = fc.oneof(fc.nat(9), fc.nat(999), fc.nat(99_999)).map(String);
const kinds = {
	word: {cell: word, long: fc.constantFrom('systemd-timesyncd', 'a-name-that-is-too-long')},
	number: {cell: number, long: fc.constantFrom('1234567', '34359738368')},
	size: {cell: fc.tuple(fc.nat(999), fc.constantFrom('K', 'Mi', '.5G', '%')).map(parts => parts.join(''))},
	phrase: {cell: fc.oneof(fc.array(word, {minLength: 1, maxLength: 3}).map(words => words.join(' ')), fc.nat(30).map(count => `Up ${count} hours`))},
};
const headings = ['NAME', 'PID', '%CPU', 'S', 'Size', 'STATUS', 'TTY', 'Use%', 'RESTARTS', 'Recv-Q', 'CONTAINER ID', 'Mounted on', 'Local Address', 'LAST SEEN'];

const column = rows => fc.constantFrom(...Object.keys(kinds)).chain(kind => fc.record({
	isRight: kind === 'number' || kind === 'size' ? fc.boolean() : fc.constant(false),
	cells: fc.array(kinds[kind].cell, {minLength: rows, maxLength: rows}),
	empty: fc.oneof({arbitrary: fc.constant([]), weight: 4}, fc.array(fc.nat(rows - 1), {maxLength: 3})),
	overflow: kinds[kind].long ? fc.option(fc.tuple(fc.nat(rows - 1), kinds[kind].long), {freq: 2}) : fc.constant(null),
}));

const tables = fc.tuple(fc.integer({min: 1, max: 12}), fc.integer({min: 2, max: 6})).chain(([rows, width]) => fc.record({
	names: fc.shuffledSubarray(headings, {minLength: width, maxLength: width}),
	columns: fc.array(column(rows), {minLength: width, maxLength: width}),
	gutter: fc.integer({min: 1, max: 3}),
	overflows: fc.boolean(),
	/** As `ps` does, by taking from the padding. */
	catchesUp: fc.boolean(),
}));

function print({names, columns, gutter, overflows, catchesUp}) {
	const widths = columns.map(({cells}, place) => Math.max(widthOf(names[place]), ...cells.map(cell => widthOf(cell))));
	const cellOf = ({cells, empty, overflow}, row, place) => (overflows && overflow?.[0] === row ? overflow[1] : (place > 0 && empty.includes(row) ? '' : cells[row]));
	const rows = columns[0].cells.map((_, row) => columns.map((each, place) => cellOf(each, row, place)));
	const lineOf = cells => {
		let [line, start] = ['', 0];
		for (const [place, cell] of cells.entries()) {
			const wanted = start + (columns[place].isRight ? Math.max(0, widths[place] - widthOf(cell)) : 0);
			line += cell === '' ? '' : ' '.repeat(Math.max(wanted - widthOf(line), place === 0 ? 0 : gutter)) + cell;
			start += (catchesUp ? widths[place] : Math.max(widths[place], widthOf(cell))) + gutter;
		}

		return line;
	};

	return {rows, text: [names, ...rows].map(cells => `${lineOf(cells)}\n`).join('')};
}

/** Each cell as `--value` gives it, or nothing where there is a message instead. */
function read(text, names) {
	return names.map(value => {
		try {
			const table = new AlignedTable(requestOf({format: 'columns', value}));
			return table.take(text, true).map(entry => {
				try {
					return table.notes.lines.some(note => !note.includes('of this row')) ? undefined : table.value(entry.text, value);
				} catch (error) {
					return error.name === 'TsmenuError' ? undefined : error;
				}
			});
		} catch (error) {
			return error.name === 'TsmenuError' ? [] : [error];
		}
	});
}

test('the right cell, or a message', t => {
	const counts = {all: 0, told: 0};
	check(t, fc.property(tables, table => {
		const {rows, text} = print(table);
		const columns = read(text, table.names);
		for (const [row, cells] of rows.entries()) {
			for (const [place, cell] of cells.entries()) {
				const given = columns[place][row];
				counts.all++;
				counts.told += Number(given !== undefined);
				if (given !== undefined && given !== cell) {
					throw new Error(`${table.names[place]} of row ${row + 1} is '${cell}', not '${given}', in\n${text}`);
				}
			}
		}
	}), 1000);
	t.true(counts.told > 0.8 * counts.all, `only ${counts.told} of ${counts.all} cells were told`);
});
