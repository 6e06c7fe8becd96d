import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {type Plugin} from 'esbuild';
import {bundle} from './bundle.js';
import {trainCache} from './code-cache.js';

const inCommonJs = {format: 'cjs', define: {'import.meta.url': '__filename'}} as const;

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

export async function buildCommand(): Promise<void> {
	const parts = new Set<string>();
	const {outputFiles} = await bundle({entryPoints: ['src/main.ts'], ...inCommonJs, write: false, plugins: [partsApart(parts)], minify: true});
	const code = outputFiles![0]!.text
		.replaceAll(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve(require($1))')
		.replaceAll(/\bimport\(/g, 'importModule(')
		// The launcher reads it as Latin-1, which is fastest. esbuild has escaped all but the regexes.
		.replaceAll(/[^\0-\u007F]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

	await bundle({entryPoints: {cli: 'src/process/launcher.ts'}, outdir: 'dist', format: 'cjs'});
	await bundle({entryPoints: [...parts], outdir: 'dist', outbase: '.', ...inCommonJs});
	writeFileSync('dist/command.js', `(function (require, importModule, __filename) {${code}})`);
	writeFileSync('dist/package.json', '{"type": "commonjs"}\n');
	await trainCache();
}
