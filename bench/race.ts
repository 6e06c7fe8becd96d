import {type Commands, type Contender, present} from './contenders.js';
import {type Table} from './table.js';

export type Bench = {
	readonly folder: string;
	readonly rounds: number;
	/** The length of a long list. A short one has a tenth of it. */
	readonly lines: number;
	readonly table: Table;
};

/** The contenders take turns, so that a busy moment does not fall on one alone. */
export async function race(rounds: number, commands: Commands, run: (contender: Contender, command: string) => Promise<void> | void): Promise<void> {
	for (let round = 0; round < rounds; round++) {
		for (const [contender, command] of present(commands)) {
			await run(contender, command);
		}
	}
}
