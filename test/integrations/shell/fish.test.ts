import ava from 'ava';
import {project} from '../../harness/folder.js';
import {isInstalled, keys, startShell} from '../../harness/interactive-shell.js';
import {sh} from '../../harness/shell.js';
import {testSituations} from './situations.js';

const test = isInstalled('fish') ? ava.serial : () => {};

ava('of several tokens, only the last may leave its quote open', async t => {
	const {stdout} = await sh('tsmenu --widget fish-candidates --keys \'<Enter>\' --tagged .', {input: '"a b/\0"a c/\0'});
	t.is(stdout, '"a b/" "a c/\0');
});

testSituations(test, 'fish', {
	init: 'tsmenu --init fish | source',
	options: 'complete -c rec -l color -xa \'always never\'; complete -c rec -l size -d \'how big\'; complete -c rec -l sort -d \'in order\'',
	vi: 'fish_vi_key_bindings',
	shortPath: 'set PATH $OWN/bin /usr/bin /bin',
	moveKeys: 'set TSMENU_KEY_COMPLETE; set TSMENU_KEY_FILES \\cg',
	bareTab: `ap${keys.tab}`,
	listKeys: 'bind --user',
	completionFile: `complete -c tsmenu -e; functions -e __tsmenu_own_candidates; source ${project}/completions/tsmenu.fish`,
});

test('a leading variable keeps its meaning, and a name may hold a line break', async t => {
	const terminal = await startShell(t, 'fish', {files: {'a one': '', 'a\ntwo': ''}});
	await terminal.pick('rec $HOME/work/a', 'two');
	t.deepEqual(await terminal.run('next'), [`${terminal.work}/a\ntwo`, 'next']);
});
