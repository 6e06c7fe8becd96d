import test from 'ava';
import fc from 'fast-check';
import {drive} from '../../src/testing.js';
import {open, openGrowing, pick, read, settingsOf} from '../harness/menu.js';
import {check} from '../harness/properties.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const animals = '# Insects\nant\nbee\n# None\n# Beasts\ncow\nbear\nboar\n';
const narrowed = '--narrow --heading ^#';
const rowsOf = menu => menu.screen.slice(1);

test('a heading stays above its own matches, and goes when there are none', t => {
	const menu = open(animals, narrowed);
	t.deepEqual(rowsOf(menu), ['# Insects', 'ant', 'bee', '# Beasts', 'cow', 'bear', 'boar']);
	t.deepEqual(rowsOf(menu.press('be')), ['# Insects', 'bee', '# Beasts', 'bear']);
	t.deepEqual(rowsOf(menu.press('a')), ['# Beasts', 'bear']);
});

test('groups keep their order, and each is ranked within itself', t => {
	t.deepEqual(rowsOf(open('#1\nxaxb\nxab\n#2\naxb\nab\n', narrowed).press('ab')), ['#1', 'xab', 'xaxb', '#2', 'ab', 'axb']);
});

test('headings are never searched or counted', t => {
	for (const args of ['', '--tac', '--no-sort', '-l']) {
		const menu = open(animals, `${narrowed} ${args}`);
		t.regex(menu.screen[0], / 5\/5/, args);
		t.regex(menu.press('Ins').screen[0], / 0\/5/, args);
	}

	t.deepEqual(open(animals, '--heading ^#').press('/B').matches.filter(word => word.startsWith('#')), []);
});

test('they are never picked or tagged', async t => {
	t.is(await pick(animals, narrowed, '<Up>'), 'ant\n');
	t.is(await pick(animals, narrowed, '<Down><Down>'), 'cow\n');
	t.is(await pick(animals, `${narrowed} --multi --bind ctrl-a:select-all`, '<C-a>'), 'ant\nbee\ncow\nbear\nboar\n');
	t.is(await pick(animals, `${narrowed} --tagged .`, ''), 'ant\nbee\ncow\nbear\nboar\n');
	t.is(open(animals, narrowed).click(1, 4).word, 'ant');
});

test('in a grid a heading has a line to itself, and widens no cell', t => {
	const menu = open('# A long heading\nant\nbee\ncow\n# Two\ndoe\nelk\n', `${narrowed} -t2`);
	t.deepEqual(rowsOf(menu), ['# A long heading', 'ant bee', 'cow', '# Two', 'doe elk']);
	t.is(menu.press('<Down><Down><Right>').word, 'elk');
	t.deepEqual(rowsOf(menu.press('e')), ['# A long heading', 'bee', '# Two', 'elk doe']);
});

test('where a line has several words, a heading is the whole line', t => {
	const input = 'first\n# It\'s small\nant 1\nbeetle 22\n# It\'s large\ncow 3\n';
	t.deepEqual(open(input, '--heading ^# -n9').screen, ['first', '# It\'s small', 'ant 1 beetle 22', '# It\'s large', 'cow 3']);
	t.deepEqual(open(input, '--heading ^# -n9 -c').screen, ['first', '# It\'s small', 'ant    1', 'beetle 22', '# It\'s large', 'cow    3']);
	t.deepEqual(rowsOf(open(input, `${narrowed} -c`).press('cow')), ['# It\'s large', 'cow    3']);
});

test('rules that count rows or look ahead pass over them', async t => {
	t.is(await pick('# A\nant\nbee\n# B\ncow\n', '--heading ^# -c -R3', ''), 'cow');
	t.deepEqual(open('# A\nant\nbee\n# B\ncow\n', '--heading ^# -c -Re/ant/').screen, ['# A', 'ant', 'bee', '# B', 'cow']);
});

test('the heading comes into sight with its first word', t => {
	t.deepEqual(rowsOf(open(animals, `${narrowed} -n2`).press('<C-End><Up><Up>')).map(row => row.replace(/ +\S$/, '')), ['# Beasts', 'cow']);
});

