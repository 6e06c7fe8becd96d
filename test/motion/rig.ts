// The real loop, with all that is timing in a test's hands: each key, each piece of input and each slice of a search comes when it is told to.
import {Commands} from '../../plugins/shell-command/commands.js';
import {bundledPlugins as bundle} from '../../src/bundled.js';
import {parseKeys} from '../../src/menu/keys/names.js';
import {markedText} from '../../src/screen/marked-text.js';
import {runSelection} from '../../src/stage/select.js';

const textsOf = words => words.map(({text}) => text);
const nextTurn = async () => new Promise(resolve => setImmediate(resolve));

/** Input that comes when it is given. */
export class Tap {
	isOpen = true;
	#pieces = [];
	#wake = () => {};

	/** `query` is the one that it was opened for. */
	constructor(query = '') {
		this.query = query;
	}

	give(...lines) {
		this.#pieces.push(Buffer.from(lines.map(line => `${line}\n`).join('')));
		this.#wake();
	}

	close() {
		this.isOpen = false;
		this.#wake();
	}

	async * pieces() {
		while (this.isOpen || this.#pieces.length > 0) {
			yield * this.#pieces.splice(0);
			await (this.isOpen && this.#pieces.length === 0 && new Promise(resolve => (this.#wake = resolve)));
		}
	}
}

/** Its actions are `load` and `load-sync`, which reload from a new tap, and `probe`, which notes what a command would get. */
export class Rig {
	taps = [new Tap()];
	size = {columns: 60, rows: 44};
	probes = [];
	frame = {rows: []};
	onFrame = () => {};
	/** What was printed, once the menu has ended. */
	output;
	#failure;
	#listener;
	#time = 0;
	#resume;

	get tap() {
		return this.taps.at(-1);
	}

	get isSearching() {
		return this.#resume !== undefined;
	}

	get screen() {
		return this.frame.rows.map(runs => runs.map(({text}) => text).join('').trimEnd());
	}

	get looks() {
		return this.frame.rows.map(runs => markedText(runs));
	}

	async open(lines, options, {staysOpen = false} = {}) {
		this.tap.give(...lines);
		if (!staysOpen) {
			this.tap.close();
		}

		const source = {bytes: () => this.taps[0].pieces()};
		const request = {options: {narrow: true, ...options, plugins: [...this.#plugins(), ...options.plugins ?? []]}, source, bundle, clock: this.#clock()};
		runSelection({...request, display: this.#display(), environment: {}, capabilities: {colors: 256, toggles: -1}})
			.then(async result => (this.output = await result.output()), error => (this.#failure = error));
		while (this.frame.rows.length === 0 && this.output === undefined) {
			await this.turn();
		}

		return this.settle();
	}

	/** Lets the loop go on until it sleeps, or has searched one more slice. */
	async turn() {
		const resume = this.#resume;
		this.#resume = undefined;
		resume?.();
		for (let turns = 0; turns < 3; turns++) {
			await nextTurn();
		}

		if (this.#failure) {
			throw this.#failure;
		}

		return this;
	}

	async settle() {
		do {
			await this.turn();
		} while (this.isSearching);

		return this;
	}

	send(...events) {
		this.#listener.onEvents(events);
		return this;
	}

	type(keys) {
		return this.send(...parseKeys(keys).map(key => ({type: 'key', key})));
	}

	async press(keys) {
		return this.type(keys).settle();
	}

	async give(...lines) {
		this.tap.give(...lines);
		return this.settle();
	}

	async end(...lines) {
		this.tap.give(...lines);
		this.tap.close();
		return this.settle();
	}

	/** Each look at it takes so long that a slice of a search is a few words. */
	#clock() {
		return {now: () => (this.#time += 3), yieldToEvents: async () => new Promise(resolve => (this.#resume = resolve))};
	}

	#display() {
		return {
			size: this.size,
			isLive: false,
			streams: true,
			take: listener => {
				this.#listener = listener;
			},
			paint: frame => {
				this.frame = frame;
				this.onFrame();
			},
			giveBack() {},
		};
	}

	#plugins() {
		const commands = new Commands({quotes: true});
		const loading = sync => ({
			ignoresWords: () => true,
			run: ({query, reload}) => {
				const tap = new Tap(query);
				this.taps.push(tap);
				reload(() => tap.pieces(), {sync});
			},
		});
		const probe = context => {
			const [word, several] = ['{}', '{+}'].map(command => commands.prepare(command, context).text.match(/(?<=')[^' ][^']*(?=')/g) ?? []);
			this.probes.push({word: word[0], several, tagged: textsOf(context.tagged), matches: textsOf(context.menu.matches())});
		};

		return [{name: 'rig', actions: {'load': loading(false), 'load-sync': loading(true), 'probe': {run: probe}}}];
	}
}

export const openRig = async (...given) => new Rig().open(...given);
