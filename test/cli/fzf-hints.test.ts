import test from 'ava';
import {flags, synonyms} from '../../src/cli/fzf/flags.js';
import {withFzfHint} from '../../src/cli/fzf/hint.js';
import {sh} from '../harness/shell.js';

for (const [words, status, line] of [
	['--reverse', 6, 'unknown option --reverse; fzf\'s --reverse is --layout reverse here'],
	['-q foo', 1, 'cannot read \'foo\': no such file or directory; fzf\'s -q is --query here'],
	['+s', 1, 'cannot read \'+s\': no such file or directory; fzf\'s +s is --no-sort here'],
	['-m', 4, '-m needs TEXT; fzf\'s -m is --multi here'],
	['--height=40%', 1, '--height takes a number of lines, not \'40%\'; fzf\'s --height is --box-height here'],
	['--tmux=center', 6, 'unknown option --tmux=center; fzf\'s --tmux needs --fzf as the first argument'],
	['--multi foo', 1, 'cannot read \'foo\': no such file or directory'],
]) {
	test(`tsmenu ${words}`, async t => {
		t.like(await sh(`tsmenu ${words}`), {status, stdout: '', stderr: `tsmenu: ${line}\n`});
	});
}

test('every flag that only fzf has gets a hint', t => {
	const names = [...flags.keys(), ...Object.keys(synonyms)].filter(name => name !== '--' && !flags.get(name)?.summary.startsWith('Not supported'));
	const unhinted = names.filter(name => withFzfHint(name, [name], () => false) === name);
	t.deepEqual(unhinted.filter(name => !flags.get(name)?.key && !name.startsWith('--no-') && name !== '--accessible'), []);
});

test('whoever calls smenu hears nothing of fzf', async t => {
	t.notRegex((await sh('ln -s "$(command -v tsmenu)" smenu; ./smenu -q foo')).stderr, /fzf/);
});
