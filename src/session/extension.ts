import {parseCalls} from '../options/bindings.js';
import {type CommandOptions, declarations} from '../options/options.js';
import {type Size} from '../layout/boxes.js';
import {actions} from '../state/keys/actions.js';
import {type MoreKeys} from '../state/keys/keymap.js';
import {type Arrangement} from '../state/state.js';
import {type View} from '../view/style.js';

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

/** A plugin may ask for any action as it runs, so having one with actions is reason enough. */
export function needsExtension(options: CommandOptions): boolean {
	const {bind = {}, plugins = []} = options;
	const calls = [bind, ...plugins.map(({keys = {}}) => keys)].flatMap(keys => Object.values(keys)).flatMap(notation => parseCalls(notation));
	return Object.entries(options).some(([key, value]) => value !== undefined && key !== 'plugins' && !(key in declarations))
		|| calls.some(({name}) => !Object.hasOwn(actions, name))
		|| plugins.some(plugin => plugin.actions ?? plugin.onEvent);
}
