import {readFileSync} from 'node:fs';
import test from 'ava';
import lsColors from '../../plugins/ls-colors.js';
import {filter} from '../../src/index.js';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const plugin = (hooks, name = 'mine') => `export default options => ({name: '${name}', ${hooks}});`;
const prefixing = plugin('decorate: picks => picks.map(pick => ({...pick, text: options.prefix + pick.text}))');

test('a plugin is found by path, or as a package of either kind, and gets its options', async t => {
	const files = {
		'mine.mjs': prefixing,
		'node_modules/modern/package.json': '{"type": "module", "exports": {"import": "./main.js"}}',
		'node_modules/modern/main.js': prefixing,
		'node_modules/classic/index.js': prefixing.replace('export default', 'module.exports = async'),
		'node_modules/classic/package.json': '{}',
	};
	for (const name of ['./mine.mjs', 'mine.mjs', 'modern', 'classic']) {
		t.like(await sh(`echo a | tsmenu --plugin ${name} --plugin-option prefix=x= --keys '<Enter>'`, {files}), {stdout: 'x=a', stderr: ''}, name);
	}
});

test('decorations are chained in order', async t => {
	t.is((await sh('echo a | tsmenu --plugin template --plugin-option "format={index} {}" --plugin quote --keys "<Enter>"')).stdout, '\'0 a\'');
});

test('the plugin on the page about writing one works as that page says', async t => {
	const [code, session] = ['js', 'console'].map(kind => new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 's').exec(readFileSync(`${project}/docs/plugins.md`, 'utf8'))[1]);
	const [command, ...output] = session.split('\n');
	t.is((await sh(command.slice(2), {files: {'suffix.mjs': code}})).stdout, output.join('\n'));
});

for (const [title, args, message, files = {}] of [
	['a missing plugin', '--plugin qoute', /plugin 'qoute' failed to load: .*did you mean quote/],
	['a missing file', '--plugin ./none.mjs', /plugin '.\/none.mjs' failed to load: there is no file/],
	['a module that does not parse', '--plugin ./p.mjs', /plugin '.\/p.mjs' failed to load/, {'p.mjs': 'export default ('}],
	['a module that is no plugin', '--plugin ./p.mjs', /'.\/p.mjs'.*default export must be a function/, {'p.mjs': 'export const x = 1;'}],
	['a factory that gives nothing', '--plugin ./p.mjs', /'.\/p.mjs' returned is no plugin/, {'p.mjs': 'export default () => {};'}],
	['a hook of the wrong type', '--plugin ./p.mjs', /'mine' has a bad searches hook/, {'p.mjs': plugin('searches: [{name: "x"}]')}],
	['an option without a plugin', '--plugin-option a=b', /must come after a --plugin/],
	['a bad option', '--plugin quote --plugin-option shell=csh', /plugin 'quote' failed to load: shell must be/],
	['two plugins of one name', '--plugin ./p.mjs --plugin ./q.mjs', /'mine' claims the name/, {'p.mjs': plugin(''), 'q.mjs': plugin('')}],
	['two searches of one name', '--plugin ./p.mjs', /'mine' claims the search name 'fuzzy' in its searches hook/, {'p.mjs': plugin('searches: [{name: "fuzzy", match() {}}]')}],
	['two claims on one key', '--plugin regex --plugin-option key=+ --plugin initials', /'initials' claims the key '\+' in its searches hook, and 'regex'/],
	['a key bound to nothing real', '--plugin ./p.mjs', /'mine' has a bad keys hook: .*did you mean toggle/, {'p.mjs': plugin('keys: {x: "togle"}')}],
]) {
	test(`${title} gets one line that names it`, async t => {
		const {status, stdout, stderr} = await sh(`echo a | tsmenu ${args} --keys '<Enter>'`, {files});
		t.deepEqual({status, stdout, lines: stderr.split('\n').length - 1}, {status: 1, stdout: '', lines: 1});
		t.regex(stderr, message);
	});
}

