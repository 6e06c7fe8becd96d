// Races tsmenu against its peers, and prints one table. Arguments choose among the parts below.
import {mkdtempSync, rmSync} from 'node:fs';
import {availableParallelism, cpus, tmpdir} from 'node:os';
import path from 'node:path';
import {parseArgs} from 'node:util';
import {versions} from './contenders.js';
import {filterLists, filterTables, filterTypos} from './filter.js';
import {firstFrame} from './first-frame.js';
import {longList, paths} from './long-list.js';
import {movement} from './movement.js';
import {type Bench} from './race.js';
import {Table} from './table.js';

const parts: Record<string, (bench: Bench) => Promise<unknown>> = {
	paths,
	'logs': async bench => longList(bench, 'log lines', bench.lines),
	'filter': filterLists,
	'tables': filterTables,
	'typo': filterTypos,
	'first-frame': firstFrame,
	'keys': movement,
};

const {values, positionals} = parseArgs({options: {rounds: {type: 'string', default: '3'}, lines: {type: 'string', default: '1000000'}}, allowPositionals: true});
const [rounds, lines] = [Number(values.rounds), Number(values.lines)];
if (!(Number.isInteger(rounds) && rounds > 0 && lines >= 10_000 && lines % 10 === 0) || positionals.some(name => !Object.hasOwn(parts, name))) {
	console.error(`Usage: npm run bench -- [--rounds N] [--lines N, a multiple of 10 from 10000 on] [${Object.keys(parts).join('] [')}]`);
	process.exit(2);
}

const bench = {folder: mkdtempSync(path.join(tmpdir(), 'tsmenu-bench-')), rounds, lines, table: new Table()};
try {
	for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
		const startedAt = performance.now();
		await parts[name]!(bench);
		console.error(`${name} took ${Math.round((performance.now() - startedAt) / 1000)} s`);
	}
} finally {
	rmSync(bench.folder, {recursive: true, force: true});
	console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, with Node ${process.versions.node}, ${versions.join(', ')}.`);
	console.log(`Medians of ${rounds} rounds, and of ${rounds * 4} for the first frame. Ratios are to fzf unless the row names another.\n\n${String(bench.table)}`);
}
