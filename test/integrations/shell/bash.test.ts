import ava from 'ava';
import {project} from '../../harness/folder.js';
import {isInstalled, keys, startShell} from '../../harness/interactive-shell.js';
import {sh} from '../../harness/shell.js';
import {testSituations} from './situations.js';

const test = isInstalled('bash') ? ava.serial : () => {};

ava('--init names the shells that it knows', async t => {
	t.regex((await sh('tsmenu --init csh')).stderr, /takes bash or zsh or fish, not 'csh'/);
});

testSituations(test, 'bash', {
	init: 'eval "$(tsmenu --init bash)"',
	options: `_rec() {
		if [[ $3 == = || $3 == --color ]]; then COMPREPLY=($(compgen -W 'always never' -- "$2")); else COMPREPLY=('--size  (how big)' '--sort  (in order)'); fi
	}; complete -F _rec rec`,
	vi: 'set -o vi',
	shortPath: 'PATH=$OWN/bin:/usr/bin:/bin',
	moveKeys: 'TSMENU_KEY_COMPLETE= TSMENU_KEY_FILES=\'\\C-g\'',
	bareTab: `ap${keys.tab}`,
	listKeys: 'bind -X 2>/dev/null; true',
	completionFile: `complete -r tsmenu; unset -f _tsmenu; . ${project}/completions/tsmenu.bash`,
});

const files = {'a one.txt': '', 'a two.txt': '', 'a three.zip': '', 'attic/box': '', 'annex/box': ''};

test('every kind of specification is run, and is as it was afterwards', async t => {
	const after = `
		for name in words program filtered folders; do eval "$name() { rec \\"\\$@\\"; }"; done
		offer() { printf '%s\\n' "$1-$2-one" "$1-$2-$COMP_POINT"; }
		complete -W "red green \\"it\\'s\\"" -P + -S , -o nospace words
		complete -C offer program
		complete -f -X '!*.txt' -o plusdirs filtered
		complete -d folders
		specs() { rec "$(complete -p | sort)"; }`;
	const terminal = await startShell(t, 'bash', {files, after});
	const specs = await terminal.run('specs');
	for (const [typed, query, words] of [
		['words ', 'green', ['+green,next']],
		['true; program p', '9', ['program-p-9', 'next']],
		['filtered a', 't !one !/', ['a two.txt', 'next']],
		['filtered a', 'attic', ['attic/next']],
		['folders a', 'x', ['annex/next']],
	]) {
		await terminal.pick(typed, query);
		t.deepEqual(await terminal.run('next'), words);
	}

	t.deepEqual(await terminal.run('specs'), specs);
});

test('without bash-completion, and under set -u, it offers files and variables', async t => {
	const terminal = await startShell(t, 'bash', {files, before: 'set -u', env: {BARE: '1', FRUIT_ONE: 'apple', FRUIT_TWO: 'pear'}});
	await terminal.pick('rec a', 'two');
	await terminal.pick('$FRUIT_', 'TWO');
	t.deepEqual(await terminal.run('next'), ['a two.txt', 'pear', 'next']);
});

test('a bash that says it is 4.3 keeps its own TAB', async t => {
	const before = 'OLD=(4 3); tsmenu() { command tsmenu "$@" | sed s/BASH_VERSINFO/OLD/g; }';
	const terminal = await startShell(t, 'bash', {files, before});
	t.deepEqual(await terminal.run(`rec a\\ t${keys.tab}X`), ['a tX']);
	t.is(terminal.nodeStarts, 0);
	await terminal.pick('rec ', 'zip', keys.files);
	t.deepEqual(await terminal.run(), ['a three.zip']);
});

test('the widgets leave $!, $? and $_ alone', async t => {
	const terminal = await startShell(t, 'bash', {files});
	const [job] = await terminal.run('true & wait; rec $!; false last');
	await terminal.pick('rec $! $? $_ a', 'zip');
	await terminal.pick('', 'two', keys.files);
	t.deepEqual(await terminal.run(), [job, '1', 'last', 'a three.zip', 'a two.txt']);
});

test('a pattern offers its matches, also where bash-completion has none', async t => {
	const terminal = await startShell(t, 'bash', {files});
	await terminal.pick('cat *.txt', 'two');
	t.deepEqual(await terminal.run('\u0001rec '), ['cat', 'a two.txt']);
});

test('in an assignment, picks are quoted, nothing in them runs, and Esc leaves the line', async t => {
	const terminal = await startShell(t, 'bash', {files: {'f it\'s': '', 'f$(touch x)': '', 'f!"': ''}, before: 'bind "set show-all-if-ambiguous on"'});
	for (const [typed, query, name] of [['f', 'touch', 'f$(touch x)'], ['"f', 'touch', 'f$(touch x)'], ['\'f', 'its', 'f it\'s'], [`"f"${keys.left}`, '!touch !it', 'f!"']]) {
		await terminal.pick(`FOO=${typed}`, query);
		t.deepEqual(await terminal.run('\u0005; rec "$FOO" x*'), [name, 'x*'], typed);
	}

	await terminal.open('clear\rFOO=');
	await terminal.close(keys.escape);
	await terminal.shows(/^work> FOO=$/);
	t.regex((await terminal.run('; rec "$(bind -v)"'))[0], /show-all-if-ambiguous on/);
});

test('a second TAB that finds no menu has bash list what it would', async t => {
	const after = '_rec() { ((COMP_TYPE == 63)) && COMPREPLY=("a hint" "another"); }; complete -F _rec rec';
	const terminal = await startShell(t, 'bash', {after});
	await terminal.type(`rec x${keys.tab}${keys.tab}`).shows(/a hint +another/);
	t.deepEqual(await terminal.run(), ['x']);
});

test('Alt-C enters nothing in `read`', async t => {
	const terminal = await startShell(t, 'bash', {files});
	await terminal.type('read -ep "name: " name; rec "$name"\r').shows(/\nname:$/);
	await terminal.pick('typed', 'attic', keys.folders);
	t.deepEqual(await terminal.run(), ['typed']);
});

test('Ctrl-R keeps commands apart, whatever their timestamps', async t => {
	const past = '#1700000000\nrec first\n#0\nrec zero\n#99999999999999999999\nrec huge\n#1700000001\nrec "two\n    9  lines"\n#0\nrec last\n';
	const terminal = await startShell(t, 'bash', {files: {past}, after: 'HISTTIMEFORMAT="%F "; HISTFILE=~/work/past'});
	await terminal.open('', keys.history);
	await terminal.shows(/5\/5.*\n❯ rec last\n {2}rec "two.+9 {2}lines"\n {2}rec huge\n {2}rec zero\n {2}rec first\n {2}Enter pick .*$/);
	await terminal.close(`zero${keys.enter}`);
	t.deepEqual(await terminal.run(), ['zero']);
});
