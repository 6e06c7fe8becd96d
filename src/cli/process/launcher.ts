#!/usr/bin/env node
// The installed command. It runs its files from V8's code cache, which saves compiling them at every start.
import {accessSync, constants, readFileSync, renameSync, writeFileSync} from 'node:fs';
import {Script} from 'node:vm';

// This file is built as CommonJS, which Node starts faster than an ES module.
declare const __dirname: string;
declare const require: NodeJS.Require;

/** The modules that a file has for the others, by their paths in the source. */
type Offer = Record<string, () => unknown>;

const isTraining = process.env.TSMENU_TRAIN !== undefined;

/** The smaller a cache, the sooner it loads. So fzf's calls have one, those with long options another, and smenu's a third. Any of them runs any call. */
const kindOfCall = ['fzf', '--', ''].findIndex(mark => process.argv.some(word => word.includes(mark)));

function readCache(cacheFile: string): Buffer | undefined {
	try {
		return readFileSync(cacheFile);
	} catch {
		return undefined;
	}
}

/** Renaming makes it appear whole. */
function saveCache(script: Script, cacheFile: string): void {
	writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData());
	renameSync(`${cacheFile}.${process.pid}`, cacheFile);
}

/** The build makes the cache for its own Node. Another Node makes its own on its first run, if it may write there. */
function compileAndCache(source: string, filename: string, cacheFile: string): Script {
	try {
		accessSync(__dirname, constants.W_OK);
		const {setFlagsFromString} = require('node:v8') as {setFlagsFromString: (flags: string) => void};
		// Functions that are not compiled yet would be missing from the cache.
		setFlagsFromString('--no-lazy');
		const script = new Script(source, {filename});
		setFlagsFromString('--lazy');
		saveCache(script, cacheFile);
		return script;
	} catch {
		return new Script(source, {filename});
	}
}

/** Most runs use these late or never, so each is loaded when something is first taken from it. */
const slowModules = new Set(['node:tty', 'node:module']);
const lazily = (id: string): object => new Proxy({}, {get: (_, name) => (require(id) as Record<PropertyKey, unknown>)[name]});

// Cached code cannot use `import()` itself.
const importModule = async (specifier: string): Promise<unknown> => import(specifier);

const offers = new Map<string, Offer>();

function runFile(file: string): void {
	const filename = `${__dirname}/${file}.js`;
	const cacheFile = `${__dirname}/${file}${file === 'command' ? kindOfCall : ''}-${process.versions.v8}-${process.arch}.cache`;
	const source = readFileSync(filename, 'latin1');
	const cachedData = readCache(cacheFile);
	const script = cachedData ?? isTraining ? new Script(source, {filename, cachedData}) : compileAndCache(source, filename, cacheFile);
	if (isTraining) {
		process.on('exit', () => saveCache(script, cacheFile));
	}

	(script.runInThisContext() as (...parameters: unknown[]) => void)(load, importModule, filename, (offer: Offer) => offers.set(file, offer));
}

/** The `require` of those files, in which `./FILE#MODULE` is a module of another. */
function load(id: string): unknown {
	const mark = id.indexOf('#');
	if (mark === -1) {
		return slowModules.has(id) ? lazily(id) : require(id);
	}

	const file = id.slice('./'.length, mark);
	if (!offers.has(file)) {
		runFile(file);
	}

	return offers.get(file)![id.slice(mark + 1)]!();
}

(load('./command#src/main.ts') as {main: () => void}).main();
