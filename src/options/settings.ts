import {type Hooks} from '../hooks/hooks.js';
import {type LayoutRules} from '../layout/rules.js';
import {type OutputRules} from '../output/picks.js';
import {parseStart} from '../search/start.js';
import {type Behaviour} from '../state/behaviour.js';
import {parseCalls} from '../state/keys/notation.js';
import {defaultDelays} from '../state/timing.js';
import {type DisplayRules} from '../text/display.js';
import {compileRegex} from '../text/regex/compile.js';
import {characters} from '../text/utf8.js';
import {type Style} from '../view/style.js';
import {symbolsFor} from '../view/symbols.js';
import {createTheme, type Palette} from '../view/theme.js';
import {countTitleLines} from '../view/title.js';
import {type WordRules} from '../words/rules.js';
import {layoutRules, oneCell} from './layout-rules.js';
import {type Locale} from './locale.js';
import {type CommandOptions, type Options} from './options.js';
import {displayRules, wordRules} from './word-rules.js';

/** Options with their defaults filled in and their patterns compiled, sorted by the folder that reads them. */
export type Settings = {
	readonly words: WordRules;
	readonly layout: LayoutRules;
	readonly behaviour: Behaviour;
	readonly style: Omit<Style, 'hooks'>;
	readonly output: OutputRules;
	readonly terminal: {readonly mouse: boolean; readonly paste: boolean; readonly erase: boolean; readonly classicColors: boolean};
};

/** A list that narrows, or that has a preview beside it, is no use in five lines. */
function defaultHeight(narrow: boolean, hooks: Hooks): number {
	return hooks.has('preview') ? 15 : (narrow ? 10 : 5);
}

function behaviour(options: Options, hooks: Hooks, locale: Locale): Behaviour {
	const {narrow = false, scrollBars = true, horizontalBar = 'auto', mouse = true, buttons = {left: 1, right: 3}, bind = {}} = options;
	const timeout = options.timeout?.seconds ? options.timeout : undefined;
	return {
		window: {
			height: options.height ?? defaultHeight(narrow, hooks),
			titleLines: countTitleLines(options.title, timeout),
			verticalBar: scrollBars,
			horizontalBar: scrollBars ? horizontalBar : 'never',
			prompt: narrow,
			footer: hooks.has('describe'),
			preview: hooks.has('preview'),
		},
		start: parseStart(options.start, locale),
		tagging: options.multi ?? false,
		tagged: options.tagged === undefined ? undefined : compileRegex(options.tagged, locale),
		narrow,
		query: options.query ?? '',
		filters: narrow && !options.disabled,
		opensEmpty: Object.values(bind).some(actions => parseCalls(actions).some(({name}) => name === 'reload')),
		bind,
		search: options.search ?? 'fuzzy',
		incrementalSearch: options.incrementalSearch ?? false,
		autoValidate: options.autoValidate ?? false,
		visualBell: options.visualBell ?? false,
		buttons: mouse ? buttons : undefined,
		timeout,
		delays: {...defaultDelays, ...options.delays},
	};
}

function style({layout, gutter = false, title, looks = {}, narrow = false}: Options, display: DisplayRules, palette: Palette): Settings['style'] {
	const symbols = symbolsFor(display.utf8);
	const hasCells = layout === 'grid' || layout === 'columns';
	const between = typeof gutter === 'string' ? gutter : (gutter ? symbols.verticalTrack : '');
	return {
		theme: createTheme(looks, palette, narrow),
		symbols,
		title,
		gutter: characters(hasCells ? between : '').map(character => oneCell(character, display, 'a gutter character')),
	};
}

function output(options: CommandOptions): OutputRules {
	const {pin = false, autoTag = false, tagsOnly = false, literal = false, print0 = false, keepSpaces, separator, numbers} = options;
	return {
		pins: pin,
		addsCursor: autoTag,
		fallsBackToCursor: !tagsOnly,
		spaces: literal ? 'keep' : (keepSpaces ? 'pad' : 'trim'),
		afterNumber: numbers?.printWith,
		separator: print0 ? '\0' : separator ?? (literal ? '\n' : ' '),
		endsLast: print0 || (literal && separator === undefined),
		form: options.json ? 'json' : (options.index ? 'index' : 'text'),
	};
}

/** Fails on a bad regex, selector or substitution, before any input is read. The options must be `withImplied`. */
export function resolveSettings(options: CommandOptions, hooks: Hooks, locale: Locale, palette: Palette): Settings {
	const {mouse = true, narrow = false, erase = false, classicColors = false} = options;
	const display = displayRules(options, locale);
	const layout = layoutRules(options, display, locale);
	return {
		words: wordRules(options, layout.table, locale),
		layout,
		behaviour: behaviour(options, hooks, locale),
		style: style(options, display, palette),
		output: output(options),
		terminal: {mouse, paste: mouse || narrow, erase, classicColors},
	};
}
