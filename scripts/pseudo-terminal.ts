import pty from '@lydell/node-pty';
import unicode11 from '@xterm/addon-unicode11';
import xterm, {type IBufferCell, type IBufferLine} from '@xterm/headless';

export type Launch = {
	readonly folder: string;
	readonly env: Readonly<Record<string, string>>;
	readonly columns?: number;
	readonly rows?: number;
	/** Whether the emulator answers questions. If not, the answers are kept in `withheld`. */
	readonly answers?: boolean;
	/** The milliseconds that anything is waited for. */
	readonly patience?: number;
};

const pollInterval = 10;

/** A bash script in a real pseudo-terminal, seen through a terminal emulator. */
export class PseudoTerminal {
	readonly emulator: xterm.Terminal;
	readonly child: pty.IPty;
	readonly withheld: string[] = [];
	/** All that the terminal was sent. */
	received = '';
	ended = false;
	readonly #patience: number;

	constructor(script: string, {folder, env, columns = 80, rows = 24, answers = true, patience = 30_000}: Launch) {
		this.#patience = patience;
		this.emulator = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
		this.emulator.loadAddon(new unicode11.Unicode11Addon());
		this.emulator.unicode.activeVersion = '11';
		this.emulator.onData(answer => (answers ? this.type(answer) : this.withheld.push(answer)));
		this.child = pty.spawn('bash', ['-c', script], {cols: columns, rows, cwd: folder, env, name: env.TERM});
		this.child.onData(data => {
			this.received += data;
			this.emulator.write(data);
		});

		// A script that is abandoned would keep this process alive.
		const cap = setTimeout(() => this.child.kill('SIGKILL'), 3 * patience);
		this.child.onExit(() => this.emulator.write('', () => {
			clearTimeout(cap);
			this.ended = true;
		}));
	}

	get lines(): IBufferLine[] {
		const {active} = this.emulator.buffer;
		return Array.from({length: this.emulator.rows}, (_, y) => active.getLine(active.baseY + y)!);
	}

	get cells(): IBufferCell[][] {
		return this.lines.map(line => Array.from({length: this.emulator.cols}, (_, x) => line.getCell(x)!));
	}

	get screen(): string {
		return this.lines.map(line => line.translateToString(false, 0, this.emulator.cols).trimEnd()).join('\n').trimEnd();
	}

	/** The text in reverse video, which is the cursor's word, less the pointer before it. */
	get highlighted(): string {
		return this.textWhere(cell => cell.isInverse()).replace(/^❯ /, '').trim();
	}

	textWhere(passes: (cell: IBufferCell) => unknown): string {
		return this.cells.flat().filter(cell => passes(cell)).map(cell => cell.getChars()).join('');
	}

	type(bytes: string): this {
		if (!this.ended) {
			this.child.write(bytes);
		}

		return this;
	}

	resize(columns: number, rows: number): void {
		this.emulator.resize(columns, rows);
		this.child.resize(columns, rows);
	}

	async until(condition: () => unknown, what = String(condition)): Promise<this> {
		const deadline = Date.now() + this.#patience;
		while (!condition()) {
			if (Date.now() > deadline) {
				this.child.kill('SIGKILL');
				throw new Error(`Waited in vain for ${what}. The screen:\n${this.screen}`);
			}

			await new Promise(resolve => setTimeout(resolve, pollInterval));
		}

		return this;
	}

	async shows(wanted: string | RegExp): Promise<this> {
		return this.until(() => (typeof wanted === 'string' ? this.screen.includes(wanted) : wanted.test(this.screen)), String(wanted));
	}

	async highlights(word: string): Promise<this> {
		return this.until(() => this.highlighted === word, `the cursor on '${word}'`);
	}
}
