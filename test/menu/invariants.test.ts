import test from 'ava';
import fc from 'fast-check';
import {placeLine} from '../../src/layout/grid/layout.js';
import {widthOf} from '../../src/text/width.js';
import {open} from '../harness/menu.js';
import {check} from '../harness/properties.js';

const word = fc.constantFrom('a', 'ab', 'x', 'xx', 'b1', '東京都', 'e\u0301e', '😀', '" "', 'a-very-long-word-that-is-cut', '東'.repeat(15));
const input = fc.array(fc.array(word, {minLength: 1, maxLength: 9}), {maxLength: 14}).map(rows => [...rows, ['a']].map(row => row.join(' ')).join('\n'));
const size = fc.record({columns: fc.integer({min: 1, max: 45}), rows: fc.integer({min: 1, max: 12})});

const args = fc.tuple(
	fc.subarray([['-e', 'x'], ['-M'], ['-m', 'Title 東\nmore'], ['-s', '#'], ['-x', '9'], ['-is'], ['-N'], ['--narrow'], ['--literal']]),
	fc.constantFrom([], ['-n', '1'], ['-n', '3'], ['-n', '0']),
	fc.constantFrom('-d', '-t', '-t 3 -w -g', '-l', '-l -hbar', '-c', '-c -w -g -Cr'),
).map(([common, height, mode]) => [...common.flat(), ...height, ...mode.split(' '), '-T']);

const keys = [
	...'hjklJKHL<>/="abx12nNsStTZcrCRmU? ', 'Left', 'Right', 'Up', 'Down', 'Home', 'End', 'C-k', 'C-j', 'Tab', 'BS', 'BS', 'A-t', 'F1', 'S-Right', 'Esc', 'Esc', 'Esc',
];

const event = fc.oneof(
	{weight: 8, arbitrary: fc.constantFrom(...keys).map(key => ({type: 'key', key}))},
	{weight: 1, arbitrary: size.map(value => ({type: 'resize', size: value}))},
	{weight: 3, arbitrary: fc.record({type: fc.constant('mouse'), button: fc.constantFrom(1, 1, 3, 'wheelUp', 'wheelDown'), control: fc.boolean(), x: fc.nat(45), y: fc.nat(9)})},
);

function findFault(menu) {
	const {list: {shown: words}, cursor: {place: cursor, top, shift}, screen: {layout, height, size: {columns, rows}}} = menu.state;
	const line = layout.lines.of(cursor);
	const frame = menu.frame();
	const hasWords = words.nextSelectable(0) !== undefined;
	return Object.entries({
		'the cursor is on no selectable word': hasWords && (cursor < 0 || !words.isSelectable(cursor)),
		'the cursor is above or below the window': hasWords && (line < top || line >= top + height),
		'the cursor is off to the side': hasWords && columns > 4 && !placeLine(layout, line, shift).words.some(placed => placed.place === cursor),
		'a row is too wide': frame.rows.some(runs => widthOf(runs.map(run => run.text).join('')) > columns),
		'there are too many rows': frame.rows.length > rows,
	}).find(([, holds]) => holds)?.[0];
}

test('after any events at any size, the cursor is on a selectable word in sight and the frame fits', t => {
	check(t, fc.property(input, args, size, fc.array(event, {maxLength: 40, size: 'max'}), (text, line, startSize, events) => {
		const menu = open(text, line, startSize);
		for (const next of [{type: 'time', now: 0}, ...events]) {
			menu.wait(400).send(next);
			menu.catchUp();
			const fault = findFault(menu);
			if (fault) {
				throw new Error(`${fault}:\n${menu.screen.join('\n')}`);
			}
		}
	}), 1200);
});
