// Uses what an installed package loads late, on the Node in a given folder: each such part has imports of its own.
import assert from 'node:assert/strict';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const [consumer, nodeFolder] = process.argv.slice(2);
const env = {PATH: `${nodeFolder}:${consumer}/node_modules/.bin:${process.env.PATH}`};
const table = 'echo \'[{"name": "ant"}, {"name": "bee"}]\'';

const terminal = inTerminal(`${table} | tsmenu --format json --narrow --preview 'echo about {name}' --bind 'x:become(echo {name}s)' >out 2>err`, {env});
await terminal.shows('about ant');
assert.deepEqual(await terminal.type('x').result(), cleanly('ants\n'));

const binding = '{bind: {x: \'right\'}}';
const configured = 'echo ant bee | tsmenu --keys \'x<Enter>\'';
const library = `
	import {filter} from '${consumer}/node_modules/tsmenu/dist/library/index.js';
	import {drive} from '${consumer}/node_modules/tsmenu/dist/library/testing.js';
	import {readdirSync} from 'node:fs';
	const plugins = '${consumer}/node_modules/tsmenu/dist/library/plugins';
	await Promise.all(readdirSync(plugins).map(name => import(plugins + '/' + name)));
	const menu = await drive(['ant'], {narrow: true, preview: 'echo about {}', bind: {x: 'bg-transform-header(true)+reload(echo bee)'}});
	console.log(menu.screen().join().includes('about ant'), await filter(['ant', 'beetle'], 'betle', {search: 'typo'}));
	await menu.press('x<Esc>');
`;

for (const [script, stdout, files] of [
	[configured, 'bee', {'.config/tsmenu/config.json': '{"bind": {"x": "right"}}'}],
	[configured, 'bee', {'.config/tsmenu/config.yaml': binding}],
	[configured, 'bee', {'.config/tsmenu/config.mjs': `export default ${binding};`}],
	[configured, 'bee', {'.config/tsmenu/config.ts': `export default ${binding} as object;`}],
	['printf \'n\\n2\\n1\\n\' | tsmenu --format csv --sort-by n --history own --keys \'<Enter>\'', '1\n'],
	['echo beetle | tsmenu --search typo --filter betle', 'beetle\n'],
	['seq 100000 | tsmenu --fzf --filter 99999', '99999\n'],
	['echo ant | tsmenu --plugin ./own.mjs --keys \'<Enter>\'', 'ant', {'own.mjs': 'export default () => ({name: \'own\'});'}],
	['cd work; tsmenu --pick files --filter t', 'kept\n', {'work/kept': '', 'work/lost': '', 'work/.gitignore': 'lost\n.gitignore\n'}],
	['echo ant | tsmenu --narrow --listen=menu.sock --keys \'<Enter>\'', 'ant\n'],
	['tsmenu --with echo ant', 'ant\n'],
	['node caller.mjs', 'true [ \'beetle\' ]\n', {'caller.mjs': library}],
]) {
	const result = await sh(script, {files, env});
	assert.deepEqual({script, stdout: result.stdout, stderr: result.stderr, status: result.status}, {script, stdout, stderr: '', status: 0});
}
