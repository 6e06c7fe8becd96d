import {type Styling} from '../layout/grid/styling.js';
import {methodNamed} from '../menu/cursor/search.js';
import {createKeymap} from '../menu/keys/keymap.js';
import {type Keymap} from '../menu/state.js';
import {type CommandOptions, resolveOptions} from '../options/options.js';
import {type Locale} from '../options/settings/locale.js';
import {resolveSettings, type Settings} from '../options/settings/settings.js';
import {Hooks} from '../plugin/hooks.js';
import {type Bundle} from '../plugin/loading/bundle.js';
import {withImpliedPlugins} from '../plugin/loading/implied.js';
import {type Method} from '../plugin/method.js';
import {builtInAttributes} from '../screen/plugin.js';
import {builtInSearches} from '../search/methods/plugin.js';
import {Ranker} from '../search/ranker.js';
import {applyTheme} from '../theme/apply.js';
import {type Palette} from '../theme/colors.js';
import {type MenuOptions, rulesOf} from '../theme/rules.js';
import {type WordList} from '../words/word-list.js';
import {formatting, joining, positions} from './output/plugin.js';

export type Surroundings = {readonly locale: Locale; readonly palette: Palette};

/** Options and plugins, checked and compiled. All that can be refused before reading the input is refused here. */
export class Setup {
	readonly options: MenuOptions;
	readonly settings: Settings;
	readonly hooks: Hooks;
	readonly keymap: Keymap;
	readonly locale: Locale;
	/** The styling that the built-in attributes consult, which is the one on show. */
	styling: Styling | undefined;
	readonly #search: Method;

	/** `hasEntries` says that the words will come ready made. */
	constructor(given: CommandOptions, {locale, palette}: Surroundings, hasEntries = false) {
		const theirs = new Hooks(given.plugins ?? []);
		const themed = applyTheme(given, theirs.themes, locale.utf8);
		this.options = resolveOptions(themed, hasEntries || theirs.has('read')) as MenuOptions;
		rulesOf(this);
		this.settings = resolveSettings(this.options, theirs, locale, palette);
		this.locale = locale;
		const {style, output} = this.settings;
		this.hooks = new Hooks([
			builtInSearches,
			builtInAttributes(style.colors, () => this.styling!),
			...output.form === 'index' ? [positions] : [],
			...output.format && output.form !== 'index' ? [formatting(output.format)] : [],
			...theirs.plugins,
			...output.form === 'json' ? [] : [joining(output)],
		]);
		this.keymap = createKeymap(this.hooks, this.options);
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

/** Loads the plugins that these options call for, and no more. */
export async function prepare(given: CommandOptions, bundle: Bundle, surroundings: Surroundings, hasEntries = false): Promise<Setup> {
	return new Setup(await withImpliedPlugins(given, bundle), surroundings, hasEntries);
}
