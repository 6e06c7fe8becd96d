// --setup, --remove, --with and --doctor.
import {readdirSync} from 'node:fs';
import test from 'ava';
import {scriptFor} from '../../integrations/stand-in/script.js';
import {command} from '../harness/folder.js';
import {withStandIns} from '../harness/hosts.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const isOnNode = command.endsWith('.js');
/** tsmenu, with nothing on its PATH but these folders. */
const onPath = folders => `PATH=${folders} ${isOnNode ? `'${process.execPath}'` : ''} '${command}'`;
const otherSmenu = {'other/smenu': '#!/bin/sh\necho other\n'};

test('the smenu that is set up needs no PATH, can be renewed, and is removed again', async t => {
	const {stdout, stderr, folder} = await sh(`
		PATH=~/.local/bin:$PATH
		tsmenu --setup smenu && tsmenu --setup smenu
		echo a b | env -i ~/.local/bin/smenu --keys 'l<Enter>'; echo
		tsmenu --remove smenu && tsmenu --remove smenu`);
	const lines = ['FILE now starts tsmenu.', 'FILE now starts tsmenu.', 'b', 'Removed FILE.', 'There is no FILE to remove.', ''];
	t.deepEqual([stdout.replaceAll(`${folder}/.local/bin/smenu`, 'FILE').split('\n'), stderr, readdirSync(`${folder}/.local/bin`)], [lines, '', []]);
});

test('a script that an earlier version wrote is renewed', async t => {
	const files = {smenu: scriptFor('smenu', ['old']).replace(/^export .*\n/m, '')};
	t.is((await sh('tsmenu --setup smenu . >/dev/null; ./smenu -V', {files})).stdout, 'Version: 1.5.0\n');
});

(isOnNode ? test : test.skip)('under Bun the launchers name the script, and keep out the current folder\'s bunfig.toml', async t => {
	const {stdout} = await sh('export NODE_OPTIONS="-r ./bun.cjs"; tsmenu --setup smenu bin; cat bin/smenu; tsmenu --init bash', {files: {'bun.cjs': 'globalThis.Bun = {};'}});
	t.is(stdout.match(/--config=\/dev\/null'? '?--no-env-file'? '?\/.*cli\.js/g).length, 2);
});

test('the paths in the script stay text', async t => {
	const files = {smenu: scriptFor('smenu', ['printf', '%s|', 'it\'s $(a) `b`\n\\'])};
	t.like(await sh('./smenu "c d"; tsmenu --remove smenu . >/dev/null', {files}), {status: 0, stdout: 'it\'s $(a) `b`\n\\|c d|'});
});

for (const [title, make] of [
	['another program', 'echo mine >bin/smenu'],
	['a folder', 'mkdir bin/smenu'],
	['a named pipe', 'mkfifo bin/smenu'],
	['a dangling link', 'ln -s ../missing bin/smenu'],
	['a link to tsmenu\'s script', 'tsmenu --setup smenu real; ln -s ../real/smenu bin/smenu'],
	['a script that was added to', 'tsmenu --setup smenu bin; echo "# mine" >>bin/smenu'],
]) {
	test(`${title} is neither overwritten nor deleted`, async t => {
		const list = 'find . -mindepth 1 -printf "%p %y %i %s %T@\\n"';
		const {stdout, stderr} = await sh(`mkdir bin; { ${make}; } &>/dev/null; before=$(${list})
			tsmenu --setup smenu bin; echo $?; tsmenu --remove smenu bin; echo $?; [[ $before == "$(${list})" ]] && echo same`);
		t.is(stdout, '1\n1\nsame\n');
		t.regex(stderr, /^(?:tsmenu: \/.*\/bin\/smenu was not written by tsmenu, so it stays; .*\n){2}$/);
	});
}

