import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {build, type Metafile} from 'esbuild';
import packageJson from '../package.json' with {type: 'json'};
import {manPage} from './documents/man-page.js';

/** The licences of the packages whose code is in the bundle. */
function notices(metafile: Metafile): string {
	const folders = new Set(Object.keys(metafile.inputs).flatMap(path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
	return [...folders].map(folder => {
		const licence = readdirSync(folder).find(name => /^licen[cs]e/i.test(name))!;
		return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
	}).join('\n\n');
}

rmSync('dist', {recursive: true, force: true});

// One file starts faster than many. The `dependencies` stay outside it, to be loaded only when they are needed.
const {metafile} = await build({
	entryPoints: {cli: 'src/cli/main.ts'},
	outdir: 'dist',
	bundle: true,
	platform: 'node',
	format: 'esm',
	target: 'node20',
	external: Object.keys(packageJson.dependencies),
	metafile: true,
	logLevel: 'warning',
});

writeFileSync('dist/third-party-licences.txt', notices(metafile));
writeFileSync('dist/tsmenu.1', manPage());
