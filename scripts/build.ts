import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {bundledFiles} from './build/bundle.js';
import {buildCommand} from './build/command.js';
import {buildLibrary} from './build/library.js';
import {manPage} from './documents/man-page.js';

/** The licences of the packages whose code is in the bundles. */
function notices(): string {
	const folders = new Set([...bundledFiles].flatMap(path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
	return [...folders].map(folder => {
		const licence = readdirSync(folder).find(name => /^licen[cs]e/i.test(name))!;
		return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
	}).join('\n\n');
}

rmSync('dist', {recursive: true, force: true});
await buildLibrary();
await buildCommand();
writeFileSync('dist/third-party-licences.txt', notices());
writeFileSync('dist/tsmenu.1', manPage());
