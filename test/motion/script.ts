// Random scripts of what can happen to a menu.
import fc from 'fast-check';

const letters = [...'abc'];
const longer = starts => starts.flatMap(start => letters.map(letter => start + letter));
const allNames = [...letters, ...longer(letters), ...longer(longer(letters))];

export const names = (minLength = 0) => fc.shuffledSubarray(allNames, {minLength});

export const wordsOf = (some, list) => some.map(name => `${name} ${list}`);

/** `meanwhile` is the input that comes if the key waits for some. */
const key = (weight, ...keys) => ({weight, arbitrary: fc.record({type: fc.constant('key'), key: fc.constantFrom(...keys), meanwhile: names()})});

const step = fc.oneof(
	key(3, ...letters, '<BS>', '<BS>', '<BS>'),
	key(6, '<Down>', '<Down>', '<Up>'),
	key(4, '<Tab>', '<C-x>'),
	key(2, '<C-r>', '<C-r>', '<C-s>'),
	{weight: 3, arbitrary: fc.record({type: fc.constant('give'), names: names()})},
	{weight: 2, arbitrary: fc.record({type: fc.constant('end'), names: names()})},
	{weight: 3, arbitrary: fc.constant({type: 'slice'})},
	{weight: 1, arbitrary: fc.record({type: fc.constant('resize'), columns: fc.integer({min: 50, max: 100})})},
);

export const scriptOf = maxLength => fc.array(step, {maxLength, size: 'max'});
