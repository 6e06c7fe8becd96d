import {existsSync, readFileSync} from 'node:fs';
import test from 'ava';
import {isInstalled, keys, startShell} from '../../harness/interactive-shell.js';

const wrapperKey = '\u0007';

/** Binds Ctrl-G to a widget of the user's, which calls ours and notes its status. */
const wrappers = {
	zsh: widget => `wrapper() { zle ${widget}; echo $? >>$OWN/statuses }; zle -N wrapper; bindkey '^G' wrapper`,
	bash: widget => `wrapper() { ${widget} >/dev/null; echo $? >>$OWN/statuses; }; bind -x '"\\C-g": wrapper'`,
	fish: widget => `function wrapper; ${widget}; echo $status >>$OWN/statuses; end; bind \\cg wrapper`,
};

const fzfWidgets = ['fzf-file-widget', 'fzf-history-widget', 'fzf-cd-widget', ['fzf-completion', 'rec **'], ['fzf-completion', 'export **']];
const ownWidgets = ['tsmenu-files', 'tsmenu-history', 'tsmenu-folders', ['tsmenu-complete', 'rec ']];
const widgets = {
	zsh: [...fzfWidgets, ...ownWidgets],
	fish: [...fzfWidgets, ...ownWidgets],
	bash: ['fzf-file-widget', '__fzf_history__', '__fzf_cd__', '__fzf_select__'],
};

for (const shell of Object.keys(widgets).filter(name => isInstalled(name))) {
	for (const [widget, typed = ''] of widgets[shell].map(each => [each].flat())) {
		test.serial(`${shell}: ${widget} after '${typed}' has the status of its menu`, async t => {
			const terminal = await startShell(t, shell, {asFzf: widget.includes('fzf'), after: wrappers[shell](widget), files: {'one/a': '', 'two/b': ''}});
			const file = `${terminal.own}/statuses`;
			const statuses = () => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : []);
			await terminal.run('rec');
			await terminal.open(typed, wrapperKey);
			await terminal.close(keys.interrupt);
			await terminal.until(() => statuses().length === 1);
			await terminal.open('', wrapperKey);
			await terminal.shows(/ [1-9]\d*\/\d+/);
			await terminal.type(keys.enter).until(() => statuses().length === 2);
			t.deepEqual(statuses(), [widget.includes('fzf') ? '130' : '1', '0']);
		});
	}
}

if (isInstalled('bash')) {
	test('bash: leaving a menu does not end a shell under set -e', async t => {
		const terminal = await startShell(t, 'bash', {asFzf: true, after: 'set -e', files: {a: ''}, env: {BARE: '1'}});
		await terminal.open('rec ', keys.files);
		await terminal.close(keys.interrupt);
		t.deepEqual(await terminal.run('on'), ['on']);
	});
}
