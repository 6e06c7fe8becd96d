import {readdirSync, readFileSync} from 'node:fs';
import test from 'ava';
import {project} from '../harness/folder.js';
import {sh} from '../harness/shell.js';
import {cleanly, menuInTerminal} from '../harness/terminal.js';

test('a smenu call needs none of the files apart, and has none of their code', async t => {
	const files = Object.fromEntries(['cli.js', 'command.js'].map(name => [name, readFileSync(`${project}/dist/${name}`)]));
	const terminal = await menuInTerminal('-c -T', {files, command: './cli.js'});
	t.deepEqual(await terminal.type('t\r').result(), cleanly('ant'));
	for (const [text, file] of [['FZF_DEFAULT_OPTS_FILE', 'fzf.js'], ['End of the preview', 'speech.js']]) {
		const holders = readdirSync(`${project}/dist`).filter(name => name.endsWith('.js') && readFileSync(`${project}/dist/${name}`).includes(text));
		t.regex(holders.join(' '), new RegExp(`^(?:${file})$`));
	}
});

test('a table needs neither speech nor a picker, though it can be sorted', async t => {
	const copy = `cp -R '${project}/dist' . && ln -s '${project}/node_modules' . && rm -r dist/speech* dist/plugins/pickers`;
	t.like(await sh(`${copy} && printf 'n\\n2\\n1\\n' | dist/cli.js --format csv --sort-by n --keys '<Enter>'`), {stdout: '1\n', stderr: ''});
});
