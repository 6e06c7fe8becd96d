// A real interactive shell with the widgets loaded, and a command `rec` that records its arguments.
import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {PseudoTerminal} from '../../scripts/pseudo-terminal.js';
import {folderWith, variablesFor} from './folder.js';

export const keys = {tab: '\t', backTab: '\u001B[Z', enter: '\r', escape: '\u001B', interrupt: '\u0003', tag: '\0', left: '\u001B[D', right: '\u001B[C', history: '\u0012', files: '\u0014', folders: '\u001Bc'};

export const bashCompletion = ['/usr/share', '/usr/local/share', '/opt/homebrew/share']
	.map(folder => `${folder}/bash-completion/bash_completion`).find(file => existsSync(file));

/** Each prompt is `FOLDER> `, under any rows that TOP holds. */
const shells = {
	bash: {
		file: '.bashrc',
		start: 'bash --noprofile --rcfile "$OWN/.bashrc"',
		settings: `PS1='\${TOP-}\\W> '; HISTFILE=; shopt -s lithist; [[ -n \${BARE-} ]] || . ${bashCompletion}`,
		init: 'eval "$(tsmenu --init bash)"',
	},
	zsh: {
		file: '.zshrc',
		start: 'ZDOTDIR=$OWN zsh -d',
		settings: 'PS1="$TOP%1d> "; bindkey -e; [[ -n $BARE ]] || { autoload -Uz compinit; compinit -u -d $DUMP }',
		init: 'eval "$(tsmenu --init zsh)"',
	},
	fish: {
		file: 'fish/config.fish',
		start: 'XDG_CONFIG_HOME=$OWN XDG_DATA_HOME=$OWN fish',
		settings: 'set fish_greeting; set fish_autosuggestion_enabled 0; function fish_mode_prompt; end; function fish_prompt; printf "%s%s> " "$TOP" (basename $PWD); end',
		init: 'tsmenu --init fish | source',
	},
};

/** Whether a shell can be tested here. If not, it says so. */
export function isInstalled(shell) {
	const missing = spawnSync(shell, ['-c', 'true']).error ? shell : (shell === 'bash' && !bashCompletion ? 'bash-completion' : undefined);
	if (missing) {
		console.warn(`Skipped the tests in ${shell}: ${missing} is not installed.`);
	}

	return !missing;
}

const dump = path.join(folderWith(), 'zcompdump');

class InteractiveShell extends PseudoTerminal {
	constructor(shell, {files = {}, before = '', after = '', first = '', env = {}, hasWidgets = true, asFzf = false, ...launch}) {
		const {file, start, settings, init} = shells[shell];
		const own = folderWith({
			[file]: [settings, before, hasWidgets ? (asFzf ? init.replace('--init ', '--fzf --') : init) : '', after, ''].join('\n'),
			// Without this folder, fish would set about reading every man page.
			'fish/generated_completions/.keep': '',
			'bin/rec': '#!/bin/sh\nprintf \'%s\\0\' "$PWD" "$@" >"$OWN/new"; mv "$OWN/new" "$OWN/record-$(ls "$OWN" | grep -c ^record-)"\n',
			'count.cjs': 'if (process.argv.includes("--widget")) require("fs").appendFileSync(process.env.OWN + "/starts", "x");',
			'home/.keep': '',
			...Object.fromEntries(Object.entries(files).map(([name, content]) => [`home/work/${name}`, content])),
		});
		const home = path.join(own, 'home');
		const variables = variablesFor(home, {OWN: own, DUMP: dump, NODE_OPTIONS: `--require=${own}/count.cjs`, ...env});
		super(`mkdir -p work; cd work; PATH=$OWN/bin:$PATH\n${first}\nexec env ${start}`, {...launch, folder: home, env: variables});
		this.own = own;
		this.work = path.join(home, 'work');
		this.records = 0;
		this.isDumb = variables.TERM === 'dumb';
	}

	get cursor() {
		const {cursorX: x, cursorY: y} = this.emulator.buffer.active;
		return {x, y};
	}

	get nodeStarts() {
		return existsSync(`${this.own}/starts`) ? readFileSync(`${this.own}/starts`).length : 0;
	}

	/** The menu's first row counts the matches. */
	get hasMenu() {
		return / \d+\/\d+/.test(this.screen);
	}

	async ready() {
		const beforeCursor = () => this.lines[this.cursor.y].translateToString(false, 0, this.cursor.x);
		return this.until(() => /^[^>]+> $/.test(beforeCursor()) && (this.isDumb || this.emulator.modes.bracketedPasteMode), 'a prompt');
	}

	async open(typed, key = keys.tab) {
		return this.type(typed + key).until(() => this.hasMenu, 'the menu');
	}

	/** Types into the menu, and waits until the shell has the keyboard again, which it shows by turning bracketed paste back on. */
	async close(typed) {
		const start = this.received.length;
		const isBack = () => /\?2004l.*\?2004h/s.test(this.received.slice(start));
		return this.type(typed).until(() => isBack() && !this.hasMenu, 'the end of the menu');
	}

	async pick(typed, query, key = keys.tab) {
		await this.open(typed, key);
		return this.close(query + keys.enter);
	}

	/** Finishes the line and enters it. Gives the arguments of `rec`. */
	async run(typed = '') {
		const record = `${this.own}/record-${this.records++}`;
		const start = this.received.length;
		await this.type(typed + keys.enter).until(() => existsSync(record) && (this.isDumb || /\?2004l.*\?2004h/s.test(this.received.slice(start))), 'rec to run');
		await this.ready();
		const [folder, ...words] = readFileSync(record, 'utf8').split('\0').slice(0, -1);
		this.folder = folder;
		return words;
	}
}

export async function startShell(t, shell, options = {}) {
	const terminal = new InteractiveShell(shell, options);
	t.teardown(() => terminal.child.kill('SIGKILL'));
	return terminal.ready();
}
