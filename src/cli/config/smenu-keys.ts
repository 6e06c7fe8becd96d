// What each key of a `.smenu` file sets. As in smenu, an unknown key or a bad value is skipped, but here with a note.
import {mergeOptions, type Options} from '../../options/options.js';
import {type Delays} from '../../options/topics/interaction.js';
import {type Element} from '../../options/topics/looks.js';
import {type Limits} from '../../options/topics/reading.js';
import {builtInSearches} from '../../search/methods/plugin.js';
import {joinAttribute, splitAttribute} from '../../text/attribute.js';
import {suggestion} from '../../text/nearest.js';
import {type Setting} from './ini.js';

type Setter = {
	readonly wants: string;
	/** Gives nothing for a bad value. */
	readonly set: (value: string, before: Options) => Options | undefined;
	/** The part of a value that counts, where smenu lets junk trail a number. */
	readonly heeded?: (value: string) => string;
};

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

/** A second setting for an element replaces only the parts that it gives. */
function look(element: Element): Setter {
	return {
		wants: 'a look of the form fg/bg,toggles',
		set(value, {looks}) {
			const given = splitAttribute(value);
			const earlier = splitAttribute(looks?.[element] ?? '');
			const part = (name: 'foreground' | 'background' | 'letters'): string => given?.[name] || (earlier?.[name] ?? '');
			return given && {looks: {[element]: joinAttribute({foreground: part('foreground'), background: part('background'), letters: part('letters')})}};
		},
		heeded: value => value.replace(/^((?:#[\da-f]{6}|[\d/])+)[^,.+]*/i, '$1'),
	};
}

function oneOf(choices: readonly string[], set: (choice: string) => Options): Setter {
	return {wants: `one of ${choices.join(', ')}`, set: value => (choices.includes(value) ? set(value) : undefined)};
}

function atLeast(least: number, set: (number: number) => Options): Setter {
	return {
		wants: `a number of at least ${least}`,
		set: value => (Number.parseInt(value, 10) >= least ? set(Number.parseInt(value, 10)) : undefined),
		heeded: value => value.replace(/(?<=\d)\D.*/s, ''),
	};
}

const limit = (name: keyof Limits): Setter => atLeast(1, number => ({limits: {[name]: number}}));
const delay = (name: keyof Delays, unit: number): Setter => atLeast(1, number => ({delays: {[name]: number * unit}}));

const setters = new Map<string, Setter>([
	...Object.entries(colorKeys).map(([key, element]): [string, Setter] => [`colors ${key}`, look(element)]),
	['colors method', oneOf(['ansi', 'classic'], method => ({classicColors: method === 'classic'}))],
	['window lines', atLeast(0, height => ({height}))],
	['limits words', limit('words')],
	['limits word_length', limit('wordLength')],
	['limits columns', limit('columns')],
	['limits bytes', limit('bytes')],
	['timers search', delay('search', tenthOfSecond)],
	['timers help', delay('help', tenthOfSecond)],
	// smenu waits this long after a resize, and tsmenu has no need to.
	['timers window', atLeast(1, () => ({}))],
	['timers direct_access', delay('digits', tenthOfSecond)],
	['timers forgotten', delay('forgotten', tenthOfSecond)],
	['mouse double_click_delay', delay('doubleClick', 1)],
	['misc default_search_method', oneOf(builtInSearches.searches.map(({name}) => name), search => ({search}))],
]);

/** Why there is no such key, with the nearest that there is. */
function unknown({section, key}: Setting): string {
	const names = [...setters.keys()].map(name => name.split(' ') as [string, string]);
	const keys = names.filter(([owner]) => owner === section).map(([, name]) => name);
	if (keys.length === 0) {
		return `there is no section [${section}]${suggestion(section, names.map(([owner]) => owner))}`;
	}

	const home = names.find(([, name]) => name === key)?.[0];
	return home === undefined ? `[${section}] has no such key${suggestion(key, keys)}` : `it belongs in [${home}]`;
}

/** Without colours the whole `colors` section is skipped, since a look made for colour may be invisible without it. */
export function optionsFromSettings(settings: readonly Setting[], hasColors: boolean, note: (message: string) => void): Options {
	return settings.filter(({section}) => hasColors || section !== 'colors').reduce<Options>((options, setting) => {
		const {section, key, value, place} = setting;
		const setter = setters.get(`${section} ${key}`);
		const set = setter?.set(value, options);
		if (!setter || !set) {
			note(`${place}: skipped '${key}': ${setter ? `it must be ${setter.wants}, not '${value}'` : unknown(setting)}`);
		} else if (setter.heeded && setter.heeded(value) !== value.replace(/\s+#.*/, '')) {
			note(`${place}: '${key}' is read as ${setter.heeded(value)}, not '${value}'`);
		}

		return mergeOptions(options, set ?? {});
	}, {});
}
