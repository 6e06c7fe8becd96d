import test from 'ava';
import fc from 'fast-check';
import {WordReader} from '../../src/words/reader.js';
import {lettersIn} from '../../src/words/store/letters.js';
import {settingsOf} from '../harness/menu.js';
import {check, resultOrRefusal, textOf} from '../harness/properties.js';

const text = textOf(['a', 'Z', '1', '0', '.', ',', '-', ' ', '\t', '\n', '\u007F', 'é', '日', '😀', '\u200B', '\uDCE9', '\uD83D'], 3);
const cell = fc.oneof(text, textOf(['1', '.', '/'], 3));
const entry = fc.record({
	text,
	label: fc.oneof({arbitrary: fc.array(cell, {maxLength: 3}), weight: 8}, {arbitrary: fc.option(text, {nil: undefined}), weight: 1}),
	keywords: fc.option(text, {nil: undefined, freq: 2}),
	endsRow: fc.nat(9).map(number => number === 0),
});

/** The words with this letter, among those that the sieve lets through. */
function sieved(words, letter) {
	const kept = new Uint32Array(words.count + 1);
	const count = words.sieve(lettersIn(letter), {from: 0, to: words.count}, kept);
	return [...kept.subarray(0, count)].filter(index => words.searched(index).normalize('NFD').toLowerCase().includes(letter));
}

function read(rules, batches) {
	const reader = new WordReader(rules);
	for (const entries of batches) {
		reader.pushBatch({entries});
	}

	reader.end();
	const {words} = reader;
	const facts = ['word', 'shown', 'searched', 'printed', 'width', 'isPlain', 'hasCells', 'hasKeywords', 'isSelectable'];
	return JSON.stringify([
		Array.from({length: words.count}, (_, index) => [words.rows.of(index), ...facts.map(fact => words[fact](index))]),
		words.labels.widths.map((width, column) => [width, words.labels.isNumeric(column)]),
		words.longest,
		['a', 'z', 'e', '1'].map(letter => sieved(words, letter)),
		words.headerLines.sources,
	]);
}

/** A rule that changes nothing, but has to see each word. */
const oneByOne = rules => ({...rules, firstInRow: {test: () => false}});

test('records that are added together are as those added one by one', t => {
	const {words: usual} = settingsOf('--literal');
	const limited = [{wordLength: 7}, {words: 9}].map(limit => ({limits: {...usual.limits, ...limit}}));
	const variants = [{}, {headerLines: 1}, {display: {...usual.display, utf8: false}}, ...limited];
	check(t, fc.property(fc.array(fc.array(entry, {maxLength: 8}), {maxLength: 3}), fc.constantFrom(...variants), (batches, variant) => {
		const rules = {...usual, ...variant};
		return resultOrRefusal(() => read(rules, batches)) === resultOrRefusal(() => read(oneByOne(rules), batches));
	}), 1500);
});

test('a batch may have any number of records, of any size', t => {
	const {words: rules} = settingsOf('--literal');
	const entries = Array.from({length: 2500}, (_, place) => ({text: `${place}`.repeat(place % 1100 === 0 ? 100_000 : 1), label: [`${place}`, 'x'.repeat(place % 70)]}));
	t.is(read(rules, [entries]), read(oneByOne(rules), [entries]));
});
