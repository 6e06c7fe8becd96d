// Being the `smenu` of a program that has its own idea of what its arguments mean.
import {type Host} from '../../../integrations/host.js';
import {hosts} from '../../../integrations/hosts.js';
import {narrows} from '../../options/options.js';
import {type Source} from '../../stage/feed.js';
import {defaultLimits} from '../../words/limits.js';
import {type Preset} from '../configure.js';
import {type Invocation} from '../invocation.js';
import {inputSource} from '../process/input.js';
import {showMenu} from './show-menu.js';

/** It runs at every start. */
export async function callingHost(named: string | undefined, words: readonly string[]): Promise<Host | undefined> {
	for (const host of hosts) {
		if (named === undefined ? await host.isCalling(words) : named === host.name) {
			return host;
		}
	}

	return undefined;
}

/** The host's protocol goes over its arguments, and those over the preset, which keeps the configuration to looks and keys. */
export async function showHostMenu(host: Host, given: Invocation, file: string | undefined): Promise<number> {
	const invocation = {...given, ...await host.protocol()};
	const preset: Preset = {options: {layout: 'flow', limits: defaultLimits, bind: host.keys}, isForHost: true};

	const input = inputSource(file, narrows(invocation) && !invocation.sync) as Extract<Source, {bytes: unknown}>;
	let hasBegun = false;
	const source: Source = {
		bytes() {
			hasBegun = true;
			return input.bytes();
		},
	};

	try {
		return await showMenu(invocation, {source, preset});
	} catch (error) {
		if (hasBegun || invocation.config !== undefined) {
			throw error;
		}

		// All of the configuration is checked before the input is read. A mistake in the arguments will fail again.
		return showMenu({...invocation, config: false, title: 'The configuration has a mistake: see tsmenu --doctor'}, {source, preset});
	}
}
