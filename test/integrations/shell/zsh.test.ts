import ava from 'ava';
import {project} from '../../harness/folder.js';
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
