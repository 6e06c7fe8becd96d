import {spawnSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {peers, tsmenu} from './contenders.js';
import {type InputKind, makeLines, rareWord} from './inputs.js';
import {Probe} from './probe.js';
import {Table} from './table.js';

const queries = {'one letter': 's', 'a short word': 'conf', 'a rare word': rareWord, 'several terms': 'api user json', 'no match': 'qqqqq'};
const filterQuery = 'conf';
const up = '\u001B[A';
const down = '\u001B[B';

type List = {readonly input: string; readonly folder: string; readonly lines: readonly string[]; readonly table: Table};

function inShell(script: string): {stdout: string; stderr: string} {
	return spawnSync('bash', ['--norc', '-c', script], {encoding: 'utf8', env: {PATH: process.env.PATH, LANG: 'C.UTF-8', TIMEFORMAT: '%3R'}});
}

/** A query is answered when the count of its matches is on the screen. */
async function narrow({input, folder, lines, table}: List, contender: string, command: string, countOf: (query: string) => number): Promise<void> {
	const probe = await Probe.prepare({command, input, folder});
	const shows = (count: number) => () => new RegExp(` ${count}/${lines.length}(?!\\d| …)`).test(probe.screen);
	table.add('load (ms)', contender, await probe.time('\n', shows(lines.length)));
	await probe.rest();
	for (const [row, query] of Object.entries(queries)) {
		table.add(`${row} (ms)`, contender, await probe.time(query, shows(countOf(query))));
		await probe.rest();
		if (query === filterQuery) {
			table.add('Backspace (ms)', contender, await probe.time('\u007F', shows(countOf(query.slice(0, -1)))));
			await probe.rest();
		}

		await probe.time('\u0015', shows(lines.length));
		await probe.rest();
	}

	table.add('Down (ms)', contender, await probe.timeCursorMove(down));
	await probe.timeCursorMove(up);
	await probe.rest();
	await probe.time('e', () => probe.screen.includes('> e'));
	table.add('Down during a search (ms)', contender, await probe.timeCursorMove(down));
	await probe.rest();
	table.add('peak memory (MB)', contender, probe.peakMemory);
	await probe.close();
}

/** In smenu's own mode a query is answered by the next frame, and each character is a search of its own. */
async function search({input, folder, lines, table}: List, contender: string, command: string, searches: boolean): Promise<void> {
	const probe = await Probe.prepare({command, input, folder});
	table.add('load (ms)', contender, await probe.time('\n', () => probe.screen.includes(lines[0]!.slice(0, 40))));
	await probe.rest();
	table.add('Down (ms)', contender, await probe.timeCursorMove(down));
	for (const [row, query] of searches ? Object.entries(queries).filter(([, text]) => !text.includes(' ')) : []) {
		await probe.time('/', () => true);
		await probe.rest();
		table.add(`${row} (ms)`, contender, await probe.time(query, () => true));
		if (query === filterQuery) {
			table.add('Backspace (ms)', contender, await probe.time('\u007F', () => true));
		}

		await probe.time('\u001B', () => true);
	}

	table.add('peak memory (MB)', contender, probe.peakMemory);
	await probe.close();
}

export async function longList(folder: string, kind: InputKind, count: number, rounds: number): Promise<Table> {
	const lines = makeLines(kind, count);
	const input = `${folder}/${kind}`;
	writeFileSync(input, `${lines.join('\n')}\n`);
	const table = new Table(`${count.toLocaleString('en')} lines: ${kind}`, 'fzf');
	const list = {input, folder, lines, table};
	const counter = (filter: string): (query: string) => number => {
		const known = new Map([...Object.values(queries), filterQuery.slice(0, -1)].map(query =>
			[query, Number(inShell(`${filter} '${query}' <'${input}' | wc -l`).stdout)]));
		return query => known.get(query)!;
	};

	const [ownCounts, fzfCounts] = [counter(`${tsmenu} --filter`), peers.fzf && counter(`${peers.fzf} --filter`)];
	for (let round = 0; round < rounds; round++) {
		await (fzfCounts && narrow(list, 'fzf', `${peers.fzf} --height 12 --reverse`, fzfCounts));
		await narrow(list, 'tsmenu --narrow', `${tsmenu} --narrow`, ownCounts);
		await search(list, 'tsmenu -t1', `${tsmenu} -Q -W$'\\n' -t1`, true);
		// smenu needs gigabytes and many seconds for the longer lists, so it runs once, and only on paths.
		await (peers.smenu && round === 0 && kind === 'paths' && search(list, 'smenu -t1', `${peers.smenu} -lim w:${count + 1} -Q -W$'\\n' -t1`, false));

		const filters = {'fzf': peers.fzf && `${peers.fzf} --filter`, 'tsmenu --narrow': `${tsmenu} --filter`, 'fzy': peers.fzy && `${peers.fzy} -e`};
		for (const [contender, filter] of Object.entries(filters).filter(([, command]) => command)) {
			// The shell does the timing, since starting anything from a process as large as this one is slow.
			table.add('`--filter` (ms)', contender, 1000 * Number(inShell(`time ${filter} ${filterQuery} <'${input}' >/dev/null`).stderr));
		}
	}

	return table;
}
