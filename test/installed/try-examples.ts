// Runs the examples in a project that has the packed tsmenu installed.
import assert from 'node:assert/strict';
import {mkdirSync, readdirSync, writeFileSync} from 'node:fs';
import {inTerminal} from '../harness/terminal.js';

const [folder] = process.argv.slice(2);
const start = script => inTerminal(script, {folder, env: {PATH: `${folder}/node_modules/.bin:${process.env.PATH}`}});

const plugin = await start('echo a.txt b.log | tsmenu --plugin tsmenu-plugin-suffix --plugin-option prefix=./ >out').highlights('a.txt');
assert.equal((await plugin.type('@g\r\r').result()).out, './b.log');

const program = await start('node examples/pick-servers.mjs >out').shows('3/3');
assert.equal((await program.type('dublin\t\t\r').result()).out, 'Restarting web-1 in Dublin\nRestarting database in Dublin\n');

const questions = await start('node examples/restart-servers.mjs >out').shows('staging');
await questions.type('\r').shows('Space tag');
assert.equal((await questions.type('jj \r').result()).out, 'restart cache in staging\n');

mkdirSync(`${folder}/files`);
for (const name of ['keep', 'it\'s $(touch x)\n-']) {
	writeFileSync(`${folder}/files/${name}`, '');
}

const script = await start('cd files && ../examples/remove-files.sh').shows('2/2');
assert.equal((await script.type('touch\r').result()).status, 0);
assert.deepEqual(readdirSync(`${folder}/files`), ['keep']);
