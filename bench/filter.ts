// Work without a screen, timed from the start of the process to its end.
import {spawnSync} from 'node:child_process';
import {bareEnvironment, type Commands, peers, tsmenu, withOptions} from './contenders.js';
import {amount, queries, writeList, writeTables} from './inputs.js';
import {type Bench, race} from './race.js';
import {type Row} from './table.js';

const filter = `--filter ${queries.common}`;
const misspelt = '--filter servce';

/** The shell does the timing, since starting anything from a process as large as this one is slow. */
async function measure({folder, rounds, table}: Bench, row: Row, input: string, commands: Commands): Promise<void> {
	await race(rounds, commands, (contender, command) => {
		const env = {...bareEnvironment(folder), TIMEFORMAT: '%3R'};
		const {status, stderr} = spawnSync('bash', ['--norc', '-c', `time <'${input}' >/dev/null ${command}`], {encoding: 'utf8', cwd: folder, env});
		if (status !== 0) {
			throw new Error(`${command} ended with status ${status}:\n${stderr}`);
		}

		table.add(row, contender, 1000 * Number(stderr.trim().split('\n').at(-1)));
	});
}

export async function filterLists(bench: Bench): Promise<void> {
	for (const kind of ['paths', 'log lines'] as const) {
		const {name, file} = writeList(bench.folder, kind, bench.lines);
		await measure(bench, {work: `${name}: \`--filter\``, unit: 'ms'}, file, {
			'tsmenu': `${tsmenu} ${filter}`,
			'as fzf': `${tsmenu} --fzf ${filter}`,
			'fzf': withOptions(peers.fzf, filter),
			'fzy': withOptions(peers.fzy, `-e ${queries.common}`),
		});
	}
}

/** fzf knows neither format, so both times it cuts the lines of the CSV at commas. */
export async function filterTables(bench: Bench): Promise<void> {
	const files = writeTables(bench.folder, bench.lines);
	for (const [format, name] of [['csv', 'CSV'], ['jsonl', 'JSON Lines']] as const) {
		await measure(bench, {work: `${amount(bench.lines)} rows of ${name}: \`--value id --filter\``, unit: 'ms'}, files[format], {
			tsmenu: `${tsmenu} --format ${format} --value id ${filter}`,
			fzf: withOptions(peers.fzf, `-d, --accept-nth 1 ${filter} <'${files.csv}'`),
		});
	}
}

export async function filterTypos(bench: Bench): Promise<void> {
	const {name, file} = writeList(bench.folder, 'paths', bench.lines / 10);
	await measure(bench, {work: `${name}: \`--filter\` with a typo, against skim`, unit: 'ms', against: 'skim'}, file, {
		'tsmenu': `${tsmenu} --search typo ${misspelt}`,
		'as fzf': `${tsmenu} --fzf --search typo ${misspelt}`,
		'skim': withOptions(peers.skim, `--typos ${misspelt}`),
	});
}
