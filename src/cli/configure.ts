import {bundledPlugins} from '../bundled.js';
import {unlessItFails} from '../errors.js';
import {type CommandOptions, mergeOptions, narrows} from '../options/options.js';
import {findProjectFile, findUserFile} from './config/find.js';
import {type Layer, type Layers} from './config/layers.js';
import {readSmenuFiles} from './config/smenu-files.js';
import {type Invocation} from './invocation.js';
import {ownName} from './process/own-command.js';
import {complain} from './process/streams.js';

/** What an integration sets for its menu. The user's profile of this name, if there is one, goes over it. */
export type Preset = {
	readonly options: CommandOptions;
	readonly profile?: string;
	/** A host passes through any folder and counts the rows of its screen, so no project's file is read and no note is printed. */
	readonly isForHost?: boolean;
};

/** What the files hold. */
export type Configuration = Layers & {readonly smenuFiles: CommandOptions};

export type Configured = {readonly options: CommandOptions; readonly layers: readonly Layer[]};

/** The files that would be read, beside smenu's. */
export function configurationFiles(isForHost = false): {userFile: string | undefined; projectFile: string | undefined} {
	// The folder may have been deleted.
	const folder = isForHost ? undefined : unlessItFails(() => process.cwd());
	return {userFile: findUserFile(process.env), projectFile: folder && findProjectFile(folder, process.env)};
}

const noteFor = (preset: Preset | undefined): typeof complain => (preset?.isForHost ? () => undefined : complain);

export async function readConfiguration({config, profile: named}: Invocation, preset: Preset | undefined, hasColors: boolean): Promise<Configuration> {
	const note = noteFor(preset);
	const smenuFiles = config === false ? {} : readSmenuFiles(ownName, process.env, hasColors, note);
	const files = config === false ? {userFile: undefined, projectFile: undefined} : configurationFiles(preset?.isForHost);
	const namedFile = config || undefined;
	if ((files.userFile ?? files.projectFile ?? namedFile ?? named) === undefined) {
		return {smenuFiles, general: [], profile: [], allProfiles: []};
	}

	const name = named ?? preset?.profile;
	const {readLayers} = await import('./config/layers.js');
	const profile = name === undefined ? undefined : {name, isOptional: named === undefined};
	return {smenuFiles, ...await readLayers({...files, namedFile, profile, home: process.env.HOME, note})};
}

/** Lays the options over the profile, the preset and the configuration files, and loads the plugins that any of them names. */
export async function configure(invocation: Invocation, preset: Preset | undefined, {smenuFiles, general, profile}: Configuration): Promise<Configured> {
	const {pluginRequests = [], config, profile: _, ...given} = invocation;
	const note = noteFor(preset);
	const particular = mergeOptions(preset?.options ?? {}, ...profile.map(layer => layer.options), given);
	// Programs that call smenu count on its window, so a panel that is set for every run is for narrowing only.
	const mayBePanel = narrows(particular) && !preset?.isForHost;
	const {layout: usualLayout, ...usual} = mergeOptions(smenuFiles, ...general.map(layer => (mayBePanel ? layer.options : layer.windowOptions)));
	const requests = [...[...general, ...profile].flatMap(layer => layer.plugins), ...pluginRequests];
	const loaded = requests.length > 0 ? await (await import('../plugin/loading/load.js')).loadPlugins(requests, bundledPlugins, note) : [];

	// A layout with rows would change how a list that narrows is split, and a table is always a list.
	const isOverruled = particular.format !== undefined || ((usualLayout === 'lines' || usualLayout === 'columns') && narrows(particular));
	const merged = mergeOptions(usual, isOverruled ? {} : {layout: usualLayout}, particular);
	const plugins = [...merged.plugins?.filter(({name}) => !loaded.some(plugin => plugin.name === name)) ?? [], ...loaded];
	return {options: {...merged, plugins}, layers: [...general, ...profile]};
}

/** A list that narrows has the finished look, unless it stands among a host's own rows. Even the plain one has its frame and hints here. */
export function withUsualTheme(options: CommandOptions, preset: Preset | undefined): CommandOptions {
	const {theme = narrows(options) && !preset?.isForHost ? 'finished' : 'plain'} = options;
	return {...narrows(options) && theme === 'plain' && {framed: true, hints: !preset?.isForHost}, ...options, theme};
}
