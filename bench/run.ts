// Runs tsmenu beside its peers, interleaved, and prints medians and ratios. Arguments choose parts: `first-frame`, `paths`, `1000000`.
import {mkdtempSync, rmSync} from 'node:fs';
import {availableParallelism, cpus, tmpdir} from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {missing} from './contenders.js';
import {firstFrame} from './first-frame.js';
import {inputKinds} from './inputs.js';
import {longList} from './long-list.js';
import {Table} from './table.js';

const {values, positionals: parts} = parseArgs({options: {rounds: {type: 'string', default: '5'}}, allowPositionals: true});
const rounds = Number(values.rounds);
const sizes = [100_000, 1_000_000];

const among = <Choice>(choices: readonly Choice[], isDefault: boolean): Choice[] => choices.filter(choice => isDefault || parts.includes(String(choice)));

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}. Medians of ${rounds} rounds, and of ${rounds * 4} for the first frame.\n`);
for (const line of missing) {
	console.log(`${line}\n`);
}

const folder = mkdtempSync(path.join(tmpdir(), 'tsmenu-bench-'));
try {
	if (parts.length === 0 || parts.includes('first-frame')) {
		console.log(String(await firstFrame(folder, rounds * 4)));
	}

	const growth = new Table('Ten times the lines, as a multiple', '');
	for (const kind of among(inputKinds, parts.length === 0)) {
		const tables: Table[] = [];
		for (const size of among(sizes, among(sizes, false).length === 0)) {
			tables.push(await longList(folder, kind, size, rounds));
			console.log(String(tables.at(-1)));
		}

		for (const row of tables.length === 2 ? ['load (ms)', 'a short word (ms)', 'peak memory (MB)'] : []) {
			for (const contender of ['tsmenu --narrow', 'tsmenu -t1']) {
				growth.add(`${kind}: ${row.replace(/ \(.*/, '')}`, contender, tables[1]!.median(row, contender)! / tables[0]!.median(row, contender)!);
			}
		}
	}

	console.log(growth.isEmpty ? '' : String(growth));
} finally {
	rmSync(folder, {recursive: true, force: true});
}
