import {type ActionContext, type MenuHandle} from '../hooks/plugin.js';
import {isAtomic, isBusy, isSearching} from '../state/concerns/agenda.js';
import {nextDeadline} from '../state/concerns/timers.js';
import {type Event, type Input, isInput, isKey} from '../state/event.js';
import {type State} from '../state/state.js';
import {type Screen} from '../terminal/terminal.js';
import {type WordList} from '../words/word-list.js';
import {Alarm, now, yieldToEvents} from './clock.js';
import {EventQueue} from './event-queue.js';
import {type Narrator} from './extension.js';
import {type Source} from './feed.js';
import {handleOf} from './handle.js';
import {Lists} from './lists.js';
import {type Menu} from './menu.js';
import {Previewer} from './previewer.js';
import {type Setup} from './setup.js';

/** The milliseconds for which a search may go on before the keyboard has a turn. */
const slice = 5;
/** The most entries that are searched between two looks at the clock. */
const longestStride = 8192;
/** The milliseconds between frames that only show more input. */
const growthInterval = 40;
/** How long an Enter that was typed ahead waits for a quick producer to finish. */
const typedAheadGrace = 200;

/** One selection, from the first byte read to the outcome. It holds the one event loop. */
export class Session {
	/** What a plugin has asked to run in place of giving picks. */
	successor: Parameters<MenuHandle['handOver']>[0] | undefined;
	readonly #alarm = new Alarm();
	readonly #lists: Lists;
	readonly #events = new EventQueue();
	#failure: {readonly error: unknown} | undefined;
	/** What must be aborted if the session ends: previews, and whatever plugins have started. */
	readonly #endings = new Set<() => void>();
	#isActing = false;
	/** The time spent in plugins' actions, which does not count towards any timeout. */
	#timeActing = 0;
	#isLent = false;
	#loans = 0;
	/** Set while the loop sleeps until it is time to show more input, so that each piece need not wake it. */
	#expectsGrowth = false;

