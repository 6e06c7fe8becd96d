import {TsmenuError} from '../../errors.js';
import {withoutUndefined} from '../../options/options.js';
import {capabilitiesOf} from '../../terminal/capabilities.js';
import {suggestion} from '../../text/nearest.js';
import {type Profile} from '../config/layers.js';
import {type Configuration, readConfiguration} from '../configure.js';
import {type Invocation} from '../invocation.js';
import {complain} from '../process/streams.js';
import {type MenuRequest} from '../run-menu.js';
import {showMenu} from '../smenu/show-menu.js';
import {findPickers, type FoundPicker} from './find.js';
import {openPicker} from './open.js';

type Pickers = ReadonlyMap<string, FoundPicker>;

function skipping(profiles: readonly Profile[]): string | undefined {
	const [first] = profiles;
	const names = profiles.map(({name}) => `'${name}'`).join(', ');
	return first && `${first.path}: skipped ${names}, since only a trusted file may bring or change a picker, which could run code; ${first.distrust}`;
}

async function menuOfPicker(name: string, pickers: Pickers, invocation: Invocation, configuration: Configuration): Promise<[Invocation, MenuRequest]> {
	const picker = pickers.get(name);
	const profiles = configuration.allProfiles.filter(profile => profile.name === name);
	const skipped = skipping(profiles.filter(({distrust}) => distrust));
	if (!picker) {
		const names = [...pickers.keys()];
		throw new TsmenuError(skipped ?? (profiles.length > 0
			? `the profile '${name}' is no picker, since it has no source; the pickers are ${names.join(', ')}`
			: `there is no picker '${name}'; the pickers are ${names.join(', ')}${suggestion(name, names)}`));
	}

	if (skipped) {
		complain(skipped);
	}

	return openPicker(name, picker, invocation, configuration);
}

function listOf(pickers: Pickers, configuration: Configuration): MenuRequest {
	const entries = Array.from(pickers, ([name, {description}]) => ({text: name, label: [name, description]}));
	return {
		source: {batches: [{entries}]},
		preset: {options: {narrow: true, layout: 'list', height: 0, preview: undefined, tiebreak: ['begin', 'chunk']}},
		configuration: {...configuration, profile: []},
	};
}

/** Without a name the picker is picked first and opens on top, and the options are for that one. `--filter` then prints the names that match. */
export async function pick(name: string | undefined, invocation: Invocation): Promise<number> {
	const configuration = await readConfiguration(invocation, undefined, capabilitiesOf(process.env).colors > 0);
	const pickers = await findPickers(invocation, configuration);
	if (name) {
		return showMenu(...await menuOfPicker(name, pickers, invocation, configuration));
	}

	const skipped = skipping(configuration.allProfiles.filter(({distrust, source}) => distrust && source !== undefined));
	if (skipped) {
		complain(skipped);
	}

	const {filter, keys, json, print0, accessible, tty, theme, pluginRequests} = invocation;
	// The theme may be a plugin's.
	const look = theme === undefined ? {} : {theme, pluginRequests: pluginRequests?.map(request => ({...request, isForLooksOnly: true}))};
	return showMenu({filter, keys, json, print0, ...look, ...withoutUndefined({accessible, tty})}, {
		...listOf(pickers, configuration),
		// The keys are those of the whole stage, so a picker's own give way.
		next: async ({words: [chosen]}) => menuOfPicker(chosen!.text, pickers, {...invocation, keys}, configuration),
	});
}
