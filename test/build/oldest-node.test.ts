// What can be told without an old Node. `.ci/check-package` runs real ones.
import {readdirSync, readFileSync} from 'node:fs';
import test from 'ava';
import {ESLint} from 'eslint';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {preloading} from '../harness/systems.js';

const posingAs = version => preloading(`Object.defineProperty(process.versions, 'node', {value: '${version}'});`);

test('a Node that is too old is told so in one line', async t => {
	for (const version of ['8.17.0', '18.20.4', '20.4.0']) {
		const {status, stdout, stderr} = await sh('echo ant | tsmenu --filter a', posingAs(version));
		t.deepEqual({status, stdout}, {status: 2, stdout: ''});
		t.regex(stderr, new RegExp(`^tsmenu: needs Node 20.5 or later, but .* is ${version}\n$`));
	}

	for (const version of ['20.5.0', '20.10.0', '21.0.0', '100.0.0']) {
		t.like(await sh('echo ant | tsmenu --filter a', posingAs(version)), {status: 0, stdout: 'ant\n'});
	}
});

test('the command requires only packages that have a CommonJS form', t => {
	const files = readdirSync(`${project}/dist`, {recursive: true}).filter(name => name.endsWith('.js') && !name.startsWith('library'));
	const required = files.flatMap(name => readFileSync(`${project}/dist/${name}`, 'utf8').match(/(?<=require\(")[^.:"][^:"]*(?="\))/g) ?? []);
	t.deepEqual([...new Set(required)].sort(), ['fuse.js', 'jsonc-parser', 'papaparse']);
});

test('the lint forbids loading a package for its types alone', async t => {
	const eslint = new ESLint({cwd: project});
	const lines = [
		'import {type A, type B} from \'execa\';',
		'export {type C} from \'node:http\';',
		'import type {D} from \'execa\';',
		'import {type E, f} from \'execa\';',
		'import g, {type H} from \'papaparse\';',
		'import {type I} from \'./own.js\';',
	];
	for (const folder of ['src/cli/config', 'plugins', 'integrations', 'scripts']) {
		const [{messages}] = await eslint.lintText(lines.join('\n'), {filePath: `${folder}/sample.mts`});
		t.deepEqual(messages.filter(({ruleId}) => ruleId === 'no-restricted-syntax').map(({line}) => line), [1, 2], folder);
	}
});
