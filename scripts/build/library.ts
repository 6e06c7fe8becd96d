import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {bundledPlugins} from '../../src/bundled.js';
import {bundle} from './bundle.js';

export async function buildLibrary(): Promise<void> {
	const plugins = Object.keys(bundledPlugins).map(name => ({in: `plugins/${name}.ts`, out: `plugins/${name}`}));
	await bundle({
		entryPoints: [{in: 'src/index.ts', out: 'index'}, {in: 'src/testing.ts', out: 'testing'}, ...plugins],
		outdir: 'dist/library',
		chunkNames: 'chunks/[name]-[hash]',
		format: 'esm',
		splitting: true,
	});
	writeFileSync('dist/library/package.json', '{"type": "module"}\n');
	execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'scripts/build/tsconfig.types.json'], {stdio: 'inherit'});
}
