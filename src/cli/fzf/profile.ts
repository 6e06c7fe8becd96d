// The user's profile `fzf`. It may add searches, looks and keys; it can never change what is printed, nor stop the menu.
import {bundledPlugins} from '../../bundled.js';
import {isEvent, keyOf} from '../../menu/keys/names.js';
import {parseCalls} from '../../options/bindings.js';
import {type CommandOptions, mergeOptions, panelDeclarations} from '../../options/options.js';
import {expendable} from '../../plugin/failure.js';
import {prepare} from '../../stage/setup.js';
import {findUserFile} from '../config/find.js';

const isAllowed = (key: string): boolean => ['search', 'looks', 'mouse', 'buttons', 'filepathWord'].includes(key) || (key in panelDeclarations && key !== 'raw');

/** An event could pick without a key, and these actions print what is no pick. */
function harmless(bind: Readonly<Record<string, string>> = {}): Record<string, string> {
	const prints = (chain: string): boolean => parseCalls(chain).some(({name}) => /print|^(?:become|accept-by|(?:bg-)?transform)$/i.test(name));
	return Object.fromEntries(Object.entries(bind).filter(([key, chain]) => !isEvent(key) && !prints(chain)).map(([key, chain]) => [keyOf(key), chain]));
}

/** `defaults` are only there for the profile to be checked against. */
export async function readProfile(namedFile: string | undefined, defaults: CommandOptions): Promise<CommandOptions> {
	const userFile = findUserFile(process.env);
	if ((userFile ?? namedFile) === undefined) {
		return {};
	}

	const {readLayers} = await import('../config/layers.js');
	const {loadPlugins} = await import('../../plugin/loading/load.js');
	const wanted = {userFile, namedFile, projectFile: undefined, profile: {name: 'fzf', isOptional: true}, home: process.env.HOME, note: () => undefined};
	const {general, profile: layers} = await readLayers(wanted);
	const all = mergeOptions(...layers.map(({options}) => options));
	const loaded = await loadPlugins(layers.flatMap(layer => layer.plugins).map(request => ({...request, isForLooksOnly: true})), bundledPlugins);
	const plugins = loaded.map(plugin => ({...plugin, keys: harmless(plugin.keys), field: undefined, onEvent: undefined, notes: undefined}));
	plugins.forEach(plugin => expendable.add(plugin));

	// Whoever needs a screen reader needs it for every menu, so that counts outside the profile too. So do the themes that it may name.
	const {accessible, themes} = mergeOptions(...general.map(({options}) => options), all);
	const profile = {...Object.fromEntries(Object.entries(all).filter(([key]) => isAllowed(key))), bind: harmless(all.bind), themes, plugins};
	await prepare(mergeOptions(defaults, profile), bundledPlugins, {locale: {utf8: true, collates: false}, palette: {colors: 0, toggles: 0}});
	return {...profile, accessible};
}
