import {Hooks} from './hooks/hooks.js';
import {type PickedWord, type Plugin} from './hooks/plugin.js';
import {Cells} from './layout/cells.js';
import {type Settings} from './options/settings.js';
import {picksOf} from './output/picks.js';
import {joining} from './output/plugin.js';
import {builtInSearches} from './search/plugin.js';
import {type Event, type Size} from './state/event.js';
import {type State} from './state/state.js';
import {initialState, update} from './state/update.js';
import {type Frame} from './view/frame.js';
import {builtInAttributes} from './view/plugin.js';
import {render} from './view/render.js';
import {type Style} from './view/style.js';
import {type WordList} from './words/word-list.js';

/** The whole selector without a terminal: events go in, frames and picks come out. */
export class Menu {
	#state: State;
	readonly #style: Style;

	constructor(words: WordList, readonly settings: Settings, size: Size, plugins: readonly Plugin[] = []) {
		const hooks = new Hooks([
			builtInSearches,
			builtInAttributes(settings.style.theme, () => this.#state.layout.cells.table),
			...plugins,
			joining(settings.output.separator),
		]);
		this.#style = {...settings.style, hooks};
		this.#state = initialState(new Cells(words, settings.layout, size.columns), settings.behaviour, hooks.searches, size);
	}

	get state(): State {
		return this.#state;
	}

	send(...events: readonly Event[]): void {
		this.#state = events.reduce((state, event) => update(state, event), this.#state);
	}

	frame(): Frame {
		return render(this.#state, this.#style);
	}

	picks(): PickedWord[] {
		return this.#state.outcome?.kind === 'accept' ? picksOf(this.#state, this.settings.output) : [];
	}

	/** The picks as they are printed. Call it only once the terminal is given back. */
	async output(): Promise<string> {
		const decorated = await this.#style.hooks.decorate(this.picks());
		return decorated.map(pick => pick.text).join('');
	}
}
