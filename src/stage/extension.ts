import {type Size} from '../layout/boxes.js';
import {actions} from '../menu/actions/table.js';
import {type MoreKeys} from '../menu/keys/keymap.js';
import {type Arrangement, type State} from '../menu/state.js';
import {parseCalls} from '../options/bindings.js';
import {type CommandOptions, declarations} from '../options/options.js';
import {selfContained} from '../plugin/loading/implied.js';
import {type View} from '../screen/style.js';

/** What a run has beyond smenu's window and its actions. */
export type Extension = MoreKeys & {
	/** With the defaults of the panel, if there is one. */
	readonly options: CommandOptions;
	readonly panel?: {
		readonly arrangement: Arrangement;
		readonly view: View;
		readonly isFullScreen: boolean;
		/** How many words it must have, or the end of the input, before it knows its height. */
		readonly wordsNeeded: (size: Size) => number;
	} | undefined;
};

/** How a menu stands, with what only its session knows. */
export type Moment = {
	readonly state: State;
	/** How often it has rung the bell, and how often it was to be shown afresh, as after a loan of the terminal. */
	readonly bells: number;
	readonly repaints: number;
	/** Whether the preview in the state is still that of another word. */
	readonly isPreviewStale: boolean;
	readonly isLive: boolean;
};

/** Takes the place of frames in the accessible mode. It gives the lines to say now, and the time at which to ask again. */
export type Narrator = (now: Moment) => {readonly lines: readonly string[]; readonly due: number};

/** A plugin may ask for any action as it runs, so having one with actions is reason enough. */
export function needsExtension(options: CommandOptions): boolean {
	const {bind = {}} = options;
	const plugins = options.plugins?.filter(plugin => !selfContained.has(plugin)) ?? [];
	const calls = [bind, ...plugins.map(({keys = {}}) => keys)].flatMap(keys => Object.values(keys)).flatMap(notation => parseCalls(notation));
	return Object.entries(options).some(([key, value]) => value !== undefined && key !== 'plugins' && !(key in declarations))
		|| calls.some(({name}) => !Object.hasOwn(actions, name))
		|| plugins.some(plugin => plugin.actions ?? plugin.onEvent);
}
