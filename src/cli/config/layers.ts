// From configuration files to the layers of options that they amount to.
import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {TsmenuError, unlessItFails} from '../../errors.js';
import {isEvent} from '../../menu/keys/names.js';
import {firstProblem} from '../../options/check-schema.js';
import {type Declaration} from '../../options/declaration.js';
import {fileSchema, optionsSchema} from '../../options/file-schema.js';
import {type CommandOptions, declarations, looksAsText, panelDeclarations} from '../../options/options.js';
import {type PluginRequest} from '../../plugin/loading/load.js';
import {suggestion} from '../../text/nearest.js';
import {projectFolderOf} from './find.js';
import {isScript, parseFile} from './parse-file.js';

type Section = Omit<CommandOptions, 'plugins'> & {plugins?: Array<string | [string, Record<string, unknown>?]>; description?: string};
type Content = Section & {$schema?: string; $import?: string | string[]; trust?: string[]; profiles?: Record<string, Section>};
type File = {readonly path: string; readonly content: Content; readonly isTrusted: boolean};

export type Layer = {
	readonly path: string;
	readonly options: CommandOptions;
	/** The same, less those that would turn smenu's window into a panel. */
	readonly windowOptions: CommandOptions;
	readonly plugins: readonly PluginRequest[];
};

/** What one file has under one name in `profiles`. */
export type Profile = {
	readonly name: string;
	readonly path: string;
	readonly description: string | undefined;
	readonly source: string | undefined;
	/** If its file is not trusted, how to change that. */
	readonly distrust: string | undefined;
	readonly read: () => Layer;
};

export type Layers = {readonly general: readonly Layer[]; readonly profile: readonly Layer[]; readonly allProfiles: readonly Profile[]};

export type Wanted = {
	readonly userFile: string | undefined;
	readonly projectFile: string | undefined;
	/** A file that the user has named, which takes the place of the project's and is trusted. */
	readonly namedFile: string | undefined;
	readonly profile: {readonly name: string; readonly isOptional: boolean} | undefined;
	readonly home: string | undefined;
	readonly note: (message: string) => void;
};

/** A file, after those that it imports. */
async function readFile(path: string, isTrusted: boolean, note: Wanted['note'], importers: readonly string[] = []): Promise<File[]> {
	if (importers.includes(path)) {
		throw new TsmenuError(`${path}: '$import' leads back to this file`);
	}

	const content = await parseFile(path, note) as Content;
	const problem = firstProblem(fileSchema, content);
	if (problem) {
		throw new TsmenuError(`${path}: ${problem}`);
	}

	const files: File[] = [];
	for (const imported of isTrusted ? [content.$import ?? []].flat() : []) {
		files.push(...await readFile(resolve(dirname(path), imported), true, note, [...importers, path]));
	}

	return [...files, {path, content, isTrusted}];
}

const realPath = (path: string): string | undefined => unlessItFails(() => realpathSync(path));

function trusts(userFiles: readonly File[], folder: string, home = '~'): boolean {
	const trusted = userFiles.flatMap(({path, content}) => (content.trust ?? []).map(entry => realPath(resolve(dirname(path), entry.replace(/^~(?=\/|$)/, home)))));
	return trusted.includes(realPath(folder) ?? folder);
}

/** Only names, and the arguments of the few actions that take mere text, are sure to run nothing. An event could pick without a key. */
function actsUnasked(key: string, actions: string): boolean {
	return isEvent(key) || /[^\w/+-]/.test(actions.replaceAll(/(?<=^|\+)(?:change-query|put|search)\([^()]*\)(?=$|\+[a-z])/g, ''));
}

const without = (options: CommandOptions, keys: readonly string[]): CommandOptions =>
	Object.fromEntries(Object.entries(options).filter(([key]) => !keys.includes(key)));

const howToTrust = (path: string): string => `to allow that, add "${projectFolderOf(path)}" to "trust" in your own configuration`;

