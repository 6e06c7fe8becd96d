// Makes `standalone/tsmenu`, one executable that needs no Node. Bun is fetched by this script alone.
import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync, readdirSync} from 'node:fs';
import type {Plugin} from 'esbuild';
import {bundle} from './build/bundle.js';

const bunVersion = '1.5.0';
const work = `node_modules/.cache/bun-${bunVersion}`;

/** The executable is in a package for this platform, so Bun's own install script is not needed. */
function fetchBun(): string {
	const platforms = `${work}/node_modules/@oven`;
	if (!existsSync(platforms)) {
		mkdirSync(work, {recursive: true});
		execFileSync('npm', ['install', '--prefix', work, '--ignore-scripts', '--no-audit', '--no-fund', `bun@${bunVersion}`], {stdio: 'inherit'});
	}

	// Where there are several, the one for the oldest processors runs everywhere.
	const names = readdirSync(platforms);
	return `${platforms}/${names.find(name => name.endsWith('baseline')) ?? names[0]}/bin/bun`;
}

/** Bun packs only what it can see being required. */
const visibleRequire: Plugin = {
	name: 'visible require',
	setup(build) {
		build.onResolve({filter: /^node:module$/}, () => ({path: 'module', namespace: 'visible'}));
		build.onLoad({filter: /./, namespace: 'visible'}, () => ({contents: 'export const createRequire = () => () => require("re2js");'}));
	},
};

const entry = `${work}/tsmenu.cjs`;
const bun = fetchBun();
await bundle({
	stdin: {contents: 'import {main} from "./src/main.ts"; main();', resolveDir: '.'},
	outfile: entry,
	format: 'cjs',
	define: {'import.meta.url': 'process.execPath'},
	// This package's main file hides what it requires too.
	alias: {'jsonc-parser': './node_modules/jsonc-parser/lib/esm/main.js'},
	plugins: [visibleRequire],
});
execFileSync(bun, [
	'build', entry, '--compile', '--bytecode', '--minify', '--outfile', 'standalone/tsmenu',
	// Bun reads TypeScript itself.
	'--external', 'typescript', '--external', 'jiti',
	// Otherwise the current folder could run its code, through `preload` in a bunfig.toml.
	'--no-compile-autoload-bunfig', '--no-compile-autoload-dotenv',
	// Without this, a plugin could not import packages by their `exports`.
	'--compile-autoload-package-json',
], {stdio: 'inherit'});
