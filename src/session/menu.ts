import {type Size} from '../layout/boxes.js';
import {pickedIndexes, taggedIndexes} from '../output/picks.js';
import {type Ranker} from '../search/ranker.js';
import {isSearching} from '../state/concerns/agenda.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {filterQuery, firstQuery} from '../state/concerns/query.js';
import {type Event} from '../state/event.js';
import {type State} from '../state/state.js';
import {initialState, update} from '../state/update.js';
import {type Frame} from '../view/frame.js';
import {render} from '../view/render.js';
import {type WordList} from '../words/word-list.js';
import {Result} from './result.js';
import {type Setup} from './setup.js';

/** The whole selector without a terminal or a clock: events go in, and frames and a result come out. */
export class Menu {
	#state: State;
	#ranker: Ranker;

	constructor(readonly setup: Setup, ranker: Ranker, size: Size) {
		const {options, settings: {behaviour, layout}, keymap} = setup;
		const ranking = ranker.advance(filterQuery({options, query: firstQuery(options.query)}), Infinity)!;
		this.#ranker = ranker;
		this.#state = initialState({options, behaviour, keymap}, ranking, layout, size);
	}

	get state(): State {
		return this.#state;
	}

	/** Whether the query or the list has changed since what is shown was worked out. */
	get isBehind(): boolean {
		return !this.#state.outcome && (isSearching(this.#state) || !this.#ranker.isCurrent(this.#state.list.ranking));
	}

	send(...events: readonly Event[]): void {
		this.#state = events.reduce((state, event) => update(state, event), this.#state);
	}

	/** Takes another list. It shows once `catchUp` has ranked it. */
	replaceList(list: WordList): void {
		this.#ranker = this.#ranker.list === list ? this.#ranker : this.setup.rankerFor(list);
	}

	/** Looks at up to `most` entries, and shows the ranking if that completes it. */
	catchUp(most = Infinity): void {
		const ranking = this.isBehind ? this.#ranker.advance(filterQuery(this.#state), most) : undefined;
		if (ranking) {
			this.send({type: 'ranking', ranking});
		}
	}

	frame(): Frame {
		const {setup} = this;
		setup.styling = this.#state.screen.layout.cells.styling;
		return render(this.#state, {...setup.settings.style, hooks: setup.hooks});
	}

	/** How things stand. Before there is an outcome, that is as if the menu had been left. */
	result(): Result {
		const state = this.#state;
		const {output} = this.setup.settings;
		const {outcome = {kind: 'cancel', timedOut: false}} = state;
		return new Result(this.setup, state.list.shown.list, {
			outcome,
			query: state.options.narrow ? state.query.text : state.search.query,
			picked: outcome.kind === 'accept' ? pickedIndexes(state, output) : [],
			current: currentIndex(state),
			tagged: () => taggedIndexes(state.tags.words, output),
			wasReloaded: state.list.wasReloaded,
			cells: state.screen.layout.cells,
		});
	}
}
