// A program that names no theme, but asks for a part of fzf's panel, gets that panel: its screens are promised to stay.
import {parseCalls} from '../options/bindings.js';
import {type CommandOptions} from '../options/options.js';
import {withoutUndefined} from '../options/resolve.js';
import {panel} from '../options/topics/panel.js';
import {rows} from '../options/topics/rows.js';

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

export function withImpliedTheme(options: CommandOptions): CommandOptions {
	if (!asksForPanel(options)) {
		return options;
	}

	const hasPreview = options.plugins?.some(({preview}) => preview) === true;
	const height = options.height ?? (hasPreview || options.boxHeight !== undefined ? undefined : 10);
	return {...options, theme: 'panel', height, scrollBars: true, scrollOff: options.scrollOff ?? 3};
}
