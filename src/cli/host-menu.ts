// Being the `smenu` of a program that has its own idea of what its arguments mean.
import {isClifmCall} from '../../integrations/clifm/call.js';
import {clifmKeys, clifmMenu} from '../../integrations/clifm/menu.js';
import {isWatchtowerCall} from '../../integrations/watchtower/call.js';
import {type CommandOptions, withImplied} from '../options/options.js';
import {type Source} from '../session/feed.js';
import {defaultLimits} from '../words/limits.js';
import {type Preset} from './configure.js';
import {inputSource} from './input.js';
import {type HostName, type Invocation} from './option.js';
import {showMenu} from './show-menu.js';

/** It runs at every start. */
export async function detectHost(words: readonly string[]): Promise<HostName | 'none'> {
	return isClifmCall(words) ? 'clifm' : (await isWatchtowerCall(words) ? 'watchtower' : 'none');
}

/** The host's protocol goes over its arguments, and those over the preset, which keeps the configuration to looks and keys. */
export async function showHostMenu(host: HostName, given: Invocation, file: string | undefined): Promise<number> {
	const protocol: CommandOptions = host === 'clifm' ? clifmMenu : (await import('../../integrations/watchtower/menu.js')).watchtowerMenu;
	const invocation = {...given, ...protocol};
	const preset: Preset = {options: {layout: 'flow', limits: defaultLimits, bind: host === 'clifm' ? clifmKeys : {}}, isForHost: true};

	const input = inputSource(file, withImplied(invocation, true).narrow === true && !invocation.sync) as Extract<Source, {bytes: unknown}>;
	let hasBegun = false;
	const source: Source = {
		bytes(onStop) {
			hasBegun = true;
			return input.bytes(onStop);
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
