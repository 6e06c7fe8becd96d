// The built command, where no terminal is needed.
import {readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {generatedFiles} from '../../scripts/documents/generated.js';
import {spellingsOf} from '../../src/cli/smenu/flag.js';
import {allTopics, flagsIn} from '../../src/cli/smenu/flags/topics.js';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';

const allFlags = flagsIn(allTopics());

const readProjectFile = name => readFileSync(path.join(project, name), 'utf8');

test('help and version need no terminal and no sound configuration', async t => {
	const files = {'.smenu': 'broken'};
	t.like(await sh('tsmenu -V -H missing', {files}), {status: 0, stdout: 'Version: 1.5.0\n', stderr: ''});
	t.regex((await sh('tsmenu --version', {files})).stdout, /^tsmenu \d/);
	t.like(await sh('tsmenu -h | head -1; exit ${PIPESTATUS[0]}', {files}), {status: 0, stdout: 'Usage: tsmenu [OPTION...] [FILE]\n'});
});

test('help ends with status 1 under the name smenu alone, be that a link or the script', async t => {
	const {stdout} = await sh(`ln -s "$(command -v tsmenu)" smenu; tsmenu --setup smenu bin &>/dev/null
		for name in tsmenu ./smenu bin/smenu; do for option in --help -H -h -u -V; do $name $option >/dev/null; printf $?; done; echo; done`);
	t.is(stdout, '00000\n11110\n11110\n');
});

test('a tsmenu that smenu starts goes by its own name', async t => {
	const {stdout} = await sh('tsmenu --setup smenu bin &>/dev/null; echo a | bin/smenu --bind "x:execute-silent:tsmenu -h; echo \\$? >status" --keys xq; cat status');
	t.is(stdout, '0\n');
});

const explosive = String.raw`'^(a*)*\1b$'`;
const letters = count => `head -c ${count} /dev/zero | tr '\\0' a`;

for (const [title, script] of Object.entries({
	'a back reference': `${letters(60)} | tsmenu --tagged ${explosive} --keys q`,
	'a regex search': `${letters(60)} | tsmenu --search regex --filter ${explosive}`,
	'a quadratic substitution': `${letters(60_000)} | tsmenu -S '/a*c|a/x/g' --keys q`,
	'a regex that is a little slow on each of many words': `yes ${'a'.repeat(22)} | head -100000 | tsmenu -1 ${explosive} --keys q`,
})) {
	test(`${title} is refused rather than left to hang`, async t => {
		const {status, stdout, stderr} = await sh(script);
		t.deepEqual({status, stdout}, {status: 1, stdout: ''});
		t.regex(stderr, /^tsmenu: the regex '.*' takes too long on this input; .*\n$/);
	});
}

test('-h and -u are about the current context', async t => {
	t.notRegex((await sh('tsmenu -h')).stdout, / -gutter/);
	t.regex((await sh('tsmenu -c -h')).stdout, / -gutter/);
	t.regex((await sh('tsmenu -T -u')).stdout, /\[-p\]/);
});

test('the help, the man page and the options page have every spelling', async t => {
	const pages = [(await sh('tsmenu --help')).stdout, readProjectFile('dist/tsmenu.1').replaceAll('\\-', '-'), readProjectFile('docs/options.md')];
	t.deepEqual(allFlags.flatMap(option => spellingsOf(option)).filter(spelling => pages.some(page => !page.includes(spelling))), []);
});

test('the generated files are fresh', t => {
	for (const [name, make] of Object.entries(generatedFiles)) {
		t.is(readProjectFile(name), make(), `${name} is stale: run npm run generate`);
	}
});

test('the options about errors add the usage, or take the message away', async t => {
	t.regex((await sh('tsmenu -y -usage_on_error')).stderr, /^tsmenu: unknown option -y.*\nUsage:/);
	t.like(await sh('tsmenu -y -no_message_on_error'), {status: 6, stderr: ''});
	t.regex((await sh('tsmenu -n x -no_message_on_error')).stderr, /-n takes/);
});

test('CTXOPT_DEBUG shows how the line was read', async t => {
	t.regex((await sh('CTXOPT_DEBUG=1 tsmenu -cols_select')).stderr, /prefix of -cols_select: -col\.\nCTXOPT_DEBUG: Switch to context Columns/);
});

test('no words is status 1, without a word', async t => {
	t.like(await sh('tsmenu', {input: ' \n'}), {status: 1, stdout: '', stderr: ''});
});

for (const [title, script, message] of [
	['a folder as the file', 'tsmenu .', /cannot read '\.': .*directory/],
	['a folder as stdin', 'tsmenu <.', /cannot read the standard input: .*directory/],
	['a missing file with a newline and an escape in its name', String.raw`tsmenu $'a\nb\e[2J'`, /cannot read 'a\\nb\?\[2J': no such file/],
	['a missing terminal', 'echo a | tsmenu', /there is no terminal/],
	['an unknown terminal type', 'echo a | TERM=nonsense tsmenu', /'nonsense' is unknown/],
	['a terminal that cannot move its cursor', 'echo a | TERM=dumb tsmenu --no-accessible', /'dumb'/],
	['a multi-byte locale other than UTF-8', 'echo a | LANG=ja_JP.eucJP tsmenu', /locale ja_JP/],
]) {
	test(`${title} gets one line and status 1`, async t => {
		const {status, stdout, stderr} = await sh(script);
		t.deepEqual({status, stdout, lines: stderr.split('\n').length - 1}, {status: 1, stdout: '', lines: 1});
		t.regex(stderr, message);
	});
}

const peakMemory = 'process.on("exit", () => require("fs").writeFileSync("peak", String(process.resourceUsage().maxRSS / 1024)))';

for (const [title, producer, letter, megabytes] of [
	['an endless word', 'yes | tr -d "\\n"', 'l', 300],
	['an endless word after a quote', '(printf \\"; yes | tr -d "\\n")', 'l', 300],
	['endless words', 'yes', 'w', 1000],
	['endless long words', `yes ${'y'.repeat(999)}`, 'b', 1000],
	['endless NULs', 'cat /dev/zero', 'b', 300],
]) {
	test.serial(`${title} is refused in bounded memory, with the way to raise the limit`, async t => {
		const {status, stdout, stderr} = await sh(`ulimit -t 60; ${producer} | NODE_OPTIONS='-r ./peak.cjs' tsmenu; s=$?; cat peak; exit $s`, {files: {'peak.cjs': peakMemory}});
		t.is(status, 1);
		t.regex(stderr, new RegExp(`^tsmenu: .* limit of \\d+ .*; raise it with -lim ${letter}:N\\n$`));
		t.true(Number(stdout) > 0 && Number(stdout) < megabytes, `${stdout} MB`);
	});
}
