// The longest wait for a movement key while a search runs.
import {writeFileSync} from 'node:fs';
import {type Commands, menus, tsmenu} from './contenders.js';
import {queries, writeList} from './inputs.js';
import {Probe} from './probe.js';
import {type Bench, race} from './race.js';

const up = '\u001B[A';
const down = '\u001B[B';

const indexPlugin = `export default () => ({name: 'indexed', searches: [{name: 'indexed', index: words => function * (query) {
	for (const {index, text} of words) {
		if (text.includes(query)) yield {index, score: -text.length};
	}
}}]});`;

/** Moves down and up again and again, until the query is answered. */
async function whileNarrowing(probe: Probe, query: string, total: number, found: number | undefined): Promise<number> {
	await probe.time('\n', () => probe.counts(total, total));
	await probe.rest();
	const top = probe.cursorRow;
	const isAnswered = (): boolean => (found === undefined ? / [1-9]\d*\/\d/.test(probe.screen) && !probe.counts(total, total) : probe.counts(found, total));
	let longest = 0;
	probe.terminal.type(query);
	do {
		const before = probe.cursorRow;
		longest = Math.max(longest, await probe.time(before === top ? down : up, () => ![before, -1].includes(probe.cursorRow) || isAnswered()));
	} while (!isAnswered());

	return longest;
}

/** The first word's first letter leaves the cursor where it is, so that only the key can move it. */
async function whileSearching(probe: Probe, firstLine: string): Promise<number> {
	await probe.time('\n', () => probe.screen.includes(firstLine));
	await probe.rest();
	const top = probe.cursorRow;
	return probe.time(`/${firstLine[0]}${down}`, () => probe.cursorRow === top + 1);
}

export async function movement({folder, rounds, lines, table}: Bench): Promise<void> {
	const {name, file: input, firstLine, found} = writeList(folder, 'paths', lines);
	const measure = async (search: string, commands: Commands, use: (probe: Probe) => Promise<number>): Promise<void> =>
		race(rounds, commands, async (contender, command) => {
			table.add({work: `${name}: a key during ${search}`, unit: 'ms', against: 'nobody'}, contender, await Probe.run({command, input, folder}, use));
		});

	const both = (options: string): Commands => ({'tsmenu': `${menus.tsmenu} ${options}`, 'as fzf': `${menus['as fzf']} ${options}`});
	writeFileSync(`${folder}/indexed.mjs`, indexPlugin);
	await measure('a query', menus, async probe => whileNarrowing(probe, queries.letter, lines, found.get(queries.letter)));
	await measure('a typo search', both('--search typo'), async probe => whileNarrowing(probe, 'servce', lines, undefined));
	await measure('an `index` search', both('--plugin ./indexed.mjs --search indexed'), async probe => whileNarrowing(probe, queries.common, lines, undefined));
	await measure('smenu\'s search', {tsmenu: `${tsmenu} -Q -W$'\\n' -t1`}, async probe => whileSearching(probe, firstLine));
}
