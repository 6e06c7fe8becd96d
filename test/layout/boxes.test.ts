import test from 'ava';
import fc from 'fast-check';
import {boxAt, placeBoxes, rectOf} from '../../src/layout/boxes.js';
import {drawBorder} from '../../src/screen/boxes.js';
import {Canvas, Strip} from '../../src/screen/frame.js';
import {plain} from '../../src/text/attribute.js';
import {check} from '../harness/properties.js';

const all = ['top', 'right', 'bottom', 'left'];
const screen = (columns, rows) => ({x: 0, y: 0, columns, rows});
const heights = (rows, ...children) => placeBoxes({children}, screen(9, rows)).slice(1).map(({outer}) => outer.rows);
const textOf = canvas => canvas.rows.map(runs => runs.map(run => run.text).join(''));

test('scarce rows go by rank, after what is reserved', t => {
	t.deepEqual(heights(9, {size: 2}, {}, {size: 3}), [2, 4, 3]);
	t.deepEqual(heights(4, {size: 2, rank: 2}, {reserve: 1}, {size: 2, rank: 1}), [1, 1, 2]);
	t.deepEqual(heights(9, {size: 1, rank: 1}, {size: left => left / 2}, {}), [1, 4, 4]);
});

test('the mouse hits the topmost part, border and all', t => {
	const side = {part: 'side', margin: {top: 1}, border: {style: 'sharp', edges: all}, padding: {left: 1}};
	const boxes = placeBoxes({part: 'whole', direction: 'across', children: [{size: 3}, side]}, screen(12, 5));
	t.deepEqual(rectOf(boxes, 'side'), {x: 6, y: 2, columns: 4, rows: 2});
	t.deepEqual([[3, 1], [3, 0], [2, 1], [12, 1]].map(([x, y]) => boxAt(boxes, {x, y})?.part), ['side', 'whole', 'whole', undefined]);
});

test('children never overlap, nor leave their parent', t => {
	const claim = fc.record({size: fc.nat(9), rank: fc.nat(3), least: fc.nat(3), reserve: fc.nat(1)}, {requiredKeys: []});
	check(t, fc.property(fc.array(claim, {maxLength: 5}), fc.integer({min: 5, max: 20}), (children, rows) => {
		const shares = heights(rows, ...children);
		t.true(shares.every(size => size >= 0) && shares.reduce((sum, size) => sum + size, 0) <= rows);
	}));
});

test('a label lies on its border', t => {
	const drawn = (label, edges = all) => {
		const canvas = new Canvas(9);
		drawBorder(canvas, {style: 'rounded', edges, label}, screen(9, 3), {line: plain, label: plain, display: {utf8: true}, ellipsis: '…'});
		return textOf(canvas);
	};

	t.deepEqual(drawn({text: 'abc'}), ['╭──abc──╮', '│       │', '╰───────╯']);
	t.deepEqual(drawn({text: 'abc', position: -2, isAtBottom: true}, ['bottom']), ['', '', '─────abc─']);
	t.is(drawn({text: 'a label too long', position: 3})[0], 'a label …');
});

test('a row drawn over wide characters leaves no half of one', t => {
	const canvas = new Canvas(9);
	canvas.draw({x: 0, y: 0}, new Strip(9).add('東京都府'));
	canvas.draw({x: 1, y: 0}, new Strip(4).add('ab'));
	t.deepEqual(textOf(canvas), [' ab   府']);
});
