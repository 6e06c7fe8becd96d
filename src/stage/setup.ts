import {type Styling} from '../layout/grid/styling.js';
import {methodNamed} from '../menu/cursor/search.js';
import {createKeymap} from '../menu/keys/keymap.js';
import {type Keymap} from '../menu/state.js';
import {type CommandOptions} from '../options/options.js';
import {type Resolved, resolveOptions} from '../options/resolve.js';
import {type Locale} from '../options/settings/locale.js';
import {resolveSettings, type Settings} from '../options/settings/settings.js';
import {Hooks} from '../plugin/hooks.js';
import {type Method} from '../plugin/method.js';
import {builtInAttributes} from '../screen/plugin.js';
import {builtInSearches} from '../search/methods/plugin.js';
import {Ranker} from '../search/ranker.js';
import {type Palette} from '../theme/looks.js';
import {type WordList} from '../words/word-list.js';
import {type Extension} from './extension.js';
import {formatting, joining, positions} from './output/plugin.js';

export type Surroundings = {readonly locale: Locale; readonly palette: Palette; readonly extension?: Extension | undefined};

/** Options and plugins, checked and compiled. All that can be refused before reading the input is refused here. */
export class Setup {
	readonly options: Resolved;
	readonly settings: Settings;
	readonly hooks: Hooks;
	readonly keymap: Keymap;
	readonly panel: Extension['panel'];
	readonly locale: Locale;
	/** The styling that the built-in attributes consult, which is the one on show. */
	styling: Styling | undefined;
	readonly #search: Method;

	/** `hasEntries` says that the words will come ready made. */
	constructor(given: CommandOptions, {locale, palette, extension}: Surroundings, hasEntries = false) {
		const theirs = new Hooks(given.plugins ?? []);
		this.options = resolveOptions(given, hasEntries || theirs.has('read'));
		this.settings = resolveSettings(this.options, theirs, locale, palette);
		this.locale = locale;
		const {style, output} = this.settings;
		this.hooks = new Hooks([
			builtInSearches,
			builtInAttributes(style.theme, () => this.styling!),
			...output.form === 'index' ? [positions] : [],
			...output.format && output.form !== 'index' ? [formatting(output.format)] : [],
			...theirs.plugins,
			...output.form === 'json' ? [] : [joining(output)],
		]);
		this.keymap = createKeymap(this.hooks, this.options, extension);
		this.panel = extension?.panel;
		this.#search = methodNamed(this.hooks.searches, this.options.search);
	}

	/** `search` names another search than that of the options. */
	rankerFor(list: WordList, search?: string): Ranker {
		const {hooks, settings: {behaviour: {layout}, ranking}} = this;
		const priorityOf = hooks.has('priority') ? (index: number) => (list.isSelectable(index) ? hooks.priority(list.word(index)) : undefined) : undefined;
		return new Ranker({
			list,
			search: search ? methodNamed(hooks.searches, search) : this.#search,
			ofRows: layout.name === 'lines' || layout.name === 'columns',
			priorityOf,
			termsOf: hooks.has('queryTerms') ? (query, matcher) => hooks.queryTerms(query, matcher) : undefined,
			sorting: hooks.has('sortOrder') ? () => hooks.sortOrder() : undefined,
			isFinal: this.options.filter !== undefined,
		}, ranking);
	}
}