	constructor(readonly setup: Setup, source: Source) {
		const onGrowth = (): void => (this.#expectsGrowth && !this.list.isComplete ? undefined : this.#alarm.ring());
		this.#lists = new Lists(setup, source, {onGrowth, onFailure: this.fail});
	}

	get list(): WordList {
		return this.#lists.newest;
	}

	/** The keys that came after the outcome. */
	get unusedInput(): Input[] {
		return this.#events.waiting.filter(event => isInput(event));
	}

	readonly fail = (error: unknown): void => {
		this.#failure ??= {error};
		this.#alarm.ring();
	};

	/** Reads on until the condition holds, the input has ended, or the time is up. */
	async readUntil(condition: () => boolean, milliseconds = Infinity): Promise<void> {
		const deadline = now() + milliseconds;
		while (!this.#failure && !this.list.isComplete && !condition() && now() < deadline) {
			await this.#alarm.sleep(deadline - now());
		}

		this.#throwFailure();
	}

	/** Runs the menu on a screen until it has an outcome. */
	async interact(menu: Menu, screen: Screen, showsPreviews: boolean, narrator?: Narrator): Promise<void> {
		const onEvents = (events: readonly Event[]): void => {
			this.#events.add(events);
			this.#alarm.ring();
		};

		let signal: AbortSignal | undefined;
		menu.handle = handleOf(menu, {
			onEvent: event => onEvents([event]),
			signal: () => signal ??= this.#signalOfEnd(),
			top: () => screen.top ?? 0,
			handOver: use => {
				this.successor = use;
				menu.send({type: 'handOver'});
			},
		});
		const hasPreview = showsPreviews && menu.state.behaviour.hasPreview;
		const previewer = hasPreview ? new Previewer({onEvent: event => onEvents([event]), onFailure: this.fail}) : undefined;
		this.#endings.add(() => previewer?.stop());
		const taking = screen.take({onEvents, onFailure: this.fail, onExit: () => this.end()}, menu.state.options.narrow);
		if (!narrator) {
			// The first frame is the slowest to make, and the terminal has yet to answer.
			menu.frame();
		}

		await taking;
		if (this.#events.waiting.some(event => isKey(event, 'Enter'))) {
			await this.readUntil(() => false, typedAheadGrace);
			menu.catchUp();
		}

		await this.#loop(menu, screen, previewer, narrator);
	}

	end(): void {
		this.#lists.stop();
		for (const ending of this.#endings) {
			ending();
		}
	}

	async #loop(menu: Menu, screen: Screen, previewer: Previewer | undefined, narrator: Narrator | undefined): Promise<void> {
		const startedAt = now();
		const elapsed = (): number => (screen.isLive ? now() - startedAt - this.#timeActing : screen.time ?? 0);
		let painted: State | undefined;
		let isDirty = false;
		let rankedAt = -Infinity;

		for (;;) {
			this.#throwFailure();
			menu.send(...this.#isActing ? [] : [{type: 'time', now: elapsed()} as const]);
			const hadEvents = this.#events.deliver(menu);
			this.#lists.follow(menu.state.options);
			if (this.#lists.isReady) {
				menu.replaceList(this.list);
			}

			const {ranking} = menu.state.list;
			const isOnlyGrowth = screen.isLive && !this.list.isComplete && ranking.list === this.list && !isSearching(menu.state);
			const searchesAt = isOnlyGrowth ? rankedAt + growthInterval : -Infinity;
			if (now() >= searchesAt) {
				this.#search(menu);
				rankedAt = menu.state.list.ranking === ranking ? rankedAt : now();
			}

			this.#startEffect(menu, screen);
			this.#startValidation(menu);
			const {state} = menu;
			isDirty ||= hadEvents;
			const hasChanged = !painted || isDirty || state.list.ranking !== painted.list.ranking || elapsed() >= nextDeadline(painted) || state.outcome;
			const isSteady = !this.#isLent && !isAtomic(state);
			if (hasChanged && isSteady) {
				if (state.list.ranking.isComplete && painted?.list.ranking.isComplete === false) {
					screen.reclaim?.();
				}

				if (!narrator) {
					const {bells = 0, repaints = 0} = painted?.screen ?? {};
					screen.paint(menu.frame(), {rings: state.screen.bells > bells, repaints: state.screen.repaints > repaints});
				}

				[painted, isDirty] = [state, false];
			}

			if (isSteady && !state.outcome) {
				previewer?.follow(menu);
			}

			const speaksAt = narrator && isSteady ? this.#narrate(narrator, state, screen, previewer) : Infinity;
			if (state.outcome) {
				return;
			}

			if ((menu.isBehind && now() >= searchesAt) || (this.#events.waiting.length > 0 && !isBusy(state))) {
				await yieldToEvents();
				continue;
			}

			if (!isBusy(state) && !menu.isBehind && (this.list.isComplete || screen.streams) && !previewer?.isRunning) {
				screen.idle?.();
			}

			const untilTimer = screen.isLive && !this.#isActing ? Math.min(nextDeadline(state), speaksAt) - elapsed() : Infinity;
			this.#expectsGrowth = menu.isBehind;
			await this.#alarm.sleep(Math.min(untilTimer, menu.isBehind ? searchesAt - now() : Infinity));
			this.#expectsGrowth = false;
		}
	}

	/** Gives the time at which there may be more to say. */
	#narrate(narrator: Narrator, state: State, screen: Screen, previewer: Previewer | undefined): number {
		const hasMore = this.#events.waiting.length > 0 && !state.outcome;
		const moment = {state, keys: this.#events.keys, loans: this.#loans, isPreviewStale: previewer?.isStale ?? false, isLive: screen.isLive};
		const {lines = [], due = Infinity} = hasMore ? {} : narrator(moment);
		screen.say(lines);
		return due;
	}

	/** The stride starts small each time, since one query can cost a hundred times more for each entry than the last. */
	#search(menu: Menu): void {
		const {ranking} = menu.state.list;
		const deadline = now() + slice;
		for (let stride = 16; menu.isBehind && menu.state.list.ranking === ranking && now() < deadline;) {
			const startedAt = now();
			menu.catchUp(stride);
			stride = now() - startedAt < slice / 10 ? Math.min(stride * 2, longestStride) : Math.max(1, stride >> 1);
		}
	}

	/** Starts the plugin's action that the menu is waiting for. */
	#startEffect(menu: Menu, screen: Screen): void {
		const {effect} = menu.state.agenda;
		if (!effect || this.#isActing) {
			return;
		}

		const actions: string[] = [];
		const context: ActionContext = Object.assign(menu.result().context, {
			perform(notation: string) {
				menu.state.keymap.steps(notation);
				actions.push(notation);
			},
			reload: (open, {sync = false, keepTags = true} = {}) => {
				this.#lists.reload(open, menu.state.options, sync);
				menu.send({type: 'reload', isSync: sync, dropsTags: !keepTags});
			},
			lendTerminal: async (use, {erase = false} = {}) => this.#lend(screen, use, erase),
		} satisfies Partial<ActionContext>);

		const {hooks} = this.setup;
		const {name, argument} = effect;
		this.#act(async () => {
			await (name === undefined ? hooks.onEvent(argument, context) : hooks.actions.get(name)!.run(context, argument));
			return {type: 'acted', actions};
		});
	}

	#startValidation(menu: Menu): void {
		const {proposal, outcome} = menu.state;
		if (proposal && !outcome && !this.#isActing) {
			this.#act(async () => ({type: 'validated', objection: await menu.result(proposal).objection()}));
		}
	}

	/** Keys and time wait for the work, and the event that it gives goes ahead of them. */
	#act(work: () => Promise<Event>): void {
		const startedAt = now();
		this.#isActing = true;
		work().then(event => {
			this.#isActing = false;
			this.#timeActing += now() - startedAt;
			this.#events.addFirst(event);
			this.#alarm.ring();
		}, this.fail);
	}

	async #lend(screen: Screen, use: (signal: AbortSignal) => unknown, erase: boolean): Promise<void> {
		this.#isLent = true;
		try {
			await screen.lend(() => use(this.#signalOfEnd()), erase);
		} finally {
			this.#isLent = false;
			this.#loans++;
		}
	}

	#signalOfEnd(): AbortSignal {
		const controller = new AbortController();
		this.#endings.add(() => controller.abort());
		return controller.signal;
	}

	#throwFailure(): void {
		if (this.#failure) {
			throw this.#failure.error;
		}
	}
}
