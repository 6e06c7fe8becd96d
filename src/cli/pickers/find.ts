import {bundledPlugins} from '../../bundled.js';
import {type CommandOptions} from '../../options/options.js';
import {loadPlugins} from '../../plugin/loading/load.js';
import {type Picker, type Plugin} from '../../plugin/types.js';
import {type Profile} from '../config/layers.js';
import {type Configuration} from '../configure.js';
import {type Invocation} from '../invocation.js';
import {walkOptionsOf} from '../list-files.js';
import {complain} from '../process/streams.js';

export type FoundPicker = {
	readonly description: string;
	/** The plugin's picker, unless a profile has a source of its own. It is told what has been laid over it. */
	readonly base?: ((options: CommandOptions) => Picker) | undefined;
	readonly owner?: Plugin | undefined;
	readonly profiles: readonly Profile[];
};

/**
The pickers by name: the user's over those of plugins, and those over the bundled ones.

A file that is not trusted has no say in them. Even without a command, it could choose what `kill $(tsmenu --pick processes)` gets.
*/
export async function findPickers({pluginRequests = []}: Invocation, {general, profile, allProfiles}: Configuration): Promise<Map<string, FoundPicker>> {
	const {bundledPickers} = await import('../../../plugins/pickers/pickers.js');
	const pickers = new Map<string, FoundPicker>();
	for (const [name, {description, open}] of Object.entries(bundledPickers)) {
		pickers.set(name, {description, base: options => open({...options, walk: walkOptionsOf(options)}), profiles: []});
	}

	for (const owner of await loadPlugins([...[...general, ...profile].flatMap(layer => layer.plugins), ...pluginRequests], bundledPlugins, complain)) {
		for (const [name, picker] of Object.entries(owner.pickers ?? {})) {
			pickers.set(name, {description: String(picker.description ?? ''), base: () => picker, owner, profiles: []});
		}
	}

	const trusted = allProfiles.filter(({distrust}) => distrust === undefined);
	for (const name of new Set(trusted.map(each => each.name))) {
		const profiles = trusted.filter(each => each.name === name);
		const source = profiles.findLast(each => each.source !== undefined)?.source;
		const picker = source === undefined ? pickers.get(name) : {description: source};
		if (picker) {
			pickers.set(name, {...picker, description: profiles.findLast(each => each.description)?.description ?? picker.description, profiles});
		}
	}

	return pickers;
}
