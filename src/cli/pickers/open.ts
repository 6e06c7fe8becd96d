// From a picker to the menu that it stands for.
import {TsmenuError} from '../../errors.js';
import {mergeOptions} from '../../options/options.js';
import {checkPlugin, onlyHooksOf} from '../../plugin/check.js';
import {guardAsync} from '../../plugin/failure.js';
import {type Picker, type Plugin} from '../../plugin/types.js';
import {layerFromPlugin} from '../config/layers.js';
import {type Configuration} from '../configure.js';
import {type Invocation} from '../invocation.js';
import {type MenuRequest} from '../run-menu.js';
import {type FoundPicker} from './find.js';

async function hooksOf(picker: Picker, origin: string, owner: Plugin = {name: origin}): Promise<Plugin | undefined> {
	const hooks = picker.plugin && checkPlugin(await guardAsync(owner, 'pickers', async () => picker.plugin?.()), `what ${origin} returned`);
	// The same name is the obvious one to give it, and two plugins may not have one.
	return hooks?.name === owner.name ? {...onlyHooksOf(hooks), name: `${hooks.name}'s picker`} : hooks;
}

/** Does for a picker that has fields of its own what `--value` does for a table. */
function printingField(name: string): Plugin {
	const refuse = (): never => {
		throw new TsmenuError(`there is no field '${name}'`);
	};

	return {name: 'built-in value', decorate: (picks, {field}) => picks.map(pick => ({...pick, text: field(pick, name) ?? refuse()}))};
}

/** Later layers win: the files' top level, the plugin's picker, the profiles of its name, `--profile`, and the command line. */
export async function openPicker(
	name: string, {base, owner, profiles}: FoundPicker, invocation: Invocation, configuration: Configuration,
): Promise<[Invocation, MenuRequest]> {
	const origin = `the picker '${name}'${owner ? ` of plugin '${owner.name}'` : ''}`;
	const above = [...profiles.map(({read}) => read()), ...configuration.profile];
	const picker = base?.(mergeOptions(...above.map(({options}) => options), invocation));
	const layers = [...picker ? [layerFromPlugin(origin, picker.options ?? {})] : [], ...above];
	const hooks = picker && await hooksOf(picker, origin, owner);
	const {source, format, value, index} = mergeOptions(...layers.map(({options}) => options), invocation);
	if (source === undefined && !hooks?.openSource && !owner?.openSource) {
		throw new TsmenuError(`${origin} has no source: give it that option, or a plugin with openSource`);
	}

	const hasOwnFields = format === undefined && value !== undefined && hooks?.field !== undefined;
	const plugins = [...hooks ? [hooks] : [], ...hasOwnFields && !index ? [printingField(value)] : []];
	return [hasOwnFields ? {...invocation, value: undefined} : invocation, {
		// A preview that is set for every run gives way to the picker's.
		preset: {options: {narrow: true, height: 0, plugins, ...hooks?.preview && {preview: undefined}}},
		configuration: {...configuration, profile: layers},
		source: {bytes: () => []},
	}];
}
