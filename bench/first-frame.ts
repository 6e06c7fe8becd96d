import {writeFileSync} from 'node:fs';
import {type Commands, menus, node, peers, standalone, tsmenu, withOptions} from './contenders.js';
import {makeLines} from './inputs.js';
import {Probe} from './probe.js';
import {type Bench, race} from './race.js';
import {type Row} from './table.js';

const asClifmCalls = '-a t:2,b b:4 c:r ct:2,r sf:6,r st:5,r mt:5,b -t -d -n6 -limits l:4096 -W$\'\\n\'';

/** From the start of the program to its first word on the screen, with 200 words. */
export async function firstFrame({folder, rounds, table}: Bench): Promise<void> {
	const lines = makeLines('paths', 200);
	const [plain, colored] = [`${folder}/few`, `${folder}/few-colored`];
	writeFileSync(plain, `${lines.join('\n')}\n`);
	writeFileSync(colored, lines.map(line => `\u001B[0;34m${line}\u001B[0m\n`).join(''));
	writeFileSync(`${folder}/empty.cjs`, `require('fs').writeSync(2, '${lines[0]}');`);

	const measure = async (row: Row, input: string, commands: Commands): Promise<void> => race(rounds * 4, commands, async (contender, command) => {
		table.add(row, contender, await Probe.run({command, input, folder}, async probe => probe.time('\n', () => probe.screen.includes(lines[0]!))));
	});

	const Node = `${node} empty.cjs`;
	await measure({work: 'first frame', unit: 'ms', against: 'Node'}, plain, {...menus, tsmenu, fzy: peers.fzy, Node});
	await measure({work: 'first frame as clifm calls it', unit: 'ms', against: 'Node'}, colored, {tsmenu: `${tsmenu} ${asClifmCalls}`, Node});
	if (standalone) {
		const commands = {'tsmenu': standalone, 'as fzf': withOptions(standalone, '--fzf --height 12 --reverse'), 'fzf': menus.fzf};
		await measure({work: 'first frame, standalone', unit: 'ms'}, plain, commands);
	}
}
