#!/usr/bin/env node
// The installed command. It runs the bundle from V8's code cache, which saves compiling it at every start.
import {accessSync, constants, readFileSync, renameSync, writeFileSync} from 'node:fs';
import {Script} from 'node:vm';

// This file is built as CommonJS, which Node starts faster than an ES module.
declare const __dirname: string;
declare const require: NodeJS.Require;

const filename = `${__dirname}/command.js`;
const cacheFile = `${__dirname}/command-${process.versions.v8}-${process.arch}.cache`;
const source = readFileSync(filename, 'latin1');

function readCache(): Buffer | undefined {
	try {
		return readFileSync(cacheFile);
	} catch {
		return undefined;
	}
}

/** Renaming makes it appear whole. */
function saveCache(script: Script): void {
	writeFileSync(`${cacheFile}.${process.pid}`, script.createCachedData());
	renameSync(`${cacheFile}.${process.pid}`, cacheFile);
}

/** The build makes the cache for its own Node. Another Node makes its own on its first run, if it may write there. */
function compileAndCache(): Script {
	try {
		accessSync(__dirname, constants.W_OK);
		const {setFlagsFromString} = require('node:v8') as {setFlagsFromString: (flags: string) => void};
		// Functions that are not compiled yet would be missing from the cache.
		setFlagsFromString('--no-lazy');
		const script = new Script(source, {filename});
		setFlagsFromString('--lazy');
		saveCache(script);
		return script;
	} catch {
		return new Script(source, {filename});
	}
}

const cachedData = readCache();
const isTraining = process.env.TSMENU_TRAIN !== undefined;
const script = cachedData ?? isTraining ? new Script(source, {filename, cachedData}) : compileAndCache();
if (isTraining) {
	process.on('exit', () => saveCache(script));
}

const start = script.runInThisContext() as (...parameters: unknown[]) => void;

/** Most runs use these late or never, so each is loaded when something is first taken from it. */
const slowModules = new Set(['node:tty', 'node:module']);
const lazily = (id: string): object => new Proxy({}, {get: (_, name) => (require(id) as Record<PropertyKey, unknown>)[name]});

// Cached code cannot use `import()` itself.
const importModule = async (specifier: string): Promise<unknown> => import(specifier);

start((id: string) => (slowModules.has(id) ? lazily(id) : require(id) as unknown), importModule, filename);
