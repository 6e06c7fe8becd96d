import ava from 'ava';
import {folderWith, project} from '../../harness/folder.js';
import {isInstalled, keys, startShell} from '../../harness/interactive-shell.js';
import {sh} from '../../harness/shell.js';
import {testSituations} from './situations.js';

const test = isInstalled('zsh') ? ava.serial : () => {};

ava('--init zsh calls this very tsmenu', async t => {
	t.true((await sh('tsmenu --init zsh')).stdout.includes(`${project}dist/cli.js`));
});

testSituations(test, 'zsh', {
	init: 'eval "$(tsmenu --init zsh)"',
	options: '_rec() { _arguments \'--color=-[when]:when:(always never)\' \'--size[how big]\' \'--sort[in order]\' }; compdef _rec rec',
	vi: 'bindkey -v',
	shortPath: 'PATH=$OWN/bin:/usr/bin:/bin',
	moveKeys: 'TSMENU_KEY_COMPLETE= TSMENU_KEY_FILES=\'^G\'',
	bareTab: `ap${keys.tab}`,
	listKeys: 'bindkey -M emacs',
	completionFile: `unfunction _tsmenu; fpath+=(${project}/completions); autoload -Uz _tsmenu`,
});

const files = {'Apple pie': '', 'apricot': '', 'usr/lib/one': '', 'usr/local/only': ''};

test('it works without compinit, and among odd options and aliases', async t => {
	const before = 'setopt ksh_arrays sh_word_split no_unset; alias print=false; alias -g pick=oops';
	const terminal = await startShell(t, 'zsh', {files, before, env: {BARE: '1'}});
	await terminal.pick('rec usr/l', 'loc');
	t.deepEqual(await terminal.run('next'), ['usr/local/next']);
});

test('the user\'s matchers, and paths cut short, find their candidates', async t => {
	const terminal = await startShell(t, 'zsh', {files, after: 'zstyle \':completion:*\' matcher-list \'m:{a-z}={A-Z}\'; zstyle \':completion:*\' menu select'});
	await terminal.pick('rec ap', 'pie');
	await terminal.pick('u/l/o', 'local');
	t.deepEqual((await terminal.run(keys.tab)).slice(0, 2), ['Apple pie', 'usr/local/only']);
});

test('the user\'s options hold for completion and for Alt-C', async t => {
	const terminal = await startShell(t, 'zsh', {files: {...files, '.hidden': ''}, before: 'setopt glob_dots auto_pushd rc_quotes'});
	await terminal.pick('rec ', 'hidden');
	await terminal.pick('$dirstack', 'local', keys.folders);
	t.deepEqual(await terminal.run(), ['.hidden', terminal.work]);
});

test('under share_history, Ctrl-R has the commands of another shell', async t => {
	const after = `HISTFILE=${folderWith()}/history HISTSIZE=100 SAVEHIST=100; setopt share_history`;
	const [one, other] = await Promise.all([startShell(t, 'zsh', {after}), startShell(t, 'zsh', {after})]);
	await one.run('rec own');
	await other.run('rec older');
	await other.run('rec newer');
	await one.type(keys.enter).shows(/work>\nwork>$/);
	await other.run('rec since the prompt');
	await one.open('', keys.history);
	await one.shows(/4\/4.*\n❯ rec since the prompt\n {2}rec newer\n {2}rec older\n {2}rec own\n {2}Enter pick .*$/);
	await one.close(`older${keys.enter}`);
	t.deepEqual(await one.run(), ['older']);
});

test('candidates come group by group, sorted where zsh sorts them', async t => {
	const after = '_rec() { compadd -J one d b; compadd -V two z x; compadd -J three -o nosort n m; compadd -J one c a; compadd -V two y }; compdef _rec rec';
	const terminal = await startShell(t, 'zsh', {after});
	await terminal.open('rec ');
	t.regex(terminal.screen, /\n *a +b +c +d +z +x +y +n +m\nEnter pick .*$/);
});

const kinds = `_rec() {
	local -a branches=(main mend) tags=(v1 Mid)
	_describe -t heads 'local branch' branches; _describe -t heads tag tags; _wanted files expl file _files
}; compdef _rec rec`;

for (const [name, styles] of Object.entries({
	'without styles': '',
	'under a format of the user\'s': 'zstyle \':completion:*\' group-name \'\'; zstyle \':completion:*:descriptions\' format \'%F{2}-- %d --%f\'',
})) {
	test(`groups have headings that outlast a query, ${name}`, async t => {
		const terminal = await startShell(t, 'zsh', {files: {make: '', notes: ''}, after: `${kinds}\n${styles}`});
		await terminal.open('rec ');
		await terminal.shows(/ 6\/6.*\nlocal branch\nmain +mend\ntag\n(?:Mid +v1|v1 +Mid)\nfile\nmake +notes\nEnter pick .*$/);
		await terminal.type('ma').shows(/ 2\/6.*\nlocal branch\nmain\nfile\nmake\n+Enter pick .*$/);
		await terminal.close(keys.tab + keys.enter);
		t.deepEqual(await terminal.run(), ['make']);
	});
}

test('headings are right on a matcher\'s second try, and a lone group has none', async t => {
	const terminal = await startShell(t, 'zsh', {files: {notes: ''}, after: `${kinds}\nzstyle ':completion:*' matcher-list '' 'm:{A-Z}={a-z}' 'l:|=* r:|=*'`});
	await terminal.open('rec i');
	await terminal.shows(/\nlocal branch\nmain\ntag\nMid\nEnter pick .*$/);
	await terminal.close(keys.enter);
	await terminal.open('m');
	t.regex(terminal.screen, / 2\/2.*\nmain +mend\nEnter pick .*$/);
});

test('an explanation is a heading, without its colours', async t => {
	const terminal = await startShell(t, 'zsh', {after: '_rec() { compadd -J a -X \'%B%F{red}ones%f%b\' x; compadd -J b -X twos y }; compdef _rec rec'});
	await terminal.open('rec ');
	t.regex(terminal.screen, /\nones\nx\ntwos\ny\nEnter pick .*$/);
});
