import {menus, present} from './contenders.js';
import {amount, type Kind, type List, queries, writeList} from './inputs.js';
import {Probe} from './probe.js';
import {type Bench, race} from './race.js';
import {median, type Row} from './table.js';

const clearQuery = '\u0015';

type Rows = Record<'load' | 'pipe' | 'median' | 'worst' | 'memory', Row>;

function rowsOf({name}: List): Rows {
	return {
		load: {work: `${name}: load`, unit: 'ms'},
		pipe: {work: `${name}: load from a pipe`, unit: 'ms'},
		median: {work: `${name}: median query`, unit: 'ms'},
		worst: {work: `${name}: worst query`, unit: 'ms'},
		memory: {work: `${name}: peak memory`, unit: 'MB'},
	};
}

/** Each query is typed in one go, and is answered when the count of its matches shows. */
async function timeQueries(probe: Probe, {count, found}: List): Promise<number[]> {
	const times: number[] = [];
	for (const query of Object.values(queries)) {
		if (times.length > 0) {
			await probe.time(clearQuery, () => probe.counts(count, count));
		}

		await probe.rest();
		times.push(await probe.time(query, () => probe.counts(found.get(query), count)));
	}

	return times;
}

export async function longList({folder, rounds, table}: Bench, kind: Kind, count: number): Promise<Rows> {
	const list = writeList(folder, kind, count);
	const rows = rowsOf(list);
	const load = async (probe: Probe): Promise<number> => probe.time('\n', () => probe.counts(count, count));
	await race(rounds, menus, async (contender, command) => {
		const launch = {command, input: list.file, folder};
		const piped = await Probe.run({...launch, isPiped: true}, load);
		await Probe.run(launch, async probe => {
			table.add(rows.load, contender, await load(probe));
			table.add(rows.pipe, contender, piped);
			const times = await timeQueries(probe, list);
			table.add(rows.median, contender, median(times));
			table.add(rows.worst, contender, Math.max(...times));
			table.add(rows.memory, contender, probe.peakMemory);
		});
	});
	return rows;
}

/** A short list and a long one, and what ten times the lines cost. */
export async function paths(bench: Bench): Promise<void> {
	const {lines, table} = bench;
	const short = await longList(bench, 'paths', lines / 10);
	const long = await longList(bench, 'paths', lines);
	for (const [what, measure] of [['load', 'load'], ['median query', 'median'], ['peak memory', 'memory']] as const) {
		const row: Row = {work: `from ${amount(lines / 10)} to ${amount(lines)} paths: ${what}`, unit: '×', against: 'nobody'};
		for (const [contender] of present(menus)) {
			table.add(row, contender, table.median(long[measure], contender)! / table.median(short[measure], contender)!);
		}
	}
}
