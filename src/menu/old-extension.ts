// The way into this folder, which is loaded only by a run that asks for more than smenu's window and its actions.
import {placeBoxes, rectOf} from '../layout/boxes.js';
import {panelDeclarations} from '../options/all.js';
import {parseCalls} from '../options/bindings.js';
import {type CommandOptions} from '../options/options.js';
import {resolveOptions} from '../options/resolve.js';
import {type Element} from '../options/topics/looks.js';
import {panelView} from '../screen/old-view.js';
import {spinTime} from '../screen/parts/input.js';
import {type Extension} from '../stage/extension.js';
import {type Surroundings} from '../stage/setup.js';
import {parseColors} from '../theme/colors.js';
import {rulesOf, withPanelDefaults} from '../theme/compile.js';
import {createTheme} from '../theme/looks.js';
import {moreActions} from './actions/bindings.js';
import {lookActions} from './actions/looks.js';
import {previewActions} from './actions/previewing.js';
import {actions as ownActions} from './actions/table.js';
import {isLoading} from './agenda/waiting.js';
import {arrangePanel} from './boxes/arrange.js';
import {askedRows, isFullScreen} from './boxes/height.js';
import {moveActions} from './cursor/moves.js';
import {scrollToCursor} from './cursor/scroll.js';
import {type Bindings} from './keys/defaults.js';
import {fzfKeys, mouseKeys} from './keys/fzf.js';
import {keyOf} from './keys/names.js';
import {useMouse} from './mouse/mouse.js';
import {begin} from './old-state.js';
import {queryInSight} from './query/in-sight.js';
import {amend, type Arrangement, type State} from './state.js';

const panelActions = {...lookActions, ...previewActions, ...moveActions};

/** An option or an action that only a panel can show calls for one. So does whatever can ask for any action. */
function wantsPanel(options: CommandOptions): boolean {
	const {bind, aliases, plugins = [], listen, keyStyle} = options;
	const chains = [bind, aliases, ...plugins.map(({keys}) => keys)].flatMap(keys => Object.values(keys ?? {}));
	const isForPanel = (name: string): boolean => /^(?:bg-)?transform$/.test(name)
		|| (Object.hasOwn(panelActions, name) && ![ownActions, moreActions, ...plugins.map(({actions = {}}) => actions)].some(others => name in others));
	return listen !== undefined || keyStyle === 'fzf'
		|| Object.entries(options).some(([key, value]) => value !== undefined && key in panelDeclarations)
		|| chains.flatMap(chain => parseCalls(chain)).some(({name}) => isForPanel(name.replace(/^(?:bg-)?transform-/, 'change-')));
}

function settle(state: State): State {
	return amend(scrollToCursor(state), 'panel', {queryOffset: queryInSight(state).offset});
}

const arrangement: Arrangement = {
	begin,
	listColumns: state => rectOf(placeBoxes(arrangePanel(state), {x: 0, y: 0, ...state.screen.size}), 'words')!.columns,
	arrange: arrangePanel,
	useMouse,
	nextFrameAt: state => (isLoading(state) || state.preview.isRunning ? (Math.floor(state.timers.now / spinTime) + 1) * spinTime : Infinity),
	preview: {mostBytes: 16 * 1024 * 1024, followsSize: false, mayClear: true},
};

export function together(...all: readonly Bindings[]): Bindings {
	return all.flatMap(bindings => Object.entries(bindings))
		.reduce<Bindings>((joined, [chain, keys]) => ({...joined, [chain]: [...joined[chain] ?? [], ...keys]}), {});
}

/** A double click does what Enter does, unless it has a binding of its own. */
function withDoubleClick(bind: Readonly<Record<string, string>> = {}): Record<string, string> {
	const enter = Object.entries(bind).findLast(([name]) => keyOf(name) === 'Enter')?.[1];
	return {...enter !== undefined && {'double-click': enter}, ...bind};
}

export function extensionFor(given: CommandOptions, {locale, palette}: Surroundings): Extension {
	if (!wantsPanel(given)) {
		return {options: given, actions: moreActions, bindings: {}};
	}

	const options = {erase: true, ...withPanelDefaults(given, locale.utf8), bind: withDoubleClick(given.bind)};
	const rules = rulesOf({options: resolveOptions(options, false)});
	const {color = '', bold, black = false, looks: chosen = {}, layout} = rules.options;
	const {attributes: looks} = createTheme(chosen, palette, true);
	const givenLooks = Object.fromEntries(Object.keys(chosen).map(element => [element, looks[element as Element]]));
	const isList = layout === 'list';
	return {
		options,
		// The other layouts move and scroll as they do in smenu's window.
		actions: {...moreActions, ...lookActions, ...previewActions, ...isList && moveActions},
		bindings: together(mouseKeys, given.keyStyle === 'fzf' ? fzfKeys : {}),
		panel: {
			arrangement: {...arrangement, scroll: isList ? settle : undefined},
			view: panelView(parseColors({color, bold, black, looks, givenLooks})),
			isFullScreen: isFullScreen(rules),
			wordsNeeded: ({rows}) => (rules.height?.fitsList ? Math.min(rows, askedRows(rules.height, rows)) : 0),
		},
	};
}
