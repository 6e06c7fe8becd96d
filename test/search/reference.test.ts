// Each fast path against a plain way of doing the same.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {viewOf} from '../../src/search/ranking.js';
import {open, read, rowsOf, selectorOf} from '../harness/menu.js';
import {check, cut, textOf} from '../harness/properties.js';

const classOf = character => [/\s/, /[/,:;|]/, /[a-z]/, /[A-Z]/, /\d/, /\p{L}/u, /./su].findIndex(pattern => pattern.test(character));
const [white, delimiter, small, capital, digit, , sign] = [0, 1, 2, 3, 4, 5, 6];

function bonusAt(text, at) {
	const [before, own] = [at === 0 ? white : classOf(text[at - 1]), classOf(text[at])];
	const outside = {[white]: 10, [delimiter]: 9, [sign]: 8};
	if (!(own in outside)) {
		return outside[before] ?? ((before === small && own === capital) || (before !== digit && own === digit) ? 7 : 0);
	}

	return own === white ? 10 : 8;
}

/** The full table: for each letter and each place, the best match that has the letter there. */
function scoreTerm(term, text, {exact, start, end}) {
	const bare = text.normalize('NFD').replaceAll(/\p{M}/gu, '');
	const seen = term.includes('é') ? text : bare;
	const compared = term === term.toLowerCase() ? seen.toLowerCase() : seen;
	let row = [];
	for (const [letter, wanted] of [...term].entries()) {
		const above = row;
		row = [...compared].map((character, at) => {
			const bonus = bonusAt(bare, at);
			const ways = letter === 0
				? [{score: 2 * bonus, run: bonus}].filter(() => !start || at === text.length - text.trimStart().length)
				: above.slice(0, at).flatMap((before, from) => {
						const run = bonus >= 8 ? Math.max(bonus, before?.run) : before?.run;
						const afterGap = before && !exact ? [{score: before.score - 1 - (at - from) + bonus, run: bonus}] : [];
						return before && from === at - 1 ? [{score: before.score + Math.max(bonus, run, 4), run}] : afterGap;
					});
			const best = character === wanted ? ways.reduce((winner, way) => (way.score >= (winner?.score ?? -Infinity) ? way : winner), undefined) : undefined;
			return best && {score: best.score + 16, run: best.run};
		});
	}

	return Math.max(...row.map((way, at) => (way && (!end || at === text.trimEnd().length - 1) ? way.score : -Infinity)), -Infinity);
}

function plainRanking(words, terms) {
	const scoreOf = word => terms.reduce((total, {lead, text, end}) => {
		const score = scoreTerm(text, word.normalize('NFC'), {exact: lead !== '' || end, start: lead === '^', end});
		return total + (lead === '!' ? (score === -Infinity ? 0 : -Infinity) : score);
	}, 0);
	const lengthOf = word => (terms.every(({lead}) => lead === '!') ? 0 : word.normalize('NFC').length);
	return words.map((word, index) => ({index, score: scoreOf(word), length: lengthOf(word)}))
		.filter(({score}) => score > -Infinity)
		.sort((a, b) => b.score - a.score || a.length - b.length)
		.map(({index}) => index);
}

const word = textOf([...'aabbAB1/_ éÉ東', 'e', 'e\u0301'], 9).filter(text => text.trim() !== '');
const term = fc.record({lead: fc.constantFrom('', '', '', '\'', '^', '!'), text: textOf([...'aabA1/eé東'], 3).filter(Boolean), end: fc.constantFrom(false, false, true)})
	.filter(({lead, end}) => !(lead === '\'' && end));
const written = terms => terms.map(({lead, text, end}) => lead + text + (end ? '$' : '')).join(' ');

test('ranking agrees with a plain matcher, whatever was asked before and however it is sliced', t => {
	const selector = selectorOf('--narrow');
	const about = length => fc.array(word, {minLength: length, maxLength: length + 40});
	const words = fc.oneof({weight: 9, arbitrary: about(20)}, {weight: 1, arbitrary: about(1500)});
	check(t, fc.property(words, fc.array(term, {minLength: 1, maxLength: 2}), fc.integer({min: 1, max: 700}), (texts, terms, slice) => {
		const ranker = selector.rankerFor(read(`${texts.join('\n')}\n`, selector.settings));
		const query = written(terms);
		for (let length = 1; length < query.length; length++) {
			ranker.advance(query.slice(0, length), slice);
		}

		let ranking;
		while (!ranking?.isComplete) {
			ranking = ranker.advance(query, slice);
		}

		const view = viewOf(ranking);
		assert.deepEqual(Array.from({length: view.count}, (_, place) => view.indexAt(place)), plainRanking(texts, terms));
	}), 250);
});

test('the searches on bytes agree with their `match`', t => {
	const words = fc.array(textOf([...'aabB1-é\\', '\\u09'], 6).filter(text => /\w/.test(text)).map(text => `x${text}`), {minLength: 1, maxLength: 20});
	check(t, fc.property(words, fc.constantFrom('=', '"', '~'), textOf([...'xabB1ét'], 3).filter(Boolean), (texts, key, typed) => {
		const {state: {list: {shown: view}, search: {method, query, matches}}} = open(texts.join(' '), '-Q').press(key + typed);
		const scores = Array.from({length: view.count}, (_, place) => method.match(query, view.shown(place))?.score ?? -Infinity);
		fc.pre(matches.places.length > 0);
		t.deepEqual([...matches.places], [...scores.keys()].filter(place => scores[place] > -Infinity));
		t.is(matches.best, scores.indexOf(Math.max(...scores)));
		t.is(query === typed, scores.some((_, place) => method.match(typed, view.shown(place))));
	}), 500);
});

test('characters that arrive together act as they would one by one', t => {
	check(t, fc.property(fc.constantFrom('=', '"', '~'), textOf([...'abz'], 4), (key, typed) => {
		const [together, singly] = [0, 1].map(() => open('ab a-b bab aab abb').press(key));
		together.send({type: 'typing', characters: [...typed]});
		fc.pre(typed !== '');
		t.deepEqual([together.styled, together.state.screen.bells], [singly.press(typed).styled, singly.state.screen.bells]);
	}));
});

test('reading in runs gives the words that reading one by one does', t => {
	const args = fc.constantFrom('-d', '-c', '-t -L ,', '-W ,\\u0a', '--literal', '--literal --ansi');
	check(t, fc.property(textOf([...'aab  \n\n,"\\é\t', '\u001B[1m'], 40), args, fc.array(fc.nat(), {maxLength: 3}), (text, line, places) => {
		// A level that matches nothing makes every word take the slow way.
		t.deepEqual(rowsOf(cut(Buffer.from(text), places), line), rowsOf(text, `-1 never ${line}`));
	}), 1000);
});
