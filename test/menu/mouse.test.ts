import test from 'ava';
import {count, open} from '../harness/menu.js';

const right = {button: 3};

test('a word is hit over its whole cell, and nowhere else', t => {
	const at = (x, y) => open('a bbb\nccc d\nx', '-c -N -e x -m Title').click(x, y).word;
	t.deepEqual([at(8, 2), at(14, 3), at(7, 3), at(4, 4), at(79, 3), at(8, 0), at(8, 9)], ['bbb', 'd', 'a', 'a', 'a', 'a', 'a']);
});

test('two quick clicks pick', t => {
	const outcome = (args, delay) => open('a b', args).click(2, 0).wait(delay).click(2, 0).state.outcome?.kind;
	t.deepEqual([outcome('', 150), outcome('', 151), outcome('-dc 300', 300), outcome('-dc 0', 0), outcome('-dc 900', 200)], ['accept', undefined, 'accept', undefined, undefined]);
});

test('the right button tags, and Ctrl marks and tags a zone', async t => {
	const menu = open('a b c d e', '-T').click(8, 0, right).click(0, 0, {control: true}).click(4, 0, {...right, control: true});
	t.is(await menu.press('<Enter>').output(), 'a b c e');
});

test('a click leaves a search open, and the wheel closes it', t => {
	const menu = open(count(9), '-l -T').press('/1').click(0, 3, {control: true});
	t.is(menu.times('ring'), 0);
	t.like(menu.state, {tags: {mark: 3}, search: {closesAt: 10_000}});
	t.like(menu.click(0, 0, {button: 'wheelDown'}).state, {cursor: {place: 4}, search: {closesAt: undefined}});
});

test('-br moves the roles and leaves the wheel alone', t => {
	const menu = open(count(9), '-l -br 3 2');
	t.deepEqual([menu.click(0, 1).word, menu.click(0, 1, right).word, menu.click(0, 0, {button: 'wheelUp'}).word], ['0', '1', '0']);
});

test('the vertical bar steps, pages and jumps', t => {
	const menu = open(count(21), '-l');
	t.deepEqual([menu.click(4, 4).word, menu.click(4, 4, {control: true}).word, menu.click(4, 2).word, menu.click(4, 0).word], ['1', '6', '10', '9']);
});

test('the bar of one row acts as its arrow says', t => {
	const menu = open('a\nb', '-l -n 1');
	t.deepEqual([menu.click(3, 0).word, menu.click(3, 0).word], ['b', 'a']);
});

test('the horizontal bar moves along the line, to selectable words only', t => {
	const menu = open('aaa bbb xxx ddd eee\nf', '-l -e x', {columns: 14});
	t.deepEqual([menu.click(12, 2).word, menu.click(6, 2).word, menu.click(11, 2).word, menu.click(12, 2).word], ['bbb', 'bbb', 'eee', 'eee']);
});

test('the arrows shift the view', t => {
	const menu = open('aaa bbb ccc ddd', '-l', {columns: 14}).press('l');
	t.deepEqual([menu.click(12, 0).state.cursor.shift, menu.click(0, 0).state.cursor.shift], [4, 0]);
});

test('what comes hard on the heels of a paste is dropped with it', t => {
	const menu = open('a b');
	menu.send({type: 'paste', text: 'l'});
	t.deepEqual([menu.press('l').word, menu.wait(100).press('l').word], ['a', 'b']);
});
