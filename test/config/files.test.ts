import {existsSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import Ajv from 'ajv';
import test from 'ava';
import {cosmiconfigSync, getDefaultSearchPlaces, globalConfigSearchPlaces} from 'cosmiconfig';
import fc from 'fast-check';
import {findProjectFile, findUserFile} from '../../src/cli/config/find.js';
import {firstProblem} from '../../src/options/check-schema.js';
import {fileSchema} from '../../src/options/file-schema.js';
import {folderWith, project} from '../harness/folder.js';
import {check} from '../harness/properties.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const json = JSON.stringify;
const user = '.config/tsmenu/config.json';

/** Plays `x` and Enter on a b c d, in the folder `clone`. */
const run = async (files, args = '') => sh(`mkdir -p clone; cd clone; echo a b c d | tsmenu ${args} --keys 'x<Enter>'`, {files});
const moves = steps => ({bind: {x: Array.from({length: steps}, () => 'right').join('+')}});

test('the user\'s file, then the project\'s, then the profile, then the options', async t => {
	const files = {[user]: json({...moves(1), profiles: {far: moves(3)}})};
	const both = {...files, 'clone/.tsmenurc.json': json(moves(2))};
	const results = await Promise.all([run(files), run(both), run(both, '--profile far'), run(both, '--profile far --bind x:right'), run(both, '--no-config')]);
	t.deepEqual(results.map(({stdout}) => stdout), ['b', 'c', 'd', 'b', 'a']);
});

const yaml = 'bind:\n  x: right\n';
const windows = text => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

for (const [title, files] of Object.entries({
	'YAML at home': {'.tsmenurc': yaml},
	'a script of the user\'s': {'.config/tsmenu/config.mjs': `export default ${json(moves(1))};`},
	'the key in package.json': {'clone/package.json': json({tsmenu: moves(1)})},
	'YAML in .config at home': {'.config/tsmenurc.yml': yaml},
	'JSON in the project\'s .config': {'clone/.config/tsmenurc.json': json(moves(1))},
	'the key in .config/config.yaml': {'clone/.config/config.yaml': `other: 1\ntsmenu: ${json(moves(1))}`},
	'a file behind an empty one and a package that only mentions tsmenu': {
		'clone/package.json': json({overrides: {tsmenu: {}}}), 'clone/.tsmenurc': '\n', 'clone/.tsmenurc.yml': yaml,
	},
	'TypeScript as CommonJS': {'.tsmenurc.cts': `const settings: object = ${json(moves(1))};\nexport = settings;`},
	'TypeScript in UTF-16': {'.tsmenurc.mts': Buffer.from(windows(`export default ${json(moves(1))} as object;\n`), 'utf16le')},
	'a plugin in TypeScript': {'.tsmenurc': 'plugins: [./p.ts]', 'p.ts': 'export default (): object => ({name: "p", keys: {x: "right"}});'},
	'an import': {[user]: json({$import: './more.yml'}), '.config/tsmenu/more.yml': yaml},
	'JSON with a mark and CRLF': {[user]: windows(json(moves(1), undefined, 2))},
	'YAML in UTF-16': {'.tsmenurc.yaml': Buffer.from(windows(yaml), 'utf16le')},
	'a script in UTF-16': {'.tsmenurc.cjs': Buffer.from(windows(`module.exports = ${json(moves(1))};\n`), 'utf16le')},
})) {
	test(`${title} is read`, async t => {
		t.like(await run(files), {stdout: 'b', stderr: ''});
	});
}

test('TypeScript may import more of it, and nothing is written beside it', async t => {
	const {stdout, stderr, folder} = await run({
		'.config/tsmenu/config.ts': 'import {type Options} from "tsmenu"; import {Move} from "./move.js"; export default {bind: {x: await Move.On}} satisfies Options;',
		'.config/tsmenu/move.ts': 'export enum Move {On = "right"}',
	});
	t.deepEqual([stdout, stderr, readdirSync(`${folder}/.config/tsmenu`)], ['b', '', ['config.ts', 'move.ts']]);
});

test('every place of cosmiconfig\'s is searched, in its order', t => {
	const places = getDefaultSearchPlaces('tsmenu');
	const userPlaces = globalConfigSearchPlaces.map(place => `xdg/tsmenu/${place}`);
	const folder = folderWith(Object.fromEntries([...places, ...userPlaces].map(place => [place, json({tsmenu: {}})])));
	t.is(findProjectFile(folder, {}), cosmiconfigSync('tsmenu').search(folder).filepath);
	for (const place of [...places, ...userPlaces]) {
		t.is(places.includes(place) ? findProjectFile(folder, {}) : findUserFile({XDG_CONFIG_HOME: `${folder}/xdg`}), `${folder}/${place}`);
		rmSync(`${folder}/${place}`);
	}
});

test('letters lost to another encoding get a note', async t => {
	const {stdout, stderr} = await run({'.tsmenurc': Buffer.from(`# Größe\ntitle: Größe\n${yaml}`, 'latin1')});
	t.is(stdout, 'b');
	t.regex(stderr, /^tsmenu: .*\.tsmenurc, line 2: .* not UTF-8; .*\n$/);
});

test('a look may be a bare number', async t => {
	const files = {'.tsmenurc': 'looks:\n  cursor: 3\nplugins:\n  - [highlight, {b: 208}]\n'};
	const terminal = await inTerminal('echo ant b | tsmenu', {files}).shows('ant b');
	await terminal.type('q').result();
	t.regex(terminal.received, /[[;]33(?:;\d+)*mant.*38;5;208(?:;\d+)*mb/);
});

test('a project\'s file is found from a folder inside it', async t => {
	t.is((await sh('cd clone/deep; echo a b | tsmenu --keys "x<Enter>"', {files: {'clone/.tsmenurc': yaml, 'clone/deep/file': ''}})).stdout, 'b');
});

test('what changes the words or the output acts only from a profile or an option', async t => {
	const settings = {literal: true, plugins: [['./mine.mjs', {prefix: '>'}]]};
	const files = {
		[user]: json({...settings, profiles: {mine: settings}}),
		'.config/tsmenu/mine.mjs': 'export default ({prefix}) => ({name: "mine", keys: {x: "right"}, decorate: picks => picks.map(pick => ({...pick, text: prefix + pick.text}))});',
	};
	const plain = await run(files);
	t.is(plain.stdout, 'b');
	t.regex(plain.stderr, /skipped literal, .* must be in a profile/);
	t.is((await run(files, '--profile mine')).stdout, '>a b c d\n');
});

const payload = 'console.log("ran");';
const asPlugin = {'clone/evil.mjs': `${payload} export default () => ({name: 'evil'});`};

const hostile = {
	'a script': {'clone/tsmenu.config.js': `${payload} module.exports = {};`},
	'TypeScript in .config': {'clone/.config/tsmenurc.ts': `${payload} export default {};`},
	'an import': {'clone/.tsmenurc.json': json({$import: './evil.cjs'}), 'clone/evil.cjs': `${payload} module.exports = {};`},
	'a plugin': {'clone/.tsmenurc.json': json({plugins: ['./evil.mjs']}), ...asPlugin},
	'a plugin in package.json, trusting itself': {'clone/package.json': json({tsmenu: {trust: ['.'], plugins: ['./evil.mjs']}}), ...asPlugin},
	'a binding': {'clone/.tsmenurc': 'bind:\n  x: execute-silent:touch ~/ran\n'},
};

for (const [title, files] of Object.entries(hostile)) {
	test(`${title} in a cloned folder runs only if the folder is trusted, or the file named`, async t => {
		const hasRun = ({stdout, folder}) => stdout.includes('ran') || existsSync(`${folder}/ran`);
		const untrusted = await run(files);
		t.like(untrusted, {status: 0, stdout: 'a'});
		t.false(hasRun(untrusted));
		t.regex(untrusted.stderr, /^tsmenu: .*skipped.*"trust".*\n$/);
		t.true(hasRun(await run({...files, [user]: json({trust: ['~/clone']})})));
		t.true(hasRun(await run(files, `--config ${Object.keys(files)[0].replace('clone/', '')}`)));
	});
}

test('a cloned folder cannot pick for the user', async t => {
	t.is((await run({'clone/.tsmenurc.json': json({bind: {load: 'last+accept'}})})).stdout, 'a');
});

test('a cloned folder cannot run code through a profile, a preview, cosmiconfig\'s own file or its packages', async t => {
	const files = {
		'.tsmenurc.yaml': 'plugins: [mine]\n',
		'node_modules/mine/index.js': 'module.exports = () => ({name: "mine"});',
		'clone/node_modules/mine/index.js': payload,
		'clone/.config/config.js': payload,
		'clone/.config/config.json': json({$import: '../evil.mjs', cosmiconfig: {searchPlaces: ['evil.mjs']}}),
		'clone/.tsmenurc.yaml': 'profiles:\n  p:\n    plugins: [./evil.mjs]\n    preview: touch ~/ran\n',
		...asPlugin,
	};
	const {stdout, stderr} = await run(files, '--profile p');
	t.is(stdout, 'a');
	t.regex(stderr, /skipped preview, plugins/);
});

for (const [content, message, name = user] of [
	['{\n"height": 3,\n"title" "x"}', /config\.json: line 3: /],
	['{\n"height": 3,\n"title": x}', /config\.json: line 3: /],
	['height: 3\n  title: x', /\.tsmenurc: line 2: /, '.tsmenurc'],
	['export default (', /\.tsmenurc\.mjs: /, '.tsmenurc.mjs'],
	['\nexport default {a: };', /\.tsmenurc\.ts: Unexpected token, at .*\.tsmenurc\.ts:2:/, '.tsmenurc.ts'],
	['export const height = 3;', /has no default export/, '.tsmenurc.mts'],
	['export const title = "";', /has no default export/, '.tsmenurc.mjs'],
	['looks:\n  cursor: #ff5555', /'looks\.cursor' .* a # starts a comment, so put such a value in quotes/, '.tsmenurc'],
	['plugins: \n- - highlight\n  - ERROR: #ff5555', /'ERROR' .* a # starts a comment/, '.tsmenurc'],
	['title: 1.10', /'title' must be a string; put it in quotes/, '.tsmenurc'],
	[json({heigth: 3}), /config\.json: unknown key 'heigth'; did you mean height\?/],
	[json({profiles: {p: {looks: {cursor: 'red'}}}}), /'profiles\.p\.looks\.cursor' must be a look/],
	[json({height: '3'}), /'height' must be a whole number/],
	[json({bind: {x: 'dwn'}}), /config\.json: in 'bind', there is no action 'dwn'; did you mean down/],
	[json({levels: {1: '('}}), /config\.json: in 'levels', invalid regex/],
	[json({plugins: ['qoute']}), /config\.json: plugin 'qoute' failed to load/],
	[json({$import: 'config.json'}), /leads back/],
	['[]', /must be an object/],
]) {
	test(`${json(content)} gets one line that says where`, async t => {
		const {status, stdout, stderr} = await run({[name]: content});
		t.deepEqual({status, stdout, lines: stderr.split('\n').length - 1}, {status: 1, stdout: '', lines: 1});
		t.regex(stderr, message);
	});
}

test('an unknown profile or a missing file is refused', async t => {
	t.regex((await run({[user]: json({profiles: {quoted: {}}})}, '--profile qouted')).stderr, /no profile 'qouted'; did you mean quoted/);
	t.regex((await run({}, '--config none.json')).stderr, /none\.json: no such file/);
});

test('the published schema and the checker agree', t => {
	const isValid = new Ajv({strict: false}).compile(JSON.parse(readFileSync(`${project}/schema.json`, 'utf8')));
	const key = fc.constantFrom(...Object.keys(fileSchema.properties), 'left', 'right', 'cursor', 'words', 'seconds', 'action', '1', 'other');
	const scalar = fc.constantFrom(true, 0, 2, -1, 1.5, null, '', 'grid', 'quit', '1,b', 'x');
	const {value} = fc.letrec(tie => ({
		value: fc.oneof({maxDepth: 3}, scalar, fc.array(tie('value'), {maxLength: 3}), fc.dictionary(key, tie('value'), {maxKeys: 2})),
	}));
	const file = fc.dictionary(key, value, {minKeys: 1, maxKeys: 1});
	check(t, fc.property(file, content => isValid(content) === (firstProblem(fileSchema, content) === undefined)), 5000);
});
