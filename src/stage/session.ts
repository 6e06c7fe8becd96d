import {nextDeadline} from '../menu/agenda/timers.js';
import {isBusy, isMidChain} from '../menu/agenda/waiting.js';
import {type Chain, type Event, type Input, isInput} from '../menu/event.js';
import {type State} from '../menu/state.js';
import {type ActionContext, type MenuHandle} from '../plugin/types.js';
import {type Narrator} from '../screen/speech/speech.js';
import {type Screen} from '../terminal/terminal.js';
import {type WordList} from '../words/word-list.js';
import {Alarm, type Clock, now, systemClock} from './clock.js';
import {type Source} from './feed.js';
import {handleOf} from './handle.js';
import {Lists} from './lists.js';
import {type Errand, type Menu} from './menu.js';
import {Previewer} from './previewer.js';
import {type Setup} from './setup.js';

/** The milliseconds for which a search may go on before the keyboard has a turn. */
const slice = 5;
/** The most entries that are searched between two looks at the clock. */
const longestStride = 8192;
/** The milliseconds between frames that only show more input. */
const growthInterval = 40;
/** The milliseconds for which what an event has started may keep the list from showing. */
const longestBlank = 100;

/** One selection, from the first byte read to the outcome. It holds the one event loop. */
export class Session {
	/** What a plugin has asked to run in place of giving picks. */
	successor: Parameters<MenuHandle['handOver']>[0] | undefined;
	readonly #alarm = new Alarm();
	readonly #lists: Lists;
	/** The events that have come since the last turn of the loop. */
	#events: Event[] = [];
	#previewer: Previewer | undefined;
	#failure: {readonly error: unknown} | undefined;
	/** What must be aborted if the session ends: previews, and whatever plugins have started. */
	readonly #endings = new Set<() => void>();
	#isActing = false;
	#actingSince = 0;
	/** The time spent in plugins' actions, which does not count towards any timeout. */
	#timeActing = 0;
	#isLent = false;
	#bells = 0;
	#repaints = 0;
	#isDirty = false;
	/** Set while the loop sleeps until it is time to show more input, so that each piece need not wake it. */
	#expectsGrowth = false;

