import test from 'ava';
import fc from 'fast-check';
import {checkAsync} from '../harness/properties.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

for (const [title, input, args, stdout, status = 0] of [
	['--literal takes a line as it is', '  "it\'s" a\\tb\t\\u41 \nx\n', '--literal --keys "<Enter>"', '  "it\'s" a\\tb\t\\u41 \n'],
	['--literal shows one word to a row', 'a b\nc\n', '--literal --keys "j<Enter>"', 'c\n'],
	['--literal -t is a grid', 'a\nb\nc\n', '--literal -t 2 --keys "j<Enter>"', 'c\n'],
	['a line of blanks is a word, an empty one is not', '\n  \nb', '--literal --keys "<Enter>"', '  \n'],
	['literal picks each end with a newline', 'a\nb\n', '--literal --multi --keys "tjt<Enter>"', 'a\nb\n'],
	['or are joined by the separator', 'a\nb\n', '--literal -P , --keys "jtkt<Enter>"', 'b,a'],
	['a file of CRLF lines reads like a clean one', '\uFEFFa\r\nb\r\n', '--literal --keys "<Enter>"', 'a\n'],
	['a CR in one name among others is kept', 'Icon\r\nb\n', '--literal --keys "<Enter>"', 'Icon\r\n'],
	['--read0 and --print0', 'a\nb\0c\0', '--read0 --print0 --multi --keys "tjt<Enter>"', 'a\nb\0c\0'],
	['--index counts what was dropped too', 'a\n\nb\n', '--literal --index --keys "j<Enter>"', '2\n'],
	['--index without --literal', 'a " " b c', '--index --multi --keys "ltlt<Enter>"', '2 3'],
	['--ansi drops colours and all other sequences', '\u001B[38:5:1ma\u001B]8;;http://x y\u001B\\b\u001B[2K\u001B(B\u001B[m\n', '--ansi --literal --keys "<Enter>"', 'ab\n'],
	['without --ansi a literal pick keeps its sequences', '\u001B[1ma\n', '--literal --keys "<Enter>"', '\u001B[1ma\n'],
	['--json', 'a b', '--json --keys "/b<Enter><Enter>"', '{"outcome":"accept","query":"b","picks":[{"index":1,"text":"b"}]}\n'],
	['--json on a cancel', 'a', '--literal --json --keys q', '{"outcome":"cancel","query":"","picks":[]}\n', 130],
	['cancelling literal words', 'a', '--literal --keys q', '', 130],
	['nothing to choose', '', '--literal --keys q', '', 1],
	['--filter prints the best first', 'xaxb\nab\nc\n', '--filter ab', 'ab\nxaxb\n'],
	['--filter without a match', 'a\n', '--filter z', '', 1],
	['--filter obeys --search and -e', 'ab\nac\nba\n', '--search=prefix -e c --filter=a', 'ab\n'],
	['the argument of a new option may start with a dash', '-x\ny\n', '--filter -x', '-x\n'],
	['new options are valid in every context, and close none', 'a b', '-T --index -p --keys "l<Enter>"', '1'],
	['--select-1', 'ant\nbee\n', '--query b --select-1', 'bee\n'],
	['--exit-0', 'ant\n', '--query z --exit-0', '', 1],
	['--tagged', 'ant\nbee\ncat\n', '--literal --tagged t$ --keys "<Enter>"', 'ant\ncat\n'],
]) {
	test(title, async t => {
		t.like(await sh(`tsmenu ${args}`, {input}), {status, stdout, stderr: ''});
	});
}

test('--filter finds letters beyond ASCII in any locale', async t => {
	t.is((await sh('LANG=C tsmenu --filter é; echo é | LANG=C tsmenu --search regex --filter ^é', {input: 'cafe\u0301\ncafe\n'})).stdout, 'cafe\u0301\né\n');
});

test('--keys plays on COLUMNS by LINES', async t => {
	t.is((await sh('echo aaa bbb ccc | COLUMNS=10 tsmenu --keys "j<Enter>"')).stdout, 'ccc');
});

for (const [args, message] of [['--keys jj', /keys ended before/], ['--keys "<Entr>"', /did you mean enter/], ['--search fuzy', /did you mean fuzzy/]]) {
	test(`${args} is refused`, async t => {
		const {status, stdout, stderr} = await sh(`echo a | tsmenu ${args}`);
		t.deepEqual({status, stdout}, {status: 1, stdout: ''});
		t.regex(stderr, message);
	});
}

const namesWithout = forbidden => fc.array(
	fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\\"\' \t\r\n\u001Bu41é'))), {minLength: 1}).map(bytes => bytes.map(byte => (byte === forbidden ? 1 : byte))),
	{minLength: 20, maxLength: 60},
).map(names => Buffer.from([[0x61], ...names].flatMap(name => [...name, forbidden])));

for (const [args, terminator] of [['--literal', 0x0A], ['--read0 --print0', 0]]) {
	test(`${args} gives back any bytes`, async t => {
		await checkAsync(t, fc.asyncProperty(namesWithout(terminator), async input => {
			const {bytes} = await sh(`tsmenu ${args} --multi --keys 'T<C-j>T<Enter>'`, {input});
			return bytes.equals(input);
		}), 8);
	});
}

test('--json tells of a timeout', async t => {
	t.is((await inTerminal('echo a | tsmenu --json -X cur 1 >out').result()).out, '{"outcome":"timeout","query":"","picks":[{"index":0,"text":"a"}]}\n');
});

test('--ansi shows the colours, also those that run over several words', async t => {
	const terminal = await inTerminal(String.raw`printf 'x \e[31mre\e[38:5:2md on\e[m y' | tsmenu --ansi`).highlights('x');
	t.deepEqual([1, 2].map(color => terminal.textWhere(cell => cell.isFgPalette() && cell.getFgColor() === color)), ['re', 'don']);
	await terminal.type('q').result();
});

test('a literal pick stays visible on the terminal', async t => {
	const terminal = await inTerminal('echo ant | tsmenu --literal -d').highlights('ant');
	await terminal.type('\r').result();
	t.is(terminal.screen, 'ant');
});
