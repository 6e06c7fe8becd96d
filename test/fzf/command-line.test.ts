import test from 'ava';
import {sh} from '../harness/shell.js';

const input = 'one two\nthree four\n';
const fzf = async (args, options = {}) => sh(`tsmenu --fzf ${args}`, {input, ...options});

test('the name alone makes it fzf', async t => {
	t.regex((await sh('ln -s "$(command -v tsmenu)" fzf; ./fzf --version')).stdout, /^0\.73\.1 \(tsmenu [\d.]+\)\n$/);
});

test('the arguments go over FZF_DEFAULT_OPTS, and that over its file', async t => {
	const given = {files: {options: '# a comment\n--accept-nth 1\n--print-query --tac'}, env: {FZF_DEFAULT_OPTS_FILE: 'options', FZF_DEFAULT_OPTS: '--accept-nth "2" +s'}};
	t.like(await fzf('-f o --no-print-query --no-tac', given), {status: 0, stdout: 'two\nfour\n'});
});

test('the status tells a match from none', async t => {
	const results = await Promise.all(['-f four', '-f zzz', '-1 -q four', '-0 -q zzz --print-query'].map(async args => fzf(args)));
	t.deepEqual(results.map(({status, stdout}) => [status, stdout]), [[0, 'three four\n'], [1, ''], [0, 'three four\n'], [1, 'zzz\n']]);
});

test('a pick keeps its bytes', async t => {
	const bytes = Buffer.from('\xEF\xBB\xBF caf\xE9 \x1B[1m\r\n', 'latin1');
	t.deepEqual((await fzf('-1', {input: bytes})).bytes, bytes);
});

for (const args of [
	'--colour', '--height', '--height x', '--nth 0', '--bind a:nothing', '--bind nokey:up', '--color hl:300', '--layout up', '--margin 1,2,3,4,5', '--info no',
	'--preview-window sideways', '--pointer wide', '--walker link', '--ambidouble', '--nushell', '--multi=x', 'stray',
]) {
	test(`${args} gets one line and status 2`, async t => {
		const {status, stdout, stderr} = await fzf(`-f a ${args}`);
		t.deepEqual([status, stdout], [2, '']);
		t.regex(stderr, /^fzf: .+\n$/);
	});
}

test('tsmenu\'s own options work where fzf has none of that name', async t => {
	t.like(await fzf('--search typo -f trhee'), {stdout: 'three four\n'});
	t.like(await fzf('--format csv --value b -f x', {input: 'a,b\nx,1\ny,2\n'}), {stdout: '1\n'});
});

test('no configuration changes what is printed without a menu', async t => {
	const config = JSON.stringify({plugins: ['quote'], profiles: {fzf: {search: 'typo', plugins: ['quote'], print0: true, acceptNth: '1'}}});
	const files = {'.config/tsmenu/config.json': config};
	t.like(await fzf('-f trhee', {files}), {status: 1, stdout: ''});
	t.like(await fzf('-1 -q four', {files}), {status: 0, stdout: 'three four\n'});
});

test('a reload at the start has the placeholders of any other command', async t => {
	const given = '-q "ant bee\'s" --prompt "p " --disabled -1 --bind';
	t.is((await fzf(`${given} 'start:reload:echo {q:1}'`)).stdout, 'ant\n');
	t.is((await fzf(`${given} 'start:reload:echo {q:-1}{}{+f} {fzf:query} {fzf:prompt} \\{q} {x}'`)).stdout, 'bee\'s ant bee\'s p  {q} {x}\n');
});
