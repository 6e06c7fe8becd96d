import {type MenuHandle} from '../hooks/plugin.js';
import {type Size} from '../layout/boxes.js';
import {pickedIndexes, taggedIndexes} from '../output/picks.js';
import {type Ranker} from '../search/ranker.js';
import {isAtomic, isSearching} from '../state/concerns/agenda.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {holdCursor, rerank} from '../state/concerns/order.js';
import {filterQuery, firstQuery} from '../state/concerns/query.js';
import {layOut} from '../state/concerns/screen.js';
import {type Event} from '../state/event.js';
import {type State} from '../state/state.js';
import {initialState, update} from '../state/update.js';
import {windowArrangement} from '../state/window/arrangement.js';
import {type Frame} from '../view/frame.js';
import {render} from '../view/render.js';
import {windowView} from '../view/window.js';
import {labellerFor} from '../words/fields/label.js';
import {type WordList} from '../words/word-list.js';
import {Result} from './result.js';
import {type Setup} from './setup.js';

/** The whole selector without a terminal or a clock: events go in, and frames and a result come out. */
export class Menu {
	/** What plugins hold it by, once a session runs it. */
	handle: MenuHandle | undefined;
	#state: State;
	#ranker: Ranker;
	/** The state whose rules the ranker has. */
	#ruledBy: State;

	constructor(readonly setup: Setup, ranker: Ranker, size: Size) {
		const {options, settings: {behaviour}, keymap, panel} = setup;
		const ranking = ranker.advance(filterQuery({options, query: firstQuery(options.query)}), Infinity)!;
		this.#ranker = ranker;
		ranker.list.labels.markSorted(ranker.sorting);
		this.#state = initialState({options, behaviour, keymap, arrangement: panel?.arrangement ?? windowArrangement}, ranking, size);
		this.#ruledBy = {...this.#state, options, list: {...this.#state.list, revision: 0}};
	}

	get state(): State {
		return this.#state;
	}

	/** Whether the query or the list has changed since what is shown was worked out. */
	get isBehind(): boolean {
		const state = this.#state;
		return !state.outcome && !isAtomic(state) && (isSearching(state) || !this.#ranker.isCurrent(state.list.ranking));
	}

	send(...events: readonly Event[]): void {
		this.#state = events.reduce((state, event) => update(state, event), this.#state);
	}

	/** Takes another list. It shows once `catchUp` has ranked it. */
	replaceList(list: WordList): void {
		if (this.#ranker.list !== list) {
			this.#ranker = this.setup.rankerFor(list);
			this.#takeRules();
		}
	}

	rerank(): void {
		this.#state = this.#state.outcome ? this.#state : rerank(this.#state);
	}

	/** Looks at up to `most` entries, and shows the ranking if that completes it. */
	catchUp(most = Infinity): void {
		if (this.#state.list.revision !== this.#ruledBy.list.revision) {
			this.#takeRules();
		}

		const ranking = this.isBehind ? this.#ranker.advance(filterQuery(this.#state), most) : undefined;
		if (ranking) {
			const {sorting} = this.#ranker;
			const {labels} = ranking.list;
			const {header} = labels;
			labels.markSorted(sorting);
			// The arrow may have widened its column.
			this.#state = labels.header === header ? this.#state : layOut(this.#state, false);
			// New words of a sorted list land anywhere, also above the cursor.
			this.#state = sorting && !isSearching(this.#state) ? holdCursor(this.#state) : this.#state;
			this.send({type: 'ranking', ranking});
		}
	}

	frame(): Frame {
		const {setup} = this;
		setup.styling = this.#state.screen.layout.cells.styling;
		return render(this.#state, {...setup.settings.style, view: setup.panel?.view ?? windowView, hooks: setup.hooks, context: () => this.result().context});
	}

	/** How things stand. Before there is an outcome, that is as if the menu had been left. */
	result(state = this.#state): Result {
		const {output} = this.setup.settings;
		const {outcome = {kind: 'cancel', timedOut: false}} = state;
		return new Result(this.setup, state.list.shown.list, {
			outcome,
			query: state.options.narrow ? state.query.text : state.search.query,
			picked: outcome.kind === 'accept' ? pickedIndexes(state, output) : [],
			current: currentIndex(state),
			tagged: () => taggedIndexes(state.tags.words, output),
			printed: state.printed,
			wasReloaded: state.list.wasReloaded,
			cells: state.screen.layout.cells,
			menu: this.handle,
		});
	}

	/** Gives the ranker the rules that actions have changed. */
	#takeRules(): void {
		const {options: {sort, nth, raw = false, withNth, delimiter}, list: {excluded, ranking}} = this.#state;
		const {list} = this.#ranker;
		if (withNth !== undefined && withNth !== this.#ruledBy.options.withNth) {
			list.relabel(labellerFor(withNth, delimiter, this.setup.settings.words));
		}

		this.#ranker = this.#ranker.with({sort, nth, raw, excluded: ranking.list === list ? excluded : new Set()});
		this.#ruledBy = this.#state;
	}
}