test('in a list that runs up the screen a heading is still above its words', t => {
	const {screen} = open(animals, `${narrowed} --layout default --query be`);
	t.deepEqual(screen.map(row => /# \w+|bee|bear/.exec(row)?.[0]).filter(Boolean), ['# Beasts', 'bear', '# Insects', 'bee']);
});

test('a heading is shown whole, in its own look or its own colours, and with no highlight', t => {
	t.deepEqual(open('# b c\na b\n', `${narrowed} --with-nth 2 --query b`).styled.slice(1, 2), ['{3,b:# b c}']);
	t.deepEqual(open('\u001B[4m# b\u001B[m\nb\n', `${narrowed} --ansi`).styled.slice(1, 2), ['{3,bu:# b}']);
});

test('words that arrive later join their group', t => {
	const menu = openGrowing('# A\nant\n# B', narrowed);
	t.deepEqual(rowsOf(menu), ['# A', 'ant']);
	t.deepEqual(rowsOf(menu.add('ig\ncow\n')), ['# A', 'ant', '# Big', 'cow']);
});

test('it does not matter where the input is cut', t => {
	const line = fc.constantFrom('# h', '#', 'a', 'b c', '', 'é', '"q r"');
	const shape = words => Array.from({length: words.count}, (_, index) => [words.word(index), words.groups.of(index), words.isHeading(index)]);
	check(t, fc.property(fc.array(line), fc.nat(40), fc.constantFrom('', '--literal', '-c'), (lines, cut, args) => {
		const [bytes, settings] = [Buffer.from(lines.join('\n')), settingsOf(`--heading ^# ${args}`)];
		const whole = read(bytes, settings);
		t.deepEqual(shape(read([bytes.subarray(0, cut), bytes.subarray(cut)], settings)), shape(whole));
		t.is(whole.groups.headings.length, lines.filter(text => text.startsWith('#')).length);
	}));
});

test('entries name their groups in any order, and the headings take no position', async t => {
	const entries = [['ant', 'small'], ['cow', 'large'], ['bee', 'small'], ['odd']].map(([text, underHeading]) => ({text, underHeading}));
	const plugin = `export default () => ({name: 'groups', async * read() { yield {entries: ${JSON.stringify(entries)}}; }})`;
	const {stdout} = await sh('tsmenu --plugin ./groups.mjs --filter \'\' --index </dev/null', {files: {'groups.mjs': plugin}});
	t.is(stdout, '3\n0\n2\n1\n');
});

test('--filter, --select-1 and --index leave headings out', async t => {
	const run = async args => (await sh(`${args} --heading '^#' <in`, {files: {in: animals.replaceAll('\n', '\r\n')}})).stdout;
	t.is(await run('tsmenu --filter b'), 'bee\nbear\nboar\n');
	t.is(await run('tsmenu --filter "" --index'), '1\n2\n5\n6\n7\n');
	t.is(await run('tsmenu --query t --select-1'), 'ant\n');
	t.is(await run('tsmenu --fzf --no-sort --filter ""'), 'ant\r\nbee\r\ncow\r\nbear\r\nboar\r\n');
});

test('the library takes the option too', async t => {
	const menu = await drive(animals.trim().split('\n'), {heading: '^#', query: 'w'});
	t.deepEqual(menu.screen().slice(1), ['# Beasts', 'cow']);
	await menu.press('<Enter>');
	t.deepEqual(await menu.result, ['cow']);
});

test('in a terminal', async t => {
	const terminal = await inTerminal('tsmenu --narrow --heading \'^#\' <in >out 2>err', {files: {in: animals}}).shows('5/5');
	await terminal.type('ar').shows(/2\/5\n {2}# Beasts\n❯ bear\n {2}boar\n{6} {2}Enter pick .*$/);
	t.deepEqual(await terminal.type('\r').result(), cleanly('bear\n'));
});

test('no action puts the cursor on a heading, and positions pass over them', async t => {
	const run = async args => (await sh(`tsmenu ${args} --heading '^#' <in`, {files: {in: '# A\na\nb\n# B\nc\n'}})).stdout.trim();
	const after = async (actions, more = '') => run(`--fzf --bind 'ctrl-x:${actions}' --keys '<C-x>${more}<Enter>'`);
	t.deepEqual(await Promise.all(['pos(-1)', 'pos(3)', 'pos(2)', 'pos(9)', 'last+transform:echo first+pos:$FZF_POS'].map(async actions => after(actions))), [...'ccbcc']);
	t.deepEqual([await after('jump', 'd'), await after('jump', 'f'), await run('-s \'#2\' --keys \'<Enter>\'')], ['a', 'c', 'c']);
	t.deepEqual([await run('--tail 3 --filter \'\''), await run('--tail 2 --filter \'\'')], ['a\nb\nc', 'b\nc']);
});

test('a table\'s reader never sees a heading', async t => {
	const inputs = {
		columns: '# Big ones\nname  size\nzed    900\nyak    800\n\n# Small\nname size\nzed     2\n',
		csv: '# Big ones\r\nname,size\r\nzed,900\r\nyak,"8\r\n# 00"\r\n# Small\r\nzed,2',
		jsonl: '# Big ones\n{"name":"zed","size":900}\n{"name":"yak","size":800}\n# None\n# Small\n{"name":"zed","size":2}\n',
	};
	for (const [format, input] of Object.entries(inputs)) {
		const terminal = await inTerminal(`tsmenu --format ${format} --narrow --heading '^#' --value size <in >out 2>err`, {files: {in: input}}).shows('3/3');
		t.regex(terminal.screen, /\n {2}name +size\n {2}# Big ones\n❯ zed +900\n {2}yak .*\n {2}# Small\n {2}zed +2\n {2}Enter pick .*$/, format);
		t.deepEqual(await terminal.type('zed\u000E\r').result(), cleanly('2\n'), format);
	}
});
