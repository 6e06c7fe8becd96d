import {readFileSync} from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {PseudoTerminal} from '../scripts/pseudo-terminal.js';
import {bareEnvironment} from './contenders.js';

export type Launch = {readonly command: string; readonly input: string; readonly folder: string; readonly isPiped?: boolean};

const patience = 60_000;
/** The milliseconds that a person leaves between two things. */
const pause = 80;

/** One program in a pseudo-terminal. Each time is taken when the bytes that completed the screen arrived, not when they were looked at. */
export class Probe {
	/** Runs a program for as long as `use` takes. It starts when a line feed is typed. */
	static async run<Result>(launch: Launch, use: (probe: Probe) => Promise<Result>): Promise<Result> {
		const probe = await Probe.#prepare(launch);
		try {
			return await use(probe);
		} finally {
			probe.terminal.child.kill('SIGKILL');
			await probe.terminal.until(() => probe.terminal.ended);
		}
	}

	/** Bash is started first, and waits for a line, so that its own start is not measured. */
	static async #prepare({command, input, folder, isPiped = false}: Launch): Promise<Probe> {
		const script = `exec 3< ${isPiped ? `<(cat '${input}')` : `'${input}'`}; printf ready; read -rs; printf '\\r\\033[K'; exec ${command} <&3 >out`;
		const terminal = new PseudoTerminal(script, {folder, env: bareEnvironment(folder), patience});
		await terminal.shows('ready');
		return new Probe(terminal);
	}

	#lastByteAt = 0;

	private constructor(readonly terminal: PseudoTerminal) {
		terminal.child.onData(() => {
			this.#lastByteAt = performance.now();
		});
	}

	get screen(): string {
		return this.terminal.screen;
	}

	/** The most memory that the program has held, in megabytes. Only Linux tells. */
	get peakMemory(): number {
		try {
			return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.terminal.child.pid}/status`, 'utf8'))?.[1]) / 1024;
		} catch {
			return Number.NaN;
		}
	}

	/** The milliseconds from typing the keys until the condition holds. */
	async time(keys: string, condition: () => unknown): Promise<number> {
		const startedAt = performance.now();
		return new Promise((resolve, reject) => {
			const giveUp = (): void => reject(new Error(`No answer to ${JSON.stringify(keys)}:\n${this.screen}`));
			const timer = globalThis.setTimeout(giveUp, patience).unref();
			const exit = this.terminal.child.onExit(() => this.terminal.emulator.write('', () => setImmediate(giveUp)));
			const watch = this.terminal.emulator.onWriteParsed(() => {
				if (condition()) {
					watch.dispose();
					exit.dispose();
					clearTimeout(timer);
					resolve(this.#lastByteAt - startedAt);
				}
			});
			this.terminal.type(keys);
		});
	}

	/** The row of the cursor, which is in reverse, or has a pointer under the query. */
	get cursorRow(): number {
		return this.terminal.lines.findIndex((line, y) => line.getCell(0)!.isInverse() || (y > 0 && line.getCell(0)!.getChars() === '>'));
	}

	/** Whether the screen says that so many of all the lines match, and that no more are coming. */
	counts(matches: number | undefined, total: number): boolean {
		return new RegExp(` ${matches}/${total}(?!\\d| …)`).test(this.screen);
	}

	/** Waits until the screen is still. */
	async rest(): Promise<void> {
		do {
			await setTimeout(pause);
		} while (performance.now() - this.#lastByteAt < pause);
	}
}
