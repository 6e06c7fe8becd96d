import test from 'ava';
import {open, pick} from '../harness/menu.js';

const line = (input, args) => open(input, args).screen[0];

for (const [args, input, expected] of [
	['-N -e b', 'a b c', ' 1) a     b  2) c'],
	['-N -e b -D p:i', 'a b c', ' 1) a b  2) c'],
	['-U b', 'a b c', ' 1) a     b  2) c'],
	['-N a -U b', 'a b c', ' 1) a     b     c'],
	['-number a', 'a b', ' 1) a     b'],
	['-N -D l:[ r:] a:l w:2 s:9', 'a b', '[9 ] a [10] b'],
	['-N -D w:1 s:9', 'a b', '  9) a  10) b'],
	['-N -D s:0', 'a', ' 0) a'],
	['-N -D s:-4', 'a', ' 1) a'],
	['-N -S /b//', 'a b c', ' 1) a  3) c'],
	['-F -N -D n:2 i:1', '07-tea 12-rum ale', '  7) tea  12) rum  13) ale'],
	['-F -N -D n:2 i:1 f:no', '07-tea ale', '  7) tea   1) ale'],
	['-F -N -D n:2 i:1 m:no', '07-tea ale', '  7) tea      ale'],
	['-F -D n:1 o:1+', 'ab3c', ' 3) abc'],
	['-F -D n:1 o:2 h:cut', 'ab3c', ' 3) c'],
	['-F -D n:1 o:1 h:trim', '" 3c" a4d', ' 3) c  4) ad'],
	['-F -D n:1', '3 4d', ' 4) d'],
	['-F', '3a', '    3a'],
]) {
	test(`${args} on ${input}`, t => {
		t.is(line(input, args), expected);
	});
}

test('d: prints the number before the word and its spaces', async t => {
	t.is(await pick('" ox "', '-N -D d:=', ''), '1= ox');
});
