import test from 'ava';
import {open} from '../harness/menu.js';

const size = {columns: 40, rows: 8};
const numbers = (last, between = ' ') => Array.from({length: last}, (_, at) => at + 1).join(between);
const panel = (input, args) => open(input, ['--narrow', '--verbatim', '--box-height', '6', ...args.split(' ')], size);

for (const [title, input, args, keys, expected] of [
	['the end of a very long line', numbers(10_000, '\n'), '--read0 --no-multi-line --keep-right', '', '··9994␊9995␊9996␊9997␊9998␊9999␊10000'],
	['both ends of a very long line', numbers(10_000), '--keep-right --freeze-left 3', '', '1 2 3··9995 9996 9997 9998 9999 10000'],
	['the start, if the query only excludes', numbers(100), '--keep-right', '!zz', '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15··'],
	['a frozen start with its delimiter', numbers(100, ','), '--delimiter , --keep-right --freeze-left 1', '', '1,··90,91,92,93,94,95,96,97,98,99,100'],
	['a frozen end without the blanks before it', `${numbers(40, '')}     end`, '--freeze-right 1', '', '12345678910111213141516171819202··end'],
	['a frozen end with the delimiter before it', numbers(100, ','), '--delimiter , --freeze-right 1', '', '1,2,3,4,5,6,7,8,9,10,11,12,13,1··,100'],
	['only a frozen start that fills the row', numbers(100), '--freeze-left 30 --freeze-right 30', '', '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15··'],
	['only a frozen end that fills the row', numbers(100), '--freeze-right 30', '', '··9 90 91 92 93 94 95 96 97 98 99 100'],
	['nothing frozen where it cannot scroll', numbers(100), '--freeze-right 2 --no-hscroll', '', '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15··'],
	['a margin in which combining marks count', `${'e\u0301'.repeat(50)} mid ${'e\u0301'.repeat(50)}`, '--hscroll-off 3', 'mid', `··${'e\u0301'.repeat(27)} mid e\u0301··`],
]) {
	test(`a cut line shows ${title}`, t => {
		t.is(panel(input, args).press(keys).screen[2], `▌ ${expected}`);
	});
}

test('a header line has frozen fields too', t => {
	t.is(panel(numbers(100), '--header-lines 1 --freeze-right 1').screen[2], '  1 2 3 4 5 6 7 8 9 10 11 12 13 14··100');
});

test('the ellipsis of a line that cannot scroll has the colours that it covers', t => {
	t.regex(panel(`a\n\u001B[31m${'x'.repeat(35)}\u001B[32m${'y'.repeat(9)}`, '--ansi --no-hscroll').styled[3], /\{1:x{35}\}\{2:··\}/);
});

test('a jump label takes a column of its own where there is no pointer', t => {
	const args = ['--narrow', '--box-height', '5', '--pointer', '', '--jump-labels', 'ab', '--bind', 'ctrl-x:jump'];
	t.deepEqual(open('ant\nbee\ncow', args, size).press('<C-x>').screen.slice(2), ['a ant', 'b bee', ' cow']);
});