test('set-up says how to get its folder onto PATH, and the advice works', async t => {
	const {stdout, stderr} = await sh(`tsmenu --setup smenu "it's \\$here" 2>advice >/dev/null; cat advice >&2; eval "$(sed 's/.*file: //' advice)"; smenu --version`);
	t.regex(stderr, /^tsmenu: .*it's \$here is not on PATH; .*\n$/);
	t.regex(stdout, /^tsmenu/);
});

test('set-up names a smenu that is earlier on PATH', async t => {
	const {status, stderr} = await sh(`${onPath('~/other:~/bin')} --setup smenu bin`, {files: otherSmenu});
	t.is(status, 0);
	t.regex(stderr, /^tsmenu: .*other\/smenu comes earlier on PATH; .*export PATH=.*bin:"\$PATH"\n$/);
});

for (const [words, expected, message] of [
	['--setup sk', 1, /takes smenu or fzf, not 'sk'/],
	['--setup smenu a b', 12, /takes only/],
	['--setup smenu ""', 1, /name is empty/],
	['--setup smenu other/smenu/bin', 1, /cannot change .*not a directory/],
	['--with vim', 127, /vim is not on PATH; install it, or/],
	['--with ./other', 127, /other is not a program/],
	['--with clifm', 127, /clifm is not on PATH; install it/],
	['--watchtower', 127, /watchtower is not on PATH; install it/],
	['--watchtower burn', 1, /takes run or edit/],
	['--print', 3, /needs --watchtower/],
	['--host vim', 1, /or none, not 'vim'/],
]) {
	test(`${words} gets one line and status ${expected}`, async t => {
		const {status, stdout, stderr} = await sh(`${onPath('~/other')} ${words}`, {files: otherSmenu});
		t.deepEqual({status, stdout, lines: stderr.split('\n').length - 1}, {status: expected, stdout: '', lines: 1});
		t.regex(stderr, message);
	});
}

const hosting = 'mkdir tmp; export TMPDIR=~/tmp PATH=~/bin:~/other:$PATH';
const host = (name, script) => ({...otherSmenu, [`bin/${name}`]: `#!/bin/bash\n${script}\n`});

test('--with passes on the arguments, the streams and the status, and leaves nothing behind', async t => {
	const files = host('watchtower', 'printf "%s|" "$@"; cat; smenu -V; exit 7');
	const {status, bytes, folder} = await sh(`${hosting}; tsmenu --with watchtower --help '' -usage_on_error $'\\xE9%s\\\\n\\n' -- 'a b'`, {files, input: 'in|'});
	t.deepEqual([status, bytes.toString('latin1'), readdirSync(`${folder}/tmp`)], [7, '--help||-usage_on_error|\xE9%s\\n\n|--|a b|in|Version: 1.5.0\n', []]);
});

test('--with lends both names to any program, and never runs another fzf', async t => {
	const files = {...host('tool', 'echo "$@"; smenu -V; fzf --version'), 'other/fzf': '#!/bin/sh\necho other\n'};
	const {stdout, folder} = await sh(`${hosting}; tsmenu --with tool a; tsmenu --with bin/tool b; tsmenu --with fzf --version`, {files});
	t.regex(stdout, /^(?:[ab]\nVersion: 1\.5\.0\n0\.73\.1 \(tsmenu .*\n){2}0\.73\.1 \(tsmenu .*\n$/);
	t.deepEqual(readdirSync(`${folder}/tmp`), []);
});

test('fzf is set up, found by the doctor and removed, and a real one stays', async t => {
	const files = {'other/fzf': '#!/bin/sh\necho other\n', 'rc': 'eval "$(fzf --bash)"'};
	const {stdout, stderr, folder} = await sh(`mv rc .bashrc; PATH=~/bin:~/other:$PATH; tsmenu --doctor; tsmenu --setup fzf other; tsmenu --remove fzf other
		tsmenu --setup fzf bin; seq 12 | env -i bin/fzf -f 12; tsmenu --doctor; tsmenu --remove fzf bin; fzf`, {files});
	t.regex(stdout, /other\/fzf is not tsmenu\n[^]*--setup fzf\n[^]*which is not tsmenu[^]*now starts tsmenu\.\n12\n[^]*bin\/fzf starts this tsmenu[^]*which is tsmenu[^]*\nother\n$/);
	t.regex(stderr, /^(?:tsmenu: .*other\/fzf was not written by tsmenu, so it stays; .*\n){2}$/);
	t.deepEqual(readdirSync(`${folder}/bin`), []);
});

test('--with clifm selects smenu mode, in the words that this clifm knows, unless a mode is named', async t => {
	const lines = ['', 'docs', '--stdtab', '--tabmode=fzf', '-- --fzftab'].map(words => `tsmenu --with clifm ${words}`).join(';');
	t.is((await sh(`${hosting}; ${lines}`, {files: host('clifm', 'echo "$@"')})).stdout, '--smenutab\n--smenutab docs\n--stdtab\n--tabmode=fzf\n--smenutab -- --fzftab\n');
	t.is((await sh(`${hosting}; tsmenu --with clifm`, {files: host('clifm', 'echo "$@" # --tabmode=MODE')})).stdout, '--tabmode=smenu\n');
});

for (const [signal, expected] of [['TERM', 143], ['HUP', 129], ['INT', 130], ['USR1', 138]]) {
	test(`--with passes SIG${signal} to the host, and ends as it does`, async t => {
		const files = host('watchtower', `kill -${signal} $PPID; exec sleep 50`);
		const {stdout, folder} = await sh(`${hosting}; trap : INT; tsmenu --with watchtower; echo $?`, {files});
		t.deepEqual([stdout, readdirSync(`${folder}/tmp`)], [`${expected}\n`, []]);
	});
}

test('Ctrl-C is the host\'s affair', async t => {
	const waiting = 'process.on("SIGINT", () => console.log("caught")).stdin.on("data", () => process.exit()); console.log("ready")';
	const files = host('watchtower', `trap : INT; node -e '${waiting}'; smenu -V >out; exit 5`);
	const terminal = await inTerminal(`trap : INT; ${hosting}; tsmenu --with watchtower`, {files}).shows('ready');
	await terminal.type('\u0003').shows('caught');
	t.like(await terminal.type('\r').result(), {status: 5, out: 'Version: 1.5.0\n', damage: []});
});

test('the doctor says what is missing, and what to do', async t => {
	const {status, stdout} = await sh(`${onPath('~/other')} --doctor`, {files: otherSmenu});
	t.is(status, 0);
	for (const finding of [/terminal [^]*no terminal/, /smenu +\/.*other\/smenu is not tsmenu\n.*\s+tsmenu --setup smenu/, /clifm +not on PATH\n.*install/, /fish +not on PATH/]) {
		t.regex(stdout, finding);
	}
});

test('the doctor says what it finds', async t => {
	const files = {'.tsmenurc': '{"plugins": ["typo"]}', '.smenu': '', '.bashrc': 'eval "$(tsmenu --init bash)"', '.config/watchtower/scripts/a.bash': ''};
	const {status, out} = await inTerminal(`${withStandIns}; PATH=~/bin:$PATH; tsmenu --setup smenu bin; tsmenu --doctor >out`, {files}).result();
	t.is(status, 0);
	for (const finding of [/80 columns, 24 rows/, /\/\.smenu\n.*\.tsmenurc\n/, /loaded: typo/, /starts this tsmenu/, /as: clifm --smenutab/, /--secure-env/, /1 script in/, /\.bashrc loads tsmenu/]) {
		t.regex(out, finding);
	}
});

test('the doctor finds a smenu that is hidden, or stale', async t => {
	const hidden = await sh(`tsmenu --setup smenu bin; ${onPath('~/other:~/bin')} --doctor`, {files: otherSmenu});
	t.regex(hidden.stdout, /-> .*other\/smenu comes earlier on PATH/);
	const stale = await sh(`${onPath('~/bin')} --doctor`, {files: {'bin/smenu': scriptFor('smenu', ['/gone/node', '/gone/cli.js'])}});
	t.regex(stale.stdout, /another tsmenu.*\n.*renew it:\s+tsmenu --setup smenu \/.*bin\n/);
});

test('the doctor reports the mistakes that meet every call of fzf', async t => {
	const files = {'.config/tsmenu/config.json': '{"profiles": {"fzf": {"plugins": ["tpyo"]}}}'};
	const {stdout} = await sh('tsmenu --doctor', {files, env: {FZF_DEFAULT_OPTS: '--hieght 3'}});
	t.regex(stdout, /FZF_DEFAULT_OPTS:\s+unknown option:\s+--hieght[^]*tpyo[^]*the profile fzf is left out\n$/);
});

test('the doctor reports a broken configuration among the rest', async t => {
	const {status, stdout} = await sh('tsmenu --doctor', {files: {'.tsmenurc': '{"hieght": 3}'}});
	t.is(status, 1);
	t.regex(stdout, /\.tsmenurc:\s+.*hieght[^]*\nbash /);
});
