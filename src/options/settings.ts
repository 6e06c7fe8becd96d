import {type LayoutRules} from '../layout/rules.js';
import {type OutputRules} from '../output/picks.js';
import {parseStart} from '../search/start.js';
import {type Behaviour, defaultDelays} from '../state/behaviour.js';
import {type DisplayRules} from '../text/display.js';
import {characters} from '../text/utf8.js';
import {type Style} from '../view/style.js';
import {symbolsFor} from '../view/symbols.js';
import {createTheme, type Palette} from '../view/theme.js';
import {countTitleLines} from '../view/title.js';
import {type WordRules} from '../words/rules.js';
import {layoutRules, oneCell} from './layout-rules.js';
import {type Locale} from './locale.js';
import {type Options} from './options.js';
import {displayRules, wordRules} from './word-rules.js';

/** Options with their defaults filled in and their patterns compiled, sorted by the folder that reads them. */
export type Settings = {
	readonly words: WordRules;
	readonly layout: LayoutRules;
	readonly behaviour: Behaviour;
	readonly style: Omit<Style, 'hooks'>;
	readonly output: OutputRules;
	readonly terminal: {readonly mouse: boolean; readonly erase: boolean; readonly classicColors: boolean};
};

function behaviour(options: Options, locale: Locale): Behaviour {
	const {height = 5, scrollBars = true, horizontalBar = 'auto', mouse = true, buttons = {left: 1, right: 3}} = options;
	const timeout = options.timeout?.seconds ? options.timeout : undefined;
	return {
		window: {height, titleLines: countTitleLines(options.title, timeout), verticalBar: scrollBars, horizontalBar: scrollBars ? horizontalBar : 'never'},
		start: parseStart(options.start, locale),
		tagging: options.multi ?? false,
		search: options.search ?? 'fuzzy',
		incrementalSearch: options.incrementalSearch ?? false,
		autoValidate: options.autoValidate ?? false,
		visualBell: options.visualBell ?? false,
		buttons: mouse ? buttons : undefined,
		timeout,
		delays: {...defaultDelays, ...options.delays},
	};
}

function style({layout, gutter = false, title, looks = {}}: Options, display: DisplayRules, palette: Palette): Settings['style'] {
	const symbols = symbolsFor(display.utf8);
	const hasCells = layout === 'grid' || layout === 'columns';
	const between = typeof gutter === 'string' ? gutter : (gutter ? symbols.verticalTrack : '');
	return {
		theme: createTheme(looks, palette),
		symbols,
		title,
		gutter: characters(hasCells ? between : '').map(character => oneCell(character, display, 'a gutter character')),
	};
}

function output({pin = false, autoTag = false, tagsOnly = false, keepSpaces = false, separator = ' ', numbers}: Options): OutputRules {
	return {pins: pin, addsCursor: autoTag, fallsBackToCursor: !tagsOnly, keepSpaces, afterNumber: numbers?.printWith, separator};
}

/** Fails on a bad regex, selector or substitution, before any input is read. */
export function resolveSettings(options: Options, locale: Locale, palette: Palette): Settings {
	const display = displayRules(options, locale);
	const layout = layoutRules(options, display, locale);
	return {
		words: wordRules(options, layout.table, locale),
		layout,
		behaviour: behaviour(options, locale),
		style: style(options, display, palette),
		output: output(options),
		terminal: {mouse: options.mouse ?? true, erase: options.erase ?? false, classicColors: options.classicColors ?? false},
	};
}