/** Leaves out what the file may not set there, and notes that. */
function layerOf(file: File, section: Content, isProfile: boolean, note: Wanted['note']): Layer {
	const {$schema, $import, trust, profiles, description, plugins = [], ...settings} = section;
	const declared = (key: string): Declaration => declarations[key as keyof typeof declarations];
	const forProfiles = isProfile ? [] : Object.keys(settings).filter(key => !declared(key).isPersonal);
	const inPlace = without(settings, forProfiles);
	const withCode = [
		...Object.keys(inPlace).filter(key => declared(key).runsCode),
		...$import ? ['$import'] : [],
		...Object.entries(inPlace.bind ?? {}).filter(([key, actions]) => actsUnasked(key, actions)).map(([key]) => `bind.${key}`),
		...plugins.length > 0 ? ['plugins'] : [],
	];
	const refused = file.isTrusted ? [] : withCode;
	if (refused.length > 0) {
		note(`${file.path}: skipped ${refused.join(', ')}, which could run code; ${howToTrust(file.path)}`);
	}

	if (forProfiles.length > 0) {
		note(`${file.path}: skipped ${forProfiles.join(', ')}, which would change what scripts get, and so must be in a profile`);
	}

	const allowed = without(inPlace, refused);
	const bind = Object.fromEntries(Object.entries(allowed.bind ?? {}).filter(([key]) => !refused.includes(`bind.${key}`)));
	const options = {...allowed, bind, looks: looksAsText(allowed)};
	return {
		path: file.path,
		options,
		windowOptions: without(options, Object.keys(panelDeclarations)),
		plugins: (file.isTrusted ? plugins : [])
			.map(entry => (typeof entry === 'string' ? [entry] as const : entry))
			.map(([name, given = {}]) => ({name, options: given, file: file.path, isForLooksOnly: !isProfile})),
	};
}

/** Settings that a plugin gives as a profile would. `origin` stands for the file in a complaint. */
export function layerFromPlugin(origin: string, settings: Readonly<Record<string, unknown>>): Layer {
	const problem = firstProblem(optionsSchema, settings);
	if (problem) {
		throw new TsmenuError(`${origin}: ${problem}`);
	}

	const layer = layerOf({path: origin, content: {}, isTrusted: true}, settings, true, () => undefined);
	return {...layer, plugins: layer.plugins.map(({name, options}) => ({name, options}))};
}

/** The top level of each file, then the profile from each. */
export async function readLayers({userFile, projectFile, namedFile, profile, home, note}: Wanted): Promise<Layers> {
	const files = userFile === undefined ? [] : await readFile(userFile, true, note);
	if (namedFile !== undefined) {
		files.push(...await readFile(resolve(namedFile), true, note));
	} else if (projectFile !== undefined && realPath(projectFile) !== (userFile && realPath(userFile))) {
		const isTrusted = trusts(files, projectFolderOf(projectFile), home);
		if (isTrusted || !isScript(projectFile)) {
			files.push(...await readFile(projectFile, isTrusted, note));
		} else {
			note(`${projectFile}: skipped, since it would run code; ${howToTrust(projectFile)}`);
		}
	}

	const allProfiles = files.flatMap(file => Object.entries(file.content.profiles ?? {}).map(([name, section]): Profile => ({
		name,
		path: file.path,
		description: section.description,
		source: section.source,
		distrust: file.isTrusted ? undefined : howToTrust(file.path),
		read: () => layerOf(file, section, true, note),
	})));
	const named = allProfiles.filter(({name}) => name === profile?.name);
	if (profile && !profile.isOptional && named.length === 0) {
		throw new TsmenuError(`there is no profile '${profile.name}'${suggestion(profile.name, allProfiles.map(({name}) => name))}`);
	}

	return {general: files.map(file => layerOf(file, file.content, false, note)), profile: named.map(({read}) => read()), allProfiles};
}
