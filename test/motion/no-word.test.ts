import test from 'ava';
import {sh} from '../harness/shell.js';

/** Presses Ctrl-X with no word under the cursor, and gives what the command wrote to the file `ran`. */
async function ran(name, chain, keys = 'zz<C-x><C-c>') {
	const {stdout} = await sh(`echo ant | tsmenu ${name} --multi --bind "ctrl-x:$CHAIN" --keys '${keys}' >/dev/null; cat ran`, {env: {CHAIN: chain}});
	return stdout;
}

for (const name of ['--narrow', '--fzf']) {
	test(`${name}: a command that needs a word does not run without one`, async t => {
		const commands = ['reload', 'reload-sync', 'execute', 'execute-silent', 'execute-multi', 'become']
			.flatMap(action => ['{}', '{+}', '{1}', '{n}', '{f}'].map(placeholder => `${action}(echo x ${placeholder} >ran)`));
		for (const chain of [commands.join('+'), 'execute-silent(echo x {} {q} >ran)', 'execute-silent(echo x {*} >ran)']) {
			t.is(await ran(name, chain), '', chain);
		}

		t.is(await ran(name, 'execute-silent(echo x {} {+} >ran)', '<Tab>zz<C-x><C-c>'), '');
		t.is(await ran(name, 'reload(echo x {} >ran)', 'zz<Up><C-x><C-c>'), '');
	});

	test(`${name}: in a transform, and in a reload that has the query, the word is nothing at all`, async t => {
		t.is(await ran(name, 'transform-header:set -- {} {+} {2} {n}; echo $# >ran'), '0\n');
		t.is(await ran(name, 'reload:set -- {} {q}; echo $# $1 >ran'), '1 zz\n');
		t.is(await ran(name, 'execute-silent(echo {+} {q} >ran)', '<Tab>zz<C-x><C-c>'), 'ant zz\n');
	});
}

test('a query that was given is no word either', async t => {
	const {stdout} = await sh('mkdir -p box/a; ls box | tsmenu --fzf -q zz --bind "ctrl-x:reload(rm -r box/{}; ls box)" --keys "<C-x><C-c>"; ls box');
	t.is(stdout, 'a\n');
});

test('a reload at the start is the source of fzf, and runs with no word', async t => {
	t.like(await sh('tsmenu --fzf --bind \'start:reload:set -- {} {+}; echo $#\' --keys "<Enter>"'), {stdout: '0\n'});
	t.like(await sh(': | tsmenu --narrow --bind \'start:reload:touch ran{}\' --keys "<C-c>"; ls'), {stdout: ''});
});
