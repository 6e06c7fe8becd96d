import {readFileSync} from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {PseudoTerminal} from '../scripts/pseudo-terminal.js';

export type Launch = {readonly command: string; readonly input: string; readonly folder: string; readonly env?: Readonly<Record<string, string>>};

const patience = 120_000;

/** One program in a pseudo-terminal. Each time is taken when the bytes that completed the screen arrived, not when they were looked at. */
export class Probe {
	/** Bash is started first, and waits for a line, so that its own start is not measured. */
	static async prepare({command, input, folder, env}: Launch): Promise<Probe> {
		const variables = {PATH: process.env.PATH ?? '', HOME: folder, TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env};
		const terminal = new PseudoTerminal(`exec 3< <(cat '${input}'); printf ready; read -rs; printf '\\r\\033[K'; exec ${command} <&3 >out`, {folder, env: variables, patience});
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
			const timer = globalThis.setTimeout(() => reject(new Error(`No answer to ${JSON.stringify(keys)}:\n${this.screen}`)), patience);
			const watch = this.terminal.emulator.onWriteParsed(() => {
				if (condition()) {
					watch.dispose();
					clearTimeout(timer);
					resolve(this.#lastByteAt - startedAt);
				}
			});
			this.terminal.type(keys);
		});
	}

	/** The milliseconds from typing a key until the cursor is on another row. */
	async timeCursorMove(key: string): Promise<number> {
		// fzf points at its row, under the query. The others show the word in reverse.
		const row = (): number => this.terminal.lines.findIndex((line, y) => line.getCell(0)!.isInverse() || (y > 0 && line.getCell(0)!.getChars() === '>'));
		const before = row();
		return this.time(key, () => row() !== before && row() >= 0);
	}

	/** Leaves the pause that a person would, and waits until the screen is still. */
	async rest(): Promise<void> {
		do {
			await setTimeout(150);
		} while (performance.now() - this.#lastByteAt < 150);
	}

	async close(): Promise<void> {
		this.terminal.child.kill('SIGKILL');
		await this.terminal.until(() => this.terminal.ended);
	}
}
