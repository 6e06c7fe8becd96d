// The same random scripts in a real terminal, for tsmenu as fzf and for the real one. Each step must lead to the screen that a model expects.
import {closeSync, openSync, writeFileSync, writeSync} from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import {realFzf} from '../harness/real-fzf.js';
import {inTerminal} from '../harness/terminal.js';
import {names, scriptOf, wordsOf} from './script.js';

const bytesOf = {'<Down>': '\u001B[B', '<Up>': '\u001B[A', '<BS>': '\u007F', '<Tab>': '\t', '<C-r>': '\u0012', '<C-s>': '\u0014', '<C-x>': '\u0018'};
const reading = 'read list <next; mkfifo $list; exec 3<>$list 4<$list; touch $list.made; until [ -e $list.open ]; do sleep 0.01; done; exec cat <&4 3<&-';
const options = [
	'--reverse -m --exact --no-sort --nth 1 --pointer "=>" --no-scrollbar',
	`--bind 'tab:toggle,ctrl-r:reload:${reading}' --bind 'ctrl-t:reload-sync:${reading}'`,
	'--bind \'ctrl-x:execute-silent(echo {} : {+} >>probes)\'',
].join(' ');

class Run {
	query = '';
	position = 0;
	tags = [];
	probes = '';
	lists = 0;
	/** The reload under way: its pipe, its words so far, and whether they are yet to show. */
	reload;

	constructor(terminal, words) {
		Object.assign(this, {terminal, words});
	}

	get matches() {
		return this.words.filter(word => word.includes(this.query));
	}

	get picks() {
		return this.tags.length > 0 ? this.tags : this.matches.slice(this.position, this.position + 1);
	}

	async take({type, key, names: given = []}) {
		if (type === 'key') {
			await this.#press(key);
		} else if (this.reload && (type === 'give' || type === 'end')) {
			this.#give(given, type === 'end');
		}

		this.position = Math.max(0, Math.min(this.position, this.matches.length - 1));
		const {terminal, matches, words, tags} = this;
		const pointed = matches.length > 0 ? `[^]*^=>.${matches[this.position]}$` : '';
		await terminal.shows(new RegExp(`^> ?${this.query}\n${this.reload ? '\\S' : ' '} ${matches.length}/${words.length} \\(${tags.length}\\)${pointed}`, 'm'));
		await terminal.until(() => (terminal.file('probes') ?? '') === this.probes, `the probes ${this.probes}`);
	}

	async #press(key) {
		const word = this.matches[this.position];
		if (key === '<C-r>' || key === '<C-s>') {
			return this.#reload(key);
		}

		if (key === '<Down>' || key === '<Up>') {
			this.position += key === '<Down>' ? 1 : -1;
		} else if (key === '<Tab>') {
			this.tags = this.tags.includes(word) ? this.tags.filter(tag => tag !== word) : [...this.tags, word ?? []].flat();
		} else if (key === '<C-x>' && (word ?? this.tags.length === 0)) {
			this.probes += word ? `${word} : ${this.picks.join(' ')}\n` : '';
		} else if (key === '<C-x>' || this.reload?.isPending) {
			// Here fzf differs: it gives a command an empty word, and typing empties a list that is about to be replaced.
			return;
		} else {
			this.query = key === '<BS>' ? this.query.slice(0, -1) : this.query + key;
		}

		this.terminal.type(bytesOf[key] ?? key);
	}

	async #reload(key) {
		const {terminal, reload: last} = this;
		const file = `${terminal.folder}/${++this.lists}`;
		writeFileSync(`${terminal.folder}/next`, `${this.lists}\n`);
		await terminal.type(bytesOf[key]).until(() => terminal.file(`${this.lists}.made`) !== undefined);
		this.reload = {pipe: openSync(file, 'r+'), words: [], isSync: key === '<C-s>', isPending: true};
		writeFileSync(`${file}.open`, '');
		if (last) {
			closeSync(last.pipe);
		}
	}

	/** One line at first, since the cursor is held to however many the list begins with. */
	#give(given, isLast) {
		const {reload} = this;
		const fresh = wordsOf(given, this.lists).filter(word => !reload.words.includes(word)).slice(0, reload.isPending && !reload.isSync ? 1 : 9);
		writeSync(reload.pipe, fresh.map(word => `${word}\n`).join(''));
		reload.words.push(...fresh);
		if (isLast || (reload.words.length > 0 && !reload.isSync)) {
			this.tags = reload.isPending ? [] : this.tags;
			this.words = reload.words;
			reload.isPending = false;
		}

		if (isLast) {
			closeSync(reload.pipe);
			this.reload = undefined;
		}
	}
}

const cases = fc.sample(fc.tuple(names(3), scriptOf(30)), {seed: 20_261_224, numRuns: 6});

for (const [name, command] of [['tsmenu', 'tsmenu --fzf'], ['the real fzf', realFzf]]) {
	(command ? test.serial : test.skip)(`${name} follows the scripts`, async t => {
		for (const [first, script] of cases) {
			const words = wordsOf(first, 0);
			const terminal = inTerminal(`${command} ${options} <in >out`, {files: {in: words.join('\n')}, rows: 45});
			const run = new Run(terminal, words);
			for (const step of [{type: 'slice'}, ...script]) {
				await run.take(step);
			}

			t.like(await terminal.type('\r').result(), {out: run.picks.map(word => `${word}\n`).join('')});
		}
	});
}
