import {type Size} from '../layout/boxes.js';
import {type Effect, type Event} from '../menu/event.js';
import {firstCriteria} from '../menu/list/criteria.js';
import {currentWord} from '../menu/list/kept.js';
import {type State} from '../menu/state.js';
import {pickedWords, taggedWords} from '../menu/tags/picks.js';
import {begin, update} from '../menu/update.js';
import {type MenuHandle} from '../plugin/types.js';
import {type Frame} from '../screen/frame.js';
import {render} from '../screen/render.js';
import {type Ranker} from '../search/ranker.js';
import {Result} from './result.js';
import {Searcher} from './searcher.js';
import {type Setup} from './setup.js';

/** An effect that needs the world outside. */
export type Errand = Exclude<Effect, {type: 'search'}>;

/** The whole selector without a terminal or a clock: events go in, and errands, frames and a result come out. */
export class Menu {
	/** What plugins hold it by, once a session runs it. */
	handle: MenuHandle | undefined;
	readonly searcher: Searcher;
	/** Whoever runs them takes them off. */
	readonly errands: Errand[] = [];
	#state: State;
	#drawn: {readonly state: State; readonly frame: Frame} | undefined;

	constructor(readonly setup: Setup, ranker: Ranker, size: Size) {
		const {options, settings: {behaviour}, keymap} = setup;
		this.searcher = new Searcher(setup, ranker, firstCriteria(ranker.list, options));
		const [state, effects] = begin({options, behaviour, keymap}, this.searcher.last, size);
		this.#state = state;
		this.#handOut(effects);
	}

	get state(): State {
		return this.#state;
	}

	send(...events: readonly Event[]): void {
		for (const event of events) {
			const [state, effects] = update(this.#state, event);
			this.#state = state;
			this.#handOut(effects);
		}
	}

	/** Looks at up to `most` entries, and tells whether that has completed a ranking. */
	catchUp(most = Infinity): boolean {
		const ranking = this.searcher.advance(most);
		this.send(...ranking ? [ranking] : []);
		return ranking !== undefined;
	}

	frame(): Frame {
		const {setup} = this;
		const state = this.#state;
		if (this.#drawn?.state !== state) {
			setup.styling = state.screen.layout.cells.styling;
			this.#drawn = {state, frame: render(state, {...setup.settings.style, hooks: setup.hooks, context: () => this.result().context})};
		}

		return this.#drawn.frame;
	}

	/** How things stand. Before there is an outcome or a proposal, that is as if the menu had been left. */
	result(): Result {
		const state = this.#state;
		const {output} = this.setup.settings;
		const outcome = state.outcome ?? state.proposal ?? {kind: 'cancel', timedOut: false};
		return new Result(this.setup, state.list.shown.list, {
			outcome,
			query: state.options.narrow ? state.query.text : state.search.query,
			picked: outcome.kind === 'accept' ? pickedWords(state, output) : [],
			current: currentWord(state),
			tagged: () => taggedWords(state, output),
			printed: state.printed,
			wasReloaded: state.list.wasReloaded,
			cells: state.screen.layout.cells,
			menu: this.handle,
		});
	}

	#handOut(effects: readonly Effect[]): void {
		for (const effect of effects) {
			if (effect.type === 'search') {
				this.searcher.ask(effect.criteria, effect.isRepeated === true);
			} else {
				this.errands.push(effect);
			}
		}
	}
}
