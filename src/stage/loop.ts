import {nextDeadline} from '../menu/agenda/timers.js';
import {isBusy, isMidChain} from '../menu/agenda/waiting.js';
import {type Moment, type Narrator} from '../screen/speech/speech.js';
import {type Display} from '../terminal/display.js';
import {type Clock} from './clock.js';
import {EffectRunner} from './effects.js';
import {type Menu} from './menu.js';
import {type Session} from './session.js';

/** The milliseconds for which a search may go on before the keyboard has a turn. */
const slice = 5;
/** The most entries that are searched between two looks at the clock. */
const longestStride = 8192;
/** The milliseconds between frames that only show more input. */
const growthInterval = 40;
/** The milliseconds for which what an event has started may keep the list from showing. */
const longestBlank = 100;

/** The one event loop. It runs for the menu on top of the stage, until that has an outcome. */
export class Loop {
	readonly #effects: EffectRunner;
	/** When the menu's own time began. That stands still while another menu is on top of it. */
	readonly #startedAt: number;
	#rankedAt = -Infinity;
	#shown: Moment | undefined;

	constructor(
		private readonly session: Session,
		private readonly menu: Menu,
		private readonly display: Display,
		private readonly clock: Clock,
		private readonly narrator: Narrator | undefined,
	) {
		this.#effects = new EffectRunner(session, menu, display, clock);
		this.#startedAt = clock.now() - menu.state.timers.now;
	}

	async run(): Promise<void> {
		for (let isFirst = true; ; isFirst = false) {
			this.session.throwFailure();
			this.#deliver(isFirst);
			this.#runEffects();
			if (this.clock.now() >= this.#searchesAt && this.#search()) {
				this.#rankedAt = this.clock.now();
				this.#runEffects();
			}

			const untilShowing = this.#show();
			if (this.menu.state.outcome) {
				return;
			}

			await this.#rest(untilShowing);
		}
	}

	get #menuTime(): number {
		return this.display.isLive ? this.clock.now() - this.#startedAt - this.#effects.timeActing : this.display.time ?? 0;
	}

	/** Input that only grows is searched now and then. */
	get #searchesAt(): number {
		return this.display.isLive && this.menu.searcher.hasOnlyGrowth ? this.#rankedAt + growthInterval : -Infinity;
	}

	/** The milliseconds until the menu's own time reaches this, if that passes. */
	#until(menuTime: number): number {
		return this.display.isLive && this.#effects.actingSince === undefined ? menuTime - this.#menuTime : Infinity;
	}

	/** Keys go last, so that they find the menu as it is by now, and together, so that one search does for them all. */
	#deliver(isFirst: boolean): void {
		const {menu, session: {events, inputs}} = this;
		// No time has passed by the first turn, and the frame that was made ahead still holds.
		if (this.#effects.actingSince === undefined && !(isFirst && this.display.isLive)) {
			menu.send({type: 'time', now: this.#menuTime});
		}

		menu.send(...events.splice(0));
		if (inputs.length > 0) {
			menu.send({type: 'burst', inputs: inputs.splice(0), isTypedAhead: isFirst});
		}
	}

	/** An effect may have asked for another list, which the search turns to once there is enough of it. */
	#runEffects(): void {
		const {menu, session: {lists}} = this;
		this.#effects.runAll();
		const reload = lists.rereadIfDue(menu.state.list.shown.list);
		if (reload) {
			menu.send({type: 'reload', reload});
		}

		if (lists.isReady) {
			menu.searcher.replaceList(lists.newest, lists.options.withNth);
		}
	}

	/** Tells whether it has come to a ranking. The stride starts small, since one query can cost a hundred times more for each entry than the last. */
	#search(): boolean {
		const {now} = this.clock;
		const deadline = now() + slice;
		for (let stride = 16, endedAt = -Infinity; this.menu.searcher.isBehind && !this.menu.state.outcome && endedAt < deadline;) {
			const startedAt = now();
			if (this.menu.catchUp(stride)) {
				return true;
			}

			endedAt = now();
			stride = endedAt - startedAt < slice / 10 ? Math.min(stride * 2, longestStride) : Math.max(1, stride >> 1);
		}

		return false;
	}

	/** The milliseconds for which nothing may be shown: during a loan, a chain that a key began, and the start of one that an event began. */
	#blankTime(): number {
		const {isLent, actingSince = Infinity} = this.#effects;
		if (!isLent && !isMidChain(this.menu.state)) {
			return 0;
		}

		return isLent || this.menu.state.agenda.running?.cause === undefined ? Infinity : actingSince + longestBlank - this.clock.now();
	}

	/** Paints or speaks. Gives the milliseconds after which there may be more to show. */
	#show(): number {
		const blankTime = this.#blankTime();
		if (blankTime > 0) {
			return blankTime;
		}

		const {bells, repaints} = this.#effects;
		const moment = {state: this.menu.state, bells, repaints, isPreviewStale: this.session.previewer.isStale, isLive: this.display.isLive};
		this.#paintIfChanged(moment);
		if (!this.narrator) {
			return Infinity;
		}

		const {lines, due} = this.narrator(moment);
		this.display.say(lines);
		return this.#until(due);
	}

	#paintIfChanged(moment: Moment): void {
		const {state, bells, repaints} = moment;
		const shown = this.#shown;
		const isSame = shown?.state.list.ranking === state.list.ranking && this.#menuTime < nextDeadline(shown.state);
		if (isSame && !this.session.hasNews && !state.outcome) {
			return;
		}

		if (state.list.ranking.isComplete && shown?.state.list.ranking.isComplete === false) {
			this.display.reclaim?.();
		}

		if (!this.narrator) {
			this.display.paint(this.menu.frame(), {rings: bells > (shown?.bells ?? 0), repaints: repaints > (shown?.repaints ?? 0)});
		}

		this.#shown = moment;
		// What has been posted in this very turn is yet to be shown.
		this.session.hasNews = this.session.events.length + this.session.inputs.length > 0;
	}

	async #rest(untilShowing: number): Promise<void> {
		const {session, display, menu: {state, searcher: {isBehind}}} = this;
		const untilSearch = isBehind ? this.#searchesAt - this.clock.now() : Infinity;
		if (untilSearch <= 0) {
			return this.clock.yieldToEvents();
		}

		if (!isBusy(state) && !isBehind && (session.list.isComplete || display.streams) && !session.previewer.isRunning) {
			display.idle?.();
		}

		await session.sleep(Math.min(untilSearch, untilShowing, this.#until(nextDeadline(state))), isBehind);
	}
}
