import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {type BuildOptions, type Metafile, type Plugin} from 'esbuild';
import {bundle} from './bundle.js';
import {trainCache} from './code-cache.js';
import {findHomes, type Homes, mainModule} from './homes.js';

const inCommonJs = {format: 'cjs', define: {'import.meta.url': '__filename'}} as const;
/** Without `verbatimModuleSyntax`, a module that gives only types is not imported at all. */
const inMemory: BuildOptions = {...inCommonJs, write: false, tsconfig: 'scripts/build/tsconfig.command.json'};

/** Gives each plugin and integration that is imported lazily a file of its own, so that start-up reads none of them. */
function partsApart(parts: Set<string>): Plugin {
	return {
		name: 'parts apart',
		setup(build) {
			build.onResolve({filter: /^\./}, ({kind, resolveDir, path: specifier}) => {
				const part = path.relative('.', path.resolve(resolveDir, specifier));
				if (kind !== 'dynamic-import' || !/^(?:plugins|integrations)\//.test(part)) {
					return undefined;
				}

				parts.add(part.replace(/\.js$/, '.ts'));
				return {path: `./${part}`, external: true};
			});
		},
	};
}

/** Leaves out the modules that live in another file. The launcher finds them as `./FILE#MODULE`. */
function borrowing(file: string, graph: Metafile['inputs'], {homes}: Homes): Plugin {
	return {
		name: 'borrowing',
		setup(build) {
			build.onResolve({filter: /./}, ({importer, path: specifier}) => {
				const module = graph[path.relative('.', importer)]?.imports.find(({original}) => original === specifier)?.path ?? '';
				const home = homes.get(module) ?? file;
				return home === file ? undefined : {path: `./${home}#${module}`, external: true, sideEffects: false};
			});
		},
	};
}

/** Writes a function that gives the modules on offer. Each runs when it is first asked for, and its exports are copied, since getters are slow. */
async function writeFile(file: string, offered: ReadonlySet<string>, plugins: Plugin[]): Promise<void> {
	const contents = `offer({${[...offered].map(module => `'${module}': () => ({...require('./${module}')})`).join()}})`;
	const {outputFiles} = await bundle({stdin: {contents, resolveDir: '.'}, ...inMemory, plugins, minify: true});
	const code = outputFiles![0]!.text
		.replaceAll(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve(require($1))')
		.replaceAll(/\bimport\(/g, 'importModule(')
		// The launcher reads it as Latin-1, which is fastest. esbuild has escaped all but the regexes.
		.replaceAll(/[^\0-\u007F]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
	writeFileSync(`dist/${file}.js`, `(function (require, importModule, __filename, offer) {${code}})`);
}

export async function buildCommand(): Promise<void> {
	const parts = new Set<string>();
	const {inputs: graph} = (await bundle({entryPoints: [mainModule], ...inMemory, plugins: [partsApart(parts)]})).metafile!;
	const homes = findHomes(graph);
	for (const [file, offered] of homes.offers) {
		await writeFile(file, offered, [partsApart(parts), borrowing(file, graph, homes)]);
	}

	await bundle({entryPoints: {cli: 'src/process/launcher.ts'}, outdir: 'dist', format: 'cjs'});
	await bundle({entryPoints: [...parts], outdir: 'dist', outbase: '.', ...inCommonJs});
	writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
	await trainCache();
}
