import {mkdirSync, writeFileSync} from 'node:fs';
import {peers, standalone, tsmenu} from './contenders.js';
import {makeLines} from './inputs.js';
import {type Launch, Probe} from './probe.js';
import {Table} from './table.js';

const asClifmCalls = '-a t:2,b b:4 c:r ct:2,r sf:6,r st:5,r mt:5,b -t -d -n6 -limits l:4096 -W$\'\\n\'';

/** From the start of the program to its first word on the screen, with 200 words. */
export async function firstFrame(folder: string, rounds: number): Promise<Table> {
	const lines = makeLines('paths', 200);
	const [plain, colored] = [`${folder}/few`, `${folder}/few-colored`];
	writeFileSync(plain, `${lines.join('\n')}\n`);
	writeFileSync(colored, lines.map(line => `\u001B[0;34m${line}\u001B[0m\n`).join(''));
	writeFileSync(`${folder}/empty.cjs`, `require('fs').writeSync(2, '${lines[0]}');`);
	mkdirSync(`${folder}/configured/tsmenu`, {recursive: true});
	writeFileSync(`${folder}/configured/tsmenu/config.json`, '{"height": 8, "plugins": ["ls-colors"]}');

	const work: Record<string, Partial<Launch> & {options: string}> = {
		'plain': {options: ''},
		'as clifm calls it': {options: asClifmCalls, input: colored},
		'`--narrow`': {options: '--narrow'},
		'JSON configuration and `ls-colors`': {options: '', env: {XDG_CONFIG_HOME: `${folder}/configured`}},
	};
	const table = new Table('First frame, 200 words (ms)', 'empty Node script');
	for (let round = 0; round < rounds; round++) {
		for (const [row, {options, ...launch}] of Object.entries(work)) {
			const commands = {
				'empty Node script': `'${process.execPath}' empty.cjs`,
				'tsmenu': `${tsmenu} ${options}`,
				'standalone': standalone && `${standalone} ${options}`,
				'fzf': peers.fzf && `${peers.fzf} --height 12${launch.input ? ' --ansi' : ''}`,
				'fzy': peers.fzy,
				'smenu': peers.smenu && options !== '--narrow' ? `${peers.smenu} ${options}` : undefined,
			};
			for (const [contender, command] of Object.entries(commands).filter(([, given]) => given)) {
				const probe = await Probe.prepare({command: command!, input: plain, folder, ...launch});
				table.add(row, contender, await probe.time('\n', () => probe.screen.includes(lines[0]!)));
				await probe.close();
			}
		}
	}

	return table;
}
