// Writes the report of the public types, or under --check fails if the committed one differs.
import {rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {Extractor, ExtractorConfig} from '@microsoft/api-extractor';
import {bundledPlugins} from '../src/bundled.js';

const types = path.resolve('dist/library/types');
const entry = `${types}/everything.d.ts`;
writeFileSync(entry, [
	'export * from \'./src/index.js\';',
	'export * from \'./src/testing.js\';',
	...Object.keys(bundledPlugins).map(name => `export {default as plugin_${name.replaceAll('-', '_')}} from './plugins/${name}.js';`),
].join('\n'));

const config = ExtractorConfig.prepare({
	packageJsonFullPath: path.resolve('package.json'),
	configObjectFullPath: undefined,
	configObject: {
		projectFolder: path.resolve('.'),
		mainEntryPointFilePath: entry,
		newlineKind: 'lf',
		compiler: {overrideTsconfig: {files: [entry], compilerOptions: {module: 'nodenext', strict: true, paths: {tsmenu: [`${types}/src/index.d.ts`]}}}},
		apiReport: {enabled: true, reportFolder: path.resolve('test'), reportTempFolder: path.resolve('node_modules/.cache'), includeForgottenExports: true},
	},
});
const {succeeded} = Extractor.invoke(config, {localBuild: !process.argv.includes('--check')});
rmSync(entry);
process.exitCode = succeeded ? 0 : 1;
