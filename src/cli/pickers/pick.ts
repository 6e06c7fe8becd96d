import {TsmenuError} from '../../errors.js';
import {parseKeys} from '../../menu/keys/names.js';
import {capabilitiesOf} from '../../terminal/capabilities.js';
import {suggestion} from '../../text/nearest.js';
import {type Profile} from '../config/layers.js';
import {type Configuration, readConfiguration} from '../configure.js';
import {type Invocation} from '../invocation.js';
import {complain, print} from '../process/streams.js';
import {type MenuRequest, runMenu} from '../run-menu.js';
import {showMenu, statusOf} from '../smenu/show-menu.js';
import {findPickers, type FoundPicker} from './find.js';
import {openPicker} from './open.js';

type Pickers = ReadonlyMap<string, FoundPicker>;

function skipping(profiles: readonly Profile[]): string | undefined {
	const [first] = profiles;
	const names = profiles.map(({name}) => `'${name}'`).join(', ');
	return first && `${first.path}: skipped ${names}, since only a trusted file may bring or change a picker, which could run code; ${first.distrust}`;
}

async function runPicker(name: string, pickers: Pickers, invocation: Invocation, configuration: Configuration): Promise<number> {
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

	return showMenu(...await openPicker(name, picker, invocation, configuration));
}

function listOf(pickers: Pickers, configuration: Configuration): MenuRequest {
	const entries = Array.from(pickers, ([name, {description}]) => ({text: name, label: [name, description]}));
	return {
		source: {batches: [{entries}]},
		preset: {options: {narrow: true, layout: 'list', preview: undefined, tiebreak: ['begin', 'chunk']}},
		configuration: {...configuration, profile: []},
	};
}

/** Those up to the first Enter are for the list of pickers, and the rest for the picker. */
function splitKeys(keys: string): [string, string] {
	const written = keys.match(/<[a-z][^<>\s]+>|./gisu) ?? [];
	const count = written.findIndex(key => parseKeys(key)[0] === 'Enter') + 1 || written.length;
	return [written.slice(0, count).join(''), written.slice(count).join('')];
}

/** Without a name the picker is picked first, and the options are for that one. `--filter` then prints the names that match. */
export async function pick(name: string | undefined, invocation: Invocation): Promise<number> {
	const configuration = await readConfiguration(invocation, undefined, capabilitiesOf(process.env).colors > 0);
	const pickers = await findPickers(invocation, configuration);
	if (name) {
		return runPicker(name, pickers, invocation, configuration);
	}

	const skipped = skipping(configuration.allProfiles.filter(({distrust, source}) => distrust && source !== undefined));
	if (skipped) {
		complain(skipped);
	}

	const {filter, keys, json, print0, accessible} = invocation;
	const [own, rest] = keys === undefined ? [] : splitKeys(keys);
	const shared = {json, print0, ...accessible && {accessible}};
	if (filter !== undefined) {
		return showMenu({...shared, filter}, listOf(pickers, configuration));
	}

	const result = await runMenu({...shared, keys: own}, listOf(pickers, configuration));
	const [chosen] = result.words;
	if (!chosen) {
		print(await result.pieces());
		return statusOf(result);
	}

	return runPicker(chosen.text, pickers, rest === undefined ? invocation : {...invocation, keys: rest}, configuration);
}
