import {type Event, type Input, isInput, isKey} from '../menu/event.js';
import {type MenuHandle} from '../plugin/types.js';
import {type Ranker} from '../search/ranker.js';
import {type WordList} from '../words/word-list.js';
import {Alarm, now} from './clock.js';
import {type Source, sourceOf} from './feed.js';
import {Lists} from './lists.js';
import {type Menu} from './menu.js';
import {type MenuPlan} from './plan.js';
import {Previewer} from './previewer.js';
import {type Setup} from './setup.js';

/** A plugin may have something to read in place of the standard input. */
function sourceFor({source = {batches: []}}: MenuPlan, {hooks, options}: Setup): Source {
	const isReplaced = hooks.has('openSource') && (options.source !== undefined || 'bytes' in source);
	return isReplaced ? sourceOf(stop => hooks.openSource(stop)) : source;
}

const isInterrupt = (input: Input): boolean => isKey(input, 'C-c');
const isLeavingKey = (input: Input): boolean => isKey(input, 'Esc') || isInterrupt(input);

/** What one menu has of the world, from the first byte read to its end: its input, its preview, and the events that wait for it. */
export class Session {
	readonly lists: Lists;
	readonly previewer = new Previewer({onEvent: event => this.post([event]), onFailure: error => this.fail(error)});
	/** Absent until there are words to show, and for good if the choice is made without it. */
	menu: Menu | undefined;
	/** What a plugin has asked to run in place of giving picks. */
	successor: Parameters<MenuHandle['handOver']>[0] | undefined;
	/** What has come since the last turn of the loop. */
	events: Event[] = [];
	inputs: Input[] = [];
	/** Whether anything has been posted since the last frame. */
	hasNews = false;
	readonly #alarm = new Alarm();
	#failure: {readonly error: unknown} | undefined;
	/** For whatever plugins have started. */
	readonly #controllers: AbortController[] = [];
	#ignoresGrowth = false;
	#ranker: Ranker | undefined;

	constructor(readonly plan: MenuPlan, readonly setup: Setup) {
		this.lists = new Lists(setup, sourceFor(plan, setup), {
			onGrowth: () => (this.#ignoresGrowth && !this.list.isComplete) || this.#alarm.ring(),
			onFailure: error => this.fail(error),
		});
	}

	get list(): WordList {
		return this.lists.newest;
	}

	/** That of the first list. The menu goes on from what has been ranked before it opens. */
	get ranker(): Ranker {
		return this.#ranker ??= this.setup.rankerFor(this.list);
	}

	/** Even with no events, the menu is drawn again. */
	post(events: readonly Event[]): void {
		this.events = [...this.events, ...events.filter(event => !isInput(event))];
		this.inputs = [...this.inputs, ...events.filter(isInput)];
		this.hasNews = true;
		this.#alarm.ring();
	}

	fail(error: unknown): void {
		this.#failure ??= {error};
		this.#alarm.ring();
	}

	throwFailure(): void {
		if (this.#failure) {
			throw this.#failure.error;
		}
	}

	/** Until there is news. A sleeper that will look at more input anyway `ignoresGrowth`, so that each piece need not wake it. */
	async sleep(milliseconds: number, ignoresGrowth = false): Promise<void> {
		this.#ignoresGrowth = ignoresGrowth;
		await this.#alarm.sleep(milliseconds);
		this.#ignoresGrowth = false;
	}

	/** Reads on until the condition holds, the input has ended, the time is up, or a key asks to leave. */
	async readUntil(condition: () => boolean, milliseconds?: number): Promise<void> {
		await this.#waitUntil(() => this.list.isComplete || condition() || this.inputs.some(isLeavingKey), milliseconds);
	}

	/** Gives nothing if Ctrl-C comes first. */
	async waitFor<Value extends object>(work: Promise<Value>): Promise<Value | undefined> {
		let done: Value | undefined;
		void work.then(value => (done = value), error => this.fail(error)).then(this.#alarm.ring);
		await this.#waitUntil(() => done !== undefined || this.inputs.some(isInterrupt));
		return done;
	}

	/** Tells whether a key has asked to leave before there was a menu. It is spent with those before it, but Ctrl-C is for the menu below too. */
	takeLeavingKey(): boolean {
		const at = this.inputs.findIndex(isLeavingKey);
		const key = this.inputs[at];
		this.inputs.splice(0, key && isInterrupt(key) ? at : at + 1);
		return key !== undefined;
	}

	/** The keys that came after the outcome. Those that the menu has been given stay in its inbox until it is reopened. */
	takeUnusedInput(): Input[] {
		return [...this.menu?.state.agenda.inbox.filter(isInput) ?? [], ...this.inputs.splice(0)];
	}

	signalOfEnd(): AbortSignal {
		const controller = new AbortController();
		this.#controllers.push(controller);
		return controller.signal;
	}

	/** Stops all that runs for it. */
	stop(): void {
		this.lists.stop();
		this.previewer.stop();
		this.#controllers.forEach(controller => controller.abort());
	}

	async #waitUntil(condition: () => boolean, milliseconds = Infinity): Promise<void> {
		const deadline = now() + milliseconds;
		while (!this.#failure && !condition() && now() < deadline) {
			await this.sleep(deadline - now());
		}

		this.throwFailure();
	}
}