	constructor(readonly setup: Setup, source: Source, readonly clock: Clock = systemClock) {
		const onGrowth = (): void => (this.#expectsGrowth && !this.list.isComplete ? undefined : this.#alarm.ring());
		this.#lists = new Lists(setup, source, {onGrowth, onFailure: this.fail});
	}

	get list(): WordList {
		return this.#lists.newest;
	}

	/** The keys that came after the outcome. */
	unusedInput(menu: Menu): Input[] {
		return [...menu.state.agenda.inbox, ...this.#events].filter(event => isInput(event));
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
			this.#events = [...this.#events, ...events];
			this.#alarm.ring();
		};

		let signal: AbortSignal | undefined;
		menu.handle = handleOf(menu, {
			onEvent: event => onEvents([event]),
			wake: () => {
				this.#isDirty = true;
				this.#alarm.ring();
			},
			signal: () => signal ??= this.#signalOfEnd(),
			top: () => screen.top ?? 0,
			handOver: use => {
				this.successor = use;
				menu.send({type: 'handOver'});
			},
		});
		const hasPreview = showsPreviews && menu.state.behaviour.hasPreview;
		this.#previewer = hasPreview ? new Previewer({onEvent: event => onEvents([event]), onFailure: this.fail}) : undefined;
		this.#endings.add(() => this.#previewer?.stop());
		const taking = screen.take({onEvents, onFailure: this.fail, onExit: () => this.end()}, menu.state.options.narrow);
		if (!narrator) {
			// The first frame is the slowest to make, and the terminal has yet to answer.
			menu.frame();
		}

		await taking;
		await this.#loop(menu, screen, narrator);
	}

	end(): void {
		this.#lists.stop();
		for (const ending of this.#endings) {
			ending();
		}
	}

	async #loop(menu: Menu, screen: Screen, narrator: Narrator | undefined): Promise<void> {
		const {now, yieldToEvents} = this.clock;
		const {searcher} = menu;
		const startedAt = now();
		const elapsed = (): number => (screen.isLive ? now() - startedAt - this.#timeActing : screen.time ?? 0);
		let painted: {state: State; bells: number; repaints: number} | undefined;
		let rankedAt = -Infinity;

		for (let isFirst = true; ; isFirst = false) {
			this.#throwFailure();
			menu.send(...this.#isActing ? [] : [{type: 'time', now: elapsed()} as const]);
			this.#deliver(menu, isFirst);
			this.#runErrands(menu, screen);
			this.#followLists(menu);

			const searchesAt = screen.isLive && searcher.hasOnlyGrowth ? rankedAt + growthInterval : -Infinity;
			if (now() >= searchesAt && this.#search(menu)) {
				rankedAt = now();
				this.#runErrands(menu, screen);
				this.#followLists(menu);
			}

			const {state} = menu;
			const [bells, repaints] = [this.#bells, this.#repaints];
			const hasChanged = !painted || this.#isDirty || state.list.ranking !== painted.state.list.ranking
				|| elapsed() >= nextDeadline(painted.state) || state.outcome;
			const showsAt = state.agenda.running?.cause === undefined ? Infinity : this.#actingSince + longestBlank;
			const isSteady = !this.#isLent && (!isMidChain(state) || now() >= showsAt);
			if (hasChanged && isSteady) {
				if (state.list.ranking.isComplete && painted?.state.list.ranking.isComplete === false) {
					screen.reclaim?.();
				}

				if (!narrator) {
					screen.paint(menu.frame(), {rings: bells > (painted?.bells ?? 0), repaints: repaints > (painted?.repaints ?? 0)});
				}

				painted = {state, bells, repaints};
				this.#isDirty = false;
			}

			const speaksAt = narrator && isSteady ? this.#narrate(narrator, state, screen) : Infinity;
			if (state.outcome) {
				return;
			}

			if (searcher.isBehind && now() >= searchesAt) {
				await yieldToEvents();
				continue;
			}

			if (!isBusy(state) && !searcher.isBehind && (this.list.isComplete || screen.streams) && !this.#previewer?.isRunning) {
				screen.idle?.();
			}

			const untilTimer = screen.isLive && !this.#isActing ? Math.min(nextDeadline(state), speaksAt) - elapsed() : Infinity;
			this.#expectsGrowth = searcher.isBehind;
			const wakesAt = Math.min(searcher.isBehind ? searchesAt : Infinity, isSteady || this.#isLent ? Infinity : showsAt);
			await this.#alarm.sleep(Math.min(untilTimer, wakesAt - now()));
			this.#expectsGrowth = false;
		}
	}

	/** Keys that came together are given together. */
	#deliver(menu: Menu, isTypedAhead: boolean): void {
		let inputs: Input[] = [];
		for (const event of [...this.#events.splice(0), undefined]) {
			if (event && isInput(event)) {
				inputs.push(event);
				continue;
			}

			menu.send(...inputs.length > 0 ? [{type: 'burst', inputs, isTypedAhead} as const] : [], ...event ? [event] : []);
			this.#isDirty ||= inputs.length > 0 || event !== undefined;
			inputs = [];
		}
	}

	#followLists(menu: Menu): void {
		const reload = this.#lists.rereadIfDue(menu.state.list.shown.list);
		menu.send(...reload ? [{type: 'reload', reload} as const] : []);
		if (this.#lists.isReady) {
			menu.searcher.replaceList(this.list, this.#lists.options.withNth);
		}
	}

	/** Gives the time at which there may be more to say. */
	#narrate(narrator: Narrator, state: State, screen: Screen): number {
		const isPreviewStale = this.#previewer?.isStale ?? false;
		const {lines, due} = narrator({state, bells: this.#bells, repaints: this.#repaints, isPreviewStale, isLive: screen.isLive});
		screen.say(lines);
		return due;
	}

	/** Tells whether it has come to a ranking. The stride starts small, since one query can cost a hundred times more for each entry than the last. */
	#search(menu: Menu): boolean {
		const {now} = this.clock;
		const deadline = now() + slice;
		for (let stride = 16; menu.searcher.isBehind && !menu.state.outcome;) {
			const startedAt = now();
			if (menu.catchUp(stride)) {
				return true;
			}

			const endedAt = now();
			if (endedAt >= deadline) {
				break;
			}

			stride = endedAt - startedAt < slice / 10 ? Math.min(stride * 2, longestStride) : Math.max(1, stride >> 1);
		}

		return false;
	}

	#runErrands(menu: Menu, screen: Screen): void {
		for (let errand = menu.errands.shift(); errand; errand = menu.errands.shift()) {
			this.#run(errand, menu, screen);
		}
	}

	#run(errand: Errand, menu: Menu, screen: Screen): unknown {
		const {hooks} = this.setup;
		const isOver = menu.state.outcome !== undefined;
		switch (errand.type) {
			case 'ring': return this.#bells++;
			case 'repaint': return this.#repaints++;
			case 'reread': return this.#lists.askToReread(menu.state.options);
			case 'preview': return isOver || this.#previewer?.follow(menu, errand.subject);
			case 'validate': return isOver || this.#act(async () => ({type: 'validated', objection: await menu.result().objection()}));
			case 'tell': return isOver || this.#callPlugin(menu, screen, async context => hooks.onEvent(errand.event, context));
			case 'run': return isOver || this.#callPlugin(menu, screen, context => hooks.actions.get(errand.name)?.run(context, errand.argument));
		}
	}

	#callPlugin(menu: Menu, screen: Screen, call: (context: ActionContext) => unknown): void {
		const chains: Chain[] = [];
		const context: ActionContext = Object.assign(menu.result().context, {
			perform(actions, options) {
				menu.state.keymap.steps(actions);
				chains.push({...options, actions});
			},
			reload: (open, {sync = false, keepTags = true} = {}) => {
				const reload = this.#lists.reload(open, menu.state.options, {isSync: sync, keepsTags: keepTags, isSameInput: false});
				menu.send({type: 'reload', reload});
			},
			lendTerminal: async (use, {erase = false} = {}) => this.#lend(screen, use, erase),
		} satisfies Partial<ActionContext>);

		this.#act(async () => {
			await call(context);
			return {type: 'acted', chains};
		});
	}

	/** Keys and time wait for the work, and the event that it gives goes ahead of them. */
	#act(work: () => Promise<Event>): void {
		this.#actingSince = this.clock.now();
		this.#isActing = true;
		work().then(event => {
			this.#isActing = false;
			this.#timeActing += this.clock.now() - this.#actingSince;
			this.#events.push(event);
			this.#alarm.ring();
		}, this.fail);
	}

	async #lend(screen: Screen, use: (signal: AbortSignal) => unknown, erase: boolean): Promise<void> {
		this.#isLent = true;
		try {
			await screen.lend(() => use(this.#signalOfEnd()), erase);
		} finally {
			this.#isLent = false;
			this.#repaints++;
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
