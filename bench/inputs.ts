// Seeded inputs, the same on every machine.
import {writeFileSync} from 'node:fs';

const parts = `src lib app core test docs build dist config server client common internal api auth user order payment search index cache store model view
route handler service worker queue event stream parser token render layout widget button dialog theme locale format shared vendor module plugin
util types schema migrate query table graph image audio video network socket buffer packet driver kernel memory thread`.split(/\s+/);
const endings = ['ts', 'js', 'json', 'md', 'py', 'go', 'c', 'h', 'css', 'png'];
const levels = ['INFO', 'INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'];

/** The rare word is in one line near the end of each list, and in no other. */
export const queries = {letter: 's', common: 'service', rare: 'zanzibar', terms: 'api user json'};

type Random = (below: number) => number;

/** Marsaglia's xorshift. */
function seeded(): Random {
	let state = 2_463_534_242;
	return below => {
		state ^= state << 13;
		state ^= state >>> 17;
		state ^= state << 5;
		return (state >>> 0) % below;
	};
}

const oneOf = (random: Random, choices: readonly string[]): string => choices[random(choices.length)]!;

function path(random: Random): string {
	const folders = Array.from({length: 2 + random(3)}, () => oneOf(random, parts));
	return `${folders.join('/')}/${oneOf(random, parts)}_${oneOf(random, parts)}${random(100)}.${oneOf(random, endings)}`;
}

function logLine(random: Random): string {
	return `2026-03-${10 + random(19)}T${10 + random(14)}:${10 + random(50)}:${10 + random(50)}Z ${oneOf(random, levels)} `
		+ `${path(random)}:${random(900)} ${Array.from({length: 8 + random(10)}, () => oneOf(random, parts)).join(' ')} id=${random(1e9)}`;
}

const lineMakers = {'paths': path, 'log lines': logLine};

export type Kind = keyof typeof lineMakers;

export function makeLines(kind: Kind, count: number): string[] {
	const random = seeded();
	const lines = Array.from({length: count}, () => lineMakers[kind](random));
	return lines.with(Math.floor(count * 0.9), `${queries.rare}/${lines[0]!.slice(0, 30)}`);
}

function hasInOrder(line: string, letters: string): boolean {
	let from = 0;
	for (let at = 0; at < letters.length && (at === 0 || from > 0); at++) {
		from = line.indexOf(letters[at]!, from) + 1;
	}

	return from > 0;
}

export type List = {
	readonly name: string;
	readonly file: string;
	readonly count: number;
	readonly firstLine: string;
	/** How many lines each of the queries finds. It is worked out here, so that a wrong answer does not count as one. */
	readonly found: ReadonlyMap<string, number>;
};

export const amount = (count: number): string => (count % 1e6 === 0 ? `${count / 1e6}M` : count.toLocaleString('en'));

const written = new Map<string, List>();

/** The lines themselves are let go of, since collecting them would hold up the clock. */
export function writeList(folder: string, kind: Kind, count: number): List {
	const file = `${folder}/${count} ${kind}`;
	if (!written.has(file)) {
		const lines = makeLines(kind, count);
		writeFileSync(file, `${lines.join('\n')}\n`);
		const lower = lines.map(line => line.toLowerCase());
		const countOf = (terms: string[]): number => lower.filter(line => terms.every(term => hasInOrder(line, term))).length;
		const found = new Map(Object.values(queries).map(query => [query, countOf(query.split(' '))]));
		written.set(file, {name: `${amount(count)} ${kind}`, file, count, firstLine: lines[0]!, found});
	}

	return written.get(file)!;
}

/** The same records of four short fields in both formats. */
export function writeTables(folder: string, count: number): {csv: string; jsonl: string} {
	const random = seeded();
	const records = Array.from({length: count}, (_, id) =>
		({id, name: `${oneOf(random, parts)} ${oneOf(random, parts)}`, folder: `${oneOf(random, parts)}/${oneOf(random, parts)}`, size: random(1e9)}));
	const files = {csv: `${folder}/table.csv`, jsonl: `${folder}/table.jsonl`};
	writeFileSync(files.csv, `id,name,folder,size\n${records.map(record => `${Object.values(record).join(',')}\n`).join('')}`);
	writeFileSync(files.jsonl, records.map(record => `${JSON.stringify(record)}\n`).join(''));
	return files;
}
