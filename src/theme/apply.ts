// Lays the options that were given over those of their theme.
import {fail, TsmenuError} from '../errors.js';
import {parseCalls} from '../options/bindings.js';
import {firstProblem} from '../options/check-schema.js';
import {type CommandOptions, looksAsText, withoutUndefined} from '../options/options.js';
import {type Looks} from '../options/topics/looks.js';
import {panel} from '../options/topics/panel.js';
import {rows} from '../options/topics/rows.js';
import {type Theme, type Themes, themeSchema} from '../options/topics/themes.js';
import {suggestion} from '../text/nearest.js';
import {shapeOfStyle} from './notation.js';
import {commonSigns, type Manner, type Preset, presets} from './presets.js';

const panelActions = new RegExp([
	'^(?:bg-)?transform$',
	'^(?:change|(?:bg-)?transform)-(?:prompt|ghost|header|footer|pointer|preview-window|\\w+-label)$',
	'^(?:show|hide|toggle)-(?:header|input)$',
	'^toggle-(?:(?:preview-)?wrap(?:-word)?|multi-line|hscroll)$',
	'^(?:\\w+-raw|offset-\\w+|jump|jump-accept)$',
].join('|'));

function asksForPanel(options: CommandOptions): boolean {
	const {bind, aliases, plugins = [], listen, keyStyle} = options;
	const chains = [bind, aliases, ...plugins.map(({keys}) => keys)].flatMap(keys => Object.values(keys ?? {}));
	const isBuiltIn = (name: string): boolean => name.includes('transform') || !plugins.some(({actions = {}}) => name in actions);
	return listen !== undefined
		|| keyStyle === 'fzf'
		|| Object.keys(withoutUndefined(options)).some(key => key in panel || key in rows)
		|| chains.flatMap(chain => parseCalls(chain)).some(({name}) => panelActions.test(name) && isBuiltIn(name));
}

/** A program that names no theme, but asks for a part of fzf's panel, gets that panel: its screens are promised to stay. */
function withImpliedTheme(options: CommandOptions): CommandOptions {
	if (!asksForPanel(options)) {
		return options;
	}

	const hasPreview = options.plugins?.some(({preview}) => preview) === true;
	const height = options.height ?? (hasPreview || options.boxHeight !== undefined ? undefined : 10);
	return {...options, theme: 'panel', height, scrollBars: true, scrollOff: options.scrollOff ?? 3};
}

export type Themed = CommandOptions & {
	readonly manner: Manner;
	/** The `looks` that are not a built-in theme's. Only these go over a scheme of `color`. */
	readonly givenLooks?: Looks | undefined;
};

/** The looks are merged one by one, and colours and the flags of the preview add up. */
function over(under: CommandOptions, options: CommandOptions): CommandOptions {
	const joined = (key: 'color' | 'previewWindow'): string => [under[key], options[key]].filter(Boolean).join(',');
	return {
		...under,
		...withoutUndefined(options),
		looks: {...under.looks, ...options.looks},
		color: joined('color'),
		previewWindow: joined('previewWindow'),
	};
}

/** The built-in theme that a name comes down to, and the themes on the way, from the bottom. */
function lineageOf(name: string, themes: Themes, above: readonly string[] = []): [Preset, ...Theme[]] {
	const preset = presets.get(name);
	if (preset) {
		return [preset];
	}

	const theme = (Object.hasOwn(themes, name) ? themes[name] : undefined)
		?? fail(`there is no theme '${name}'${suggestion(name, [...presets.keys(), ...Object.keys(themes)])}`);
	const problem = above.includes(name) ? 'it extends itself' : firstProblem(themeSchema(), theme);
	if (problem) {
		throw new TsmenuError(`bad theme '${name}': ${problem}`);
	}

	return [...lineageOf(theme.extends ?? 'finished', themes, [...above, name]), theme];
}

/** What `--style` stands for. */
function styleOptions(style = 'default'): CommandOptions {
	const shape = shapeOfStyle(style);
	if (/^full/i.test(style)) {
		const outer: CommandOptions = shape === 'line' ? {border: shape} : {listBorder: shape};
		return {...outer, inputBorder: shape, headerBorder: shape, footerBorder: shape, info: 'inline-right', highlightLine: true};
	}

	return /^minimal/i.test(style) ? {infoSeparator: '', scrollbar: '', pointerGutter: ' '} : {};
}

/** `others` are the themes of the plugins. */
export function applyTheme(asked: CommandOptions, others: Themes, utf8: boolean): Themed {
	const given = asked.theme === undefined ? withImpliedTheme(asked) : asked;
	const [preset, ...themes] = lineageOf(given.theme ?? 'plain', {...others, ...given.themes});
	const named = [...themes.map(theme => ({...theme, looks: looksAsText(theme)})), given].reduce(over, {});
	const chosen = {...styleOptions(named.style), ...named};
	const unicode = utf8 && chosen.unicode !== false;
	const [signs, own] = [commonSigns, preset].map(({options, ascii}) => (unicode ? options : {...options, ...ascii}));
	const {manner} = preset;
	const defaults: CommandOptions = {
		...signs,
		...own,
		footerBorder: 'line',
		multiLine: given.read0 === true && !manner.spellsControls,
		...manner.title === 'header' && {headerText: given.title},
		...chosen.inputBorder && chosen.inputBorder !== 'none' && {infoSeparator: ''},
		...(chosen.marker ?? own?.marker) === '' && {multiLineMarker: ''},
	};
	return {...over(defaults, chosen), unicode, manner, givenLooks: named.looks};
}
