// What each key of a `.smenu` file sets. As in smenu, an unknown key or a bad value is skipped.
import {mergeOptions, type Options} from '../options/options.js';
import {builtInSearches} from '../search/plugin.js';
import {type Delays} from '../state/timing.js';
import {joinAttribute, splitAttribute} from '../text/attribute.js';
import {type Element} from '../view/theme.js';
import {type Limits} from '../words/limits.js';
import {type Entry} from './ini.js';

type Setter = (value: string, before: Options) => Options | undefined;

const tenthOfSecond = 100;

const colorKeys: Readonly<Record<string, Element>> = {
	cursor: 'cursor',
	cursor_on_tag: 'cursorOnTag',
	bar: 'bar',
	shift: 'shift',
	message: 'title',
	include: 'include',
	exclude: 'exclude',
	tag: 'tag',
	daccess: 'number',
	search_field: 'searchField',
	search_text: 'searchText',
	search_err_field: 'searchErrorField',
	search_err_text: 'searchErrorText',
	match_field: 'matchField',
	match_text: 'matchText',
	match_err_field: 'matchErrorField',
	match_err_text: 'matchErrorText',
	...Object.fromEntries(([1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map(level => [`special${level}`, `level${level}` as const])),
};

/** A second entry for an element replaces only the parts that it gives. */
function look(element: Element): Setter {
	return (value, {looks}) => {
		const given = splitAttribute(value);
		const earlier = splitAttribute(looks?.[element] ?? '');
		const part = (name: 'foreground' | 'background' | 'letters'): string => given?.[name] || (earlier?.[name] ?? '');
		return given && {looks: {[element]: joinAttribute({foreground: part('foreground'), background: part('background'), letters: part('letters')})}};
	};
}

function atLeast(least: number, set: (number: number) => Options): Setter {
	return value => (Number.parseInt(value, 10) >= least ? set(Number.parseInt(value, 10)) : undefined);
}

const limit = (name: keyof Limits): Setter => atLeast(1, number => ({limits: {[name]: number}}));
const delay = (name: keyof Delays, unit: number): Setter => atLeast(1, number => ({delays: {[name]: number * unit}}));

const setters = new Map<string, Setter>([
	...Object.entries(colorKeys).map(([key, element]): [string, Setter] => [`colors ${key}`, look(element)]),
	['colors method', value => (value === 'ansi' || value === 'classic' ? {classicColors: value === 'classic'} : undefined)],
	['window lines', atLeast(0, height => ({height}))],
	['limits words', limit('words')],
	['limits word_length', limit('wordLength')],
	['limits columns', limit('columns')],
	['limits bytes', limit('bytes')],
	['timers search', delay('search', tenthOfSecond)],
	['timers help', delay('help', tenthOfSecond)],
	['timers direct_access', delay('digits', tenthOfSecond)],
	['timers forgotten', delay('forgotten', tenthOfSecond)],
	['mouse double_click_delay', delay('doubleClick', 1)],
	['misc default_search_method', search => (builtInSearches.searches.some(({name}) => name === search) ? {search} : undefined)],
]);

/** Without colours the whole `colors` section is skipped, since a look made for colour may be invisible without it. */
export function optionsFromEntries(entries: readonly Entry[], hasColors: boolean): Options {
	return entries
		.filter(({section}) => hasColors || section !== 'colors')
		.reduce<Options>((options, {section, key, value}) => mergeOptions(options, setters.get(`${section} ${key}`)?.(value, options) ?? {}), {});
}
