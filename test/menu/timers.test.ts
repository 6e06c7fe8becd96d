import test from 'ava';
import {nextDeadline} from '../../src/menu/agenda/timers.js';
import {count, open} from '../harness/menu.js';

test('the countdown drops each second, and any key resets it', t => {
	const menu = open('a', '-x quit 3');
	t.is(nextDeadline(menu.state), 1000);
	t.is(menu.wait(2100).screen[0], '[    1s before quitting without selecting anything]');
	t.regex(menu.press('x').screen[0], / 3s/);
	t.regex(menu.wait(9000).screen[0], / 0s/);
	t.deepEqual(menu.state.outcome, {kind: 'cancel', timedOut: true});
});

test('a key that exits leaves the count where it was', t => {
	t.regex(open('a', '-x 5').wait(2000).press('q').screen[0], / 3s/);
});

test('a timeout picks as Enter does', async t => {
	t.is(await open('a b c', '-X cur 1 -T').press('tlt').wait(1000).output(), 'a b');
});

test('the countdown waits for a search or the help to close, and -f does not', t => {
	t.is(open('a', '-x 2').press('/').wait(11_999).state.outcome, undefined);
	t.is(open('a', '-x 2').press('/').wait(12_000).state.outcome.kind, 'accept');
	t.is(open('a', '-x 2').press('?').wait(31_999).state.outcome, undefined);
	t.is(open('a', '-x 9 -f 08').press('/').wait(8000).state.outcome.kind, 'cancel');
});

test('a delay of 0 is no timeout', t => {
	const menu = open('a', '-x 0');
	t.deepEqual([menu.screen, nextDeadline(menu.state)], [['a'], Infinity]);
});

const wholeHelp = menu => Array.from({length: 60}, () => [menu.screen[0], menu.press('j')][0]).join(' ');

test('all the help can be reached in a window of one line, and names only what applies', t => {
	const plain = wholeHelp(open('a', '-nm').press('?'));
	t.regex(plain, /Enter: pick.*search fuzzy.*match at the end/);
	t.notRegex(plain, /tag|Click|line/);
	t.regex(wholeHelp(open('a', '-c -T').press('?')), /c: tag the column.*Right click/);
});

test('the help ignores other keys, keeps its place, and closes by Esc or by itself', t => {
	const menu = open(count(9), '-l -q').press('?j');
	const scrolled = menu.screen;
	t.deepEqual(menu.press('l/<Tab>').click(0, 1).screen, scrolled);
	t.deepEqual(menu.press('<Esc>').screen, ['0', '1', '2', '3', '4']);
	t.deepEqual(menu.press('?').screen, scrolled);
	t.regex(menu.press('?').screen[0], /^HELP/);
	t.is(menu.wait(30_000).screen[0], '0');
});

test('Enter in the help picks, and q leaves the help on screen', t => {
	t.deepEqual(open('a').press('?<Enter>').screen, ['a']);
	t.regex(open('a').press('?q').screen[0], /^HELP/);
});
