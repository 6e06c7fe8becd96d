import {readdirSync, readFileSync} from 'node:fs';
import test from 'ava';
import {project} from '../harness/folder.js';
import {cleanly, menuInTerminal} from '../harness/terminal.js';

test('a smenu call needs none of the files apart, and has none of their code', async t => {
	const files = Object.fromEntries(['cli.js', 'command.js'].map(name => [name, readFileSync(`${project}/dist/${name}`)]));
	const terminal = await menuInTerminal('-c -T', {files, command: './cli.js'});
	t.deepEqual(await terminal.type('t\r').result(), cleanly('ant'));
	for (const [text, file] of [['FZF_DEFAULT_OPTS_FILE', 'fzf.js'], ['End of the preview', 'speech.js'], ['--border-label-pos', 'all-options.js|panel.js']]) {
		const holders = readdirSync(`${project}/dist`).filter(name => name.endsWith('.js') && readFileSync(`${project}/dist/${name}`).includes(text));
		t.regex(holders.join(' '), new RegExp(`^(?:${file})$`));
	}
});
