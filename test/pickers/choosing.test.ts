import {readFileSync} from 'node:fs';
import test from 'ava';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const own = settings => ({'.config/tsmenu/config.json': JSON.stringify(settings)});
const fruit = own({profiles: {fruit: {source: 'printf "apple pie\\nbanana\\n"', description: 'something to eat'}, plain: {multi: true}}});
const said = ({status, stdout, stderr}) => ({status, stdout, stderr});
const printed = stdout => ({status: 0, stdout, stderr: ''});
const refused = line => ({status: 1, stdout: '', stderr: `tsmenu: ${line}\n`});
const pluginWith = pickers => `export default () => ({name: 'mine', pickers: ${pickers}})`;

test('a profile with a source is a picker that narrows, and leaves stdin unread', async t => {
	t.deepEqual(said(await sh('tsmenu --pick=fruit --keys \'pie<Enter>\'; cat', {files: fruit, input: 'kept'})), printed('apple pie\nkept'));
});

test('the command line goes over the picker', async t => {
	const {stdout} = await sh(`tsmenu --pick fruit --query ban --select-1 --print0; tsmenu --multi --pick fruit --keys '<Tab><Tab><Enter>'
		tsmenu --pick fruit --source 'echo fig' --filter '' --json`, {files: fruit});
	t.is(stdout, 'banana\0apple pie\nbanana\n{"outcome":"accept","query":"","picks":[{"index":0,"text":"fig"}]}\n');
});

test('a profile wins over a plugin, and that over a bundled picker; one with no source adjusts it', async t => {
	const plugin = pluginWith('{files: {options: {source: "echo plugin"}}, hosts: {options: {source: "echo plugin"}}}');
	const files = {'p.mjs': plugin, ...own({plugins: ['~/p.mjs'], profiles: {hosts: {source: 'echo user'}, files: {print0: true}}})};
	t.deepEqual(said(await sh('tsmenu --pick files --filter ""; tsmenu --pick hosts --filter ""', {files})), printed('plugin\0user\n'));
});

test('a plugin is made once, and only the picker that runs gives its hooks', async t => {
	const plugin = `export default () => (console.error('made'), {name: 'mine', pickers: {
		a: {plugin: async () => ({name: 'mine', openSource: () => 'ant', field: (word, name) => (name === 'loud' ? word.text.toUpperCase() : undefined)})},
		b: {plugin() { throw new Error('no'); }},
	}})`;
	const run = async words => said(await sh(`tsmenu --plugin ./p.mjs --filter '' ${words}`, {files: {'p.mjs': plugin}}));
	t.deepEqual(await run('--pick a --value loud'), {status: 0, stdout: 'ANT\n', stderr: 'made\n'});
	t.like(await run('--pick b'), {status: 1, stderr: 'made\ntsmenu: plugin \'mine\' failed in its pickers hook: no\n'});
});

test('a plugin\'s picker is checked as a profile is, and needs a source', async t => {
	const files = {'p.mjs': pluginWith('{a: {options: {sorce: "ls"}}, b: {options: {}}, c: {plugin: () => ({name: "c", openSource: () => ""})}}')};
	const run = async name => said(await sh(`tsmenu --plugin ./p.mjs --pick ${name}`, {files}));
	t.deepEqual(await run('a'), refused('the picker \'a\' of plugin \'mine\': unknown key \'sorce\'; did you mean source?'));
	t.deepEqual(await run('b'), refused('the picker \'b\' of plugin \'mine\' has no source: give it that option, or a plugin with openSource'));
	t.deepEqual(await run('c'), refused('the picker gave nothing to choose from'));
});

test('a name that is no picker lists those that are', async t => {
	const names = 'the pickers are files, text, branches, processes, hosts, scripts, fruit';
	t.deepEqual(said(await sh('tsmenu --pick friut', {files: fruit})), refused(`there is no picker 'friut'; ${names}; did you mean fruit?`));
	t.deepEqual(said(await sh('tsmenu --pick plain', {files: fruit})), refused(`the profile 'plain' is no picker, since it has no source; ${names}`));
	t.like(await sh('tsmenu --pick files --multi words.txt'), {status: 7, stderr: 'tsmenu: --pick has its own source, and reads no file such as \'words.txt\'\n'});
});

test('a project\'s file brings and changes no picker until it is trusted', async t => {
	const files = {'work/.tsmenurc.json': JSON.stringify({profiles: {go: {source: 'touch ran; echo went'}, files: {interruptText: 'x', keys: '<C-c>'}}})};
	const {stdout, stderr} = await sh('cd work; tsmenu --pick go; echo $?; tsmenu --pick files --filter rc; tsmenu --pick --filter go | grep -x go; ls', {files});
	t.is(stdout, '1\n.tsmenurc.json\n');
	t.deepEqual(stderr.split('\n').map(line => /skipped '(\w+)', since only a trusted file.*"trust"/.exec(line)?.[1]), ['go', 'files', 'go', undefined]);
	t.deepEqual(said(await sh('cd work; tsmenu --pick go --filter ""', {files: {...files, ...own({trust: ['~/work']})}})), printed('went\n'));
});

test('with no name, --filter prints names, and --keys goes on into the picker', async t => {
	t.deepEqual(said(await sh('tsmenu --pick --filter ""', {files: fruit})), printed('files\ntext\nbranches\nprocesses\nhosts\nscripts\nfruit\n'));
	t.deepEqual(said(await sh('tsmenu --pick --print0 --keys \'fruit<Enter>ban<Enter>\'', {files: fruit})), printed('banana\0'));
	t.deepEqual(said(await sh('tsmenu --pick --keys \'<Esc>\'')), {status: 130, stdout: '', stderr: ''});
});

test('with no name, the picker is picked in the terminal, and keys typed ahead reach it', async t => {
	const terminal = await inTerminal('tsmenu --pick >out 2>err', {files: fruit}).shows(/fruit +something to eat/);
	await terminal.type('fruit\rban').shows(/> ban +1\/2/);
	t.deepEqual(await terminal.type('\r').result(), cleanly('banana\n'));
});

test('a picker\'s preview goes over that of every run, and --preview over both', async t => {
	const files = {'package.json': '{"scripts": {"pretest": "lint first", "test": "ava"}}', ...own({preview: 'echo general'})};
	const terminal = await inTerminal('for more in --multi --preview=\'echo <{}>\'; do tsmenu --pick scripts --query ava "${more//[<>]/=}"; done >out 2>err', {files})
		.shows(/lint first[^]*ava/);
	await terminal.type('\r').shows('=test=');
	t.deepEqual(await terminal.type('\r').result(), cleanly('test\ntest\n'));
});

test('the examples of the page work', async t => {
	const page = readFileSync(`${project}/docs/pickers.md`, 'utf8');
	const code = language => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(page)[1];
	const {stdout} = await sh(`git init -q; git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m First
		test "$(tsmenu --pick commits --filter first)" = "$(git rev-parse --short HEAD)" && tsmenu --plugin ./p.mjs --pick variables --filter '^HOME$'`,
	{files: {'.tsmenurc.yaml': code('yaml'), 'p.mjs': code('js')}});
	t.is(stdout, 'HOME\n');
});
