import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {build, type BuildOptions, type Metafile, type Plugin} from 'esbuild';
import {bundle} from './bundle.js';
import {trainCache} from './code-cache.js';
import {findHomes, type Homes, mainFile, mainModule} from './homes.js';
import {forAnyNode} from './oldest-node.js';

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

/** Leaves out the modules that live in another file, or are imported dynamically. The launcher finds them as `./FILE#MODULE`. */
function borrowing(file: string, graph: Metafile['inputs'], {homes}: Homes): Plugin {
	return {
		name: 'borrowing',
		setup(build) {
			build.onResolve({filter: /./}, ({importer, kind, path: specifier}) => {
				const module = graph[path.relative('.', importer)]?.imports.find(({original}) => original === specifier)?.path ?? '';
				const home = homes.get(module);
				return home === undefined || (home === file && kind !== 'dynamic-import') ? undefined : {path: `./${home}#${module}`, external: true, sideEffects: false};
			});
		},
	};
}

/** Each module runs when it is first asked for, and its exports are copied, since getters are slow. */
function lazyOffer(modules: readonly string[]): string {
	return `offer({${modules.map(module => `'${module}': () => ({...require('./${module}')})`).join()}})`;
}

/** All of the main file is needed at once. Imported by name, its modules need no wrappers and no getters, which would each take time to load. */
async function eagerOffer(modules: readonly string[]): Promise<string> {
	const {metafile} = await build({entryPoints: [...modules], format: 'esm', outdir: '.', write: false, metafile: true});
	const exported = Object.values(metafile.outputs).map(({entryPoint, exports}, at) => ({module: entryPoint!, names: exports.map(name => [name, `${name}$${at}`])}));
	return [
		...exported.map(({module, names}) => `import {${names.map(pair => pair.join(' as ')).join()}} from './${module}';`),
		`offer({${exported.map(({module, names}) => `'${module}': () => ({${names.map(pair => pair.join(':')).join()}})`).join()}})`,
	].join('\n');
}

/** Writes a function that gives the modules on offer. */
async function writeFile(file: string, offered: ReadonlySet<string>, plugins: Plugin[]): Promise<void> {
	const contents = file === mainFile ? await eagerOffer([...offered]) : lazyOffer([...offered]);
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

	await bundle({entryPoints: {cli: 'src/cli/process/launcher.ts'}, outdir: 'dist', format: 'cjs', ...forAnyNode});
	await bundle({entryPoints: [...parts], outdir: 'dist', outbase: '.', ...inCommonJs});
	writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
	await trainCache();
}
