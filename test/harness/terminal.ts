import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {PseudoTerminal} from '../../scripts/pseudo-terminal.js';
import {folderWith, variablesFor} from './folder.js';

/** Runs a script in a folder of its own, and notes its status and what it did to the terminal. */
class TestTerminal extends PseudoTerminal {
	constructor(script, {files = {}, folder = folderWith(files), env = {}, ...launch}) {
		const wrapped = `stty -g >.modes-before\n{\n${script}\n}\necho $? >"$OWN/.status"\nstty -g >"$OWN/.modes-after"`;
		super(wrapped, {...launch, folder, env: variablesFor(folder, {OWN: folder, ...env})});
		this.folder = folder;
	}

	/** What is not as it was before the script. */
	get damage() {
		const {modes} = this.emulator;
		return Object.entries({
			modes: this.file('.modes-before') !== this.file('.modes-after'),
			cursor: this.received.lastIndexOf('\u001B[?25l') > this.received.lastIndexOf('\u001B[?25h'),
			mouse: modes.mouseTrackingMode !== 'none',
			paste: modes.bracketedPasteMode,
			update: modes.synchronizedOutputMode,
			wrap: !modes.wraparoundMode,
		}).filter(([, isDamaged]) => isDamaged).map(([name]) => name);
	}

	file(name, encoding = 'utf8') {
		const file = path.join(this.folder, name);
		return existsSync(file) ? readFileSync(file, encoding) : undefined;
	}

	/** Waits for the end. `out` and `err` are the files of those names. */
	async result() {
		await this.until(() => this.ended);
		return {status: Number(this.file('.status')), out: this.file('out'), err: this.file('err'), damage: this.damage};
	}
}

export const inTerminal = (script, options = {}) => new TestTerminal(script, options);

/** Runs tsmenu on `ant bee cow`, with its process id in the file `pid`, and waits for the menu. */
export async function menuInTerminal(args = '', options = {}) {
	const script = `${options.before ?? ''}\necho ant bee cow | bash -c 'echo $$ >pid; exec "$@"' - ${options.command ?? 'tsmenu'} ${args} >out 2>err`;
	return inTerminal(script, options).highlights('ant');
}

export const cleanly = (out, status = 0) => ({status, out, err: '', damage: []});