for (const [args, note, code = ''] of [
	['--plugin ./p.mjs', '\'mine\' has an unknown hook \'attribute\'; did you mean attributes?', plugin('attribute() {}')],
	['--plugin ./p.mjs', '\'mine\' has an unknown hook \'onPicked\'; did you mean picked?', 'export default () => new class {name = "mine"; onPicked() {}};'],
	['--plugin ./p.mjs', '\'mine\' has an unknown hook \'key\'; did you mean keys?', plugin('key: {x: "down"}')],
	['--plugin ./p.mjs', '\'mine\' has an unknown search field \'keys\'; did you mean key?', plugin('searches: [{name: "s", keys: "@", match() {}}]')],
	['--plugin ./p.mjs', undefined, plugin('version: "1", description: "", files: [], cache: new Map(), lookUp() {}, attribute() {}, attributes() {}')],
	['--plugin quote --plugin-option shel=fish', '\'quote\' has no option \'shel\'; did you mean shell?'],
	['--plugin ls-colors --plugin-option dir=/', '\'ls-colors\' has no option \'dir\'; did you mean folder?'],
]) {
	test(`${code || args} works, with ${note ? 'a' : 'no'} note`, async t => {
		t.like(await sh(`echo a | tsmenu ${args} --keys '<Enter>'`, {files: {'p.mjs': code}}), {status: 0, stdout: 'a', stderr: note ? `tsmenu: plugin ${note}\n` : ''});
	});
}

test('a program hears once of a misspelt hook or option', async t => {
	const code = `import {filter} from '${project}dist/library/index.js'; import quote from '${project}dist/library/plugins/quote.js';
		const plugins = [quote({shel: 'fish'}), {name: 'mine', priorty() {}}];
		console.log(await filter(['a'], 'a', {plugins}), await filter(['b'], 'b', {plugins}));`;
	const {stdout, stderr} = await sh('node main.mjs', {files: {'main.mjs': code}});
	t.is(stdout, '[ \'a\' ] [ \'b\' ]\n');
	t.regex(stderr, /^tsmenu: .*did you mean shell\?\ntsmenu: .*did you mean priority\?\n$/);
});

test('a bundled factory needs no options, but must be called', async t => {
	t.deepEqual(await filter(['a'], 'a', {plugins: [lsColors()]}), ['a']);
	await t.throwsAsync(filter(['a'], 'a', {plugins: [lsColors]}), {message: /a function: call it/});
	await t.throwsAsync(filter(['a'], 'a', {plugins: [Promise.resolve(lsColors())]}), {message: /a promise: await it/});
});

const search = body => `searches: [{name: 's', key: '@', ${body}}]`;

for (const [hook, code, reason] of [
	['searches', search('match() { throw new Error("no"); }'), 'no'],
	['searches', search('match: () => true'), 'it gave the boolean true instead of {score, positions}'],
	['searches', search('async match() { throw new Error("no"); }'), 'it gave a promise instead of {score, positions}'],
	['searches', search('index: () => []'), 'it gave an array instead of a function'],
	['attributes', 'attributes: () => 3', 'it gave the number 3 instead of a string'],
	['attributes', 'attributes: () => "red"', 'it gave the string "red" instead of a look of the form fg/bg,toggles'],
	['decorate', 'decorate: async () => { throw new Error("no"); }', 'no'],
	['decorate', 'decorate() {}', 'it gave nothing instead of an array of picks, each with a text'],
	['actions', 'actions: {a: {run: () => Promise.reject("no")}}, keys: {"@": "a"}', 'no'],
	['preview', 'preview: () => 3, keys: {enter: "ignore"}', 'it gave the number 3 instead of a string or a stream'],
]) {
	test(`a failure of ${code} names the plugin and the hook, and gives the terminal back`, async t => {
		const terminal = inTerminal('echo ant | tsmenu --plugin ./p.mjs >out 2>err', {files: {'p.mjs': plugin(code)}});
		await terminal.until(() => terminal.ended || terminal.highlighted);
		t.deepEqual(await terminal.type('@a\r\r').result(), {status: 1, out: '', err: `tsmenu: plugin 'mine' failed in its ${hook} hook: ${reason}\n`, damage: []});
	});
}

test('decorate runs with the terminal given back', async t => {
	const code = `import {execSync} from 'node:child_process';\n${plugin('decorate: () => [{index: 0, text: String(execSync("stty -g </dev/tty"))}]')}`;
	const terminal = await inTerminal('echo ant | tsmenu --plugin ./p.mjs >out', {files: {'p.mjs': code}}).highlights('ant');
	t.is((await terminal.type('\r').result()).out, terminal.file('.modes-before'));
});
