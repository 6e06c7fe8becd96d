// From configuration files to the layers of options that they amount to.
import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {TsmenuError} from '../errors.js';
import {allDeclarations, panelDeclarations} from '../options/all.js';
import {type Declaration} from '../options/declaration.js';
import {type CommandOptions} from '../options/options.js';
import {isEvent} from '../state/keys/names.js';
import {suggestion} from '../text/nearest.js';
import {firstProblem} from './check-schema.js';
import {fileSchema, looksAsText} from './file-schema.js';
import {projectFolderOf} from './find.js';
import {type PluginRequest} from './load-plugin.js';
import {isScript, parseFile} from './parse-file.js';

type Section = Omit<CommandOptions, 'plugins'> & {plugins?: Array<string | [string, Record<string, unknown>?]>};
type Content = Section & {$schema?: string; $import?: string | string[]; trust?: string[]; profiles?: Record<string, Section>};
type File = {readonly path: string; readonly content: Content; readonly isTrusted: boolean};

export type Layer = {
	readonly path: string;
	readonly options: CommandOptions;
	/** The same, less those that would turn smenu's window into a panel. */
	readonly windowOptions: CommandOptions;
	readonly plugins: readonly PluginRequest[];
};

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

function realPath(path: string): string | undefined {
	try {
		return realpathSync(path);
	} catch {
		return undefined;
	}
}

function trusts(userFiles: readonly File[], folder: string, home = '~'): boolean {
	const trusted = userFiles.flatMap(({path, content}) => (content.trust ?? []).map(entry => realPath(resolve(dirname(path), entry.replace(/^~(?=\/|$)/, home)))));
	return trusted.includes(realPath(folder) ?? folder);
}

/** Only names, and the arguments of the few actions that take mere text, are sure to run nothing. An event could pick without a key. */
function actsUnasked(key: string, actions: string): boolean {
	return isEvent(key) || /[^\w/+-]/.test(actions.replaceAll(/(?<=^|\+)(?:change-query|put|search)\([^()]*\)(?=$|\+[a-z])/g, ''));
}

/** `skip` hears of each key that is left out. */
function layerOf(file: File, section: Content, isProfile: boolean, skip: (key: string, why: 'code' | 'script') => void): Layer {
	const {$schema, $import, trust, profiles, plugins = [], ...settings} = section;
	const isCode = (key: string, holds: unknown): boolean => {
		if (holds && !file.isTrusted) {
			skip(key, 'code');
		}

		return Boolean(holds) && !file.isTrusted;
	};

	const options: CommandOptions = Object.fromEntries(Object.entries(settings).filter(([key]) => {
		const {isPersonal, runsCode}: Declaration = allDeclarations[key as keyof typeof allDeclarations];
		if (!isProfile && !isPersonal) {
			skip(key, 'script');
			return false;
		}

		return !isCode(key, runsCode);
	}));
	isCode('$import', $import);
	const bind = Object.fromEntries(Object.entries(options.bind ?? {}).filter(([key, actions]) => !isCode(`bind.${key}`, actsUnasked(key, actions))));
	const all = {...options, bind, looks: looksAsText(options)};
	return {
		path: file.path,
		options: all,
		windowOptions: Object.fromEntries(Object.entries(all).filter(([key]) => !(key in panelDeclarations))),
		plugins: (isCode('plugins', plugins.length) ? [] : plugins).map(entry => {
			const [name, given = {}] = typeof entry === 'string' ? [entry] : entry;
			return {name, options: given, file: file.path, isForLooksOnly: !isProfile};
		}),
	};
}

/** The top level of each file, then the profile from each. */
export async function readLayers({userFile, projectFile, namedFile, profile, home, note}: Wanted): Promise<{general: Layer[]; profile: Layer[]}> {
	const files = userFile === undefined ? [] : await readFile(userFile, true, note);
	const howToTrust = (path: string): string => `to allow that, add "${projectFolderOf(path)}" to "trust" in your own configuration`;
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

	const withProfile = profile ? files.filter(({content}) => Object.hasOwn(content.profiles ?? {}, profile.name)) : [];
	if (profile && !profile.isOptional && withProfile.length === 0) {
		throw new TsmenuError(`there is no profile '${profile.name}'${suggestion(profile.name, files.flatMap(({content}) => Object.keys(content.profiles ?? {})))}`);
	}

	const read = (file: File, section: Content, isProfile: boolean): Layer => {
		const skipped = {code: [] as string[], script: [] as string[]};
		const layer = layerOf(file, section, isProfile, (key, why) => skipped[why].push(key));
		const notes = {code: `which could run code; ${howToTrust(file.path)}`, script: 'which would change what scripts get, and so must be in a profile'};
		for (const why of (['code', 'script'] as const).filter(kind => skipped[kind].length > 0)) {
			note(`${file.path}: skipped ${skipped[why].join(', ')}, ${notes[why]}`);
		}

		return layer;
	};

	return {
		general: files.map(file => read(file, file.content, false)),
		profile: withProfile.map(file => read(file, file.content.profiles![profile!.name]!, true)),
	};
}
