// Each fast path against a plain way of doing the same.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {Matcher} from '../../src/search/ranked/matcher.js';
import {ranked} from '../../src/search/ranked/method.js';
import {defaultMatchRules, schemeNames, tiebreakNames} from '../../src/search/ranked/rules.js';
import {Scheme} from '../../src/search/ranked/scoring.js';
import {Ranker} from '../../src/search/ranker.js';
import {viewOf} from '../../src/search/ranking.js';
import {open, read, rowsOf, setupOf} from '../harness/menu.js';
import {check, cut, textOf} from '../harness/properties.js';

function plainRanking(words, query, rules) {
	const matcher = new Matcher(query, rules, new Scheme(rules.scheme));
	return words.map((word, index) => ({index, match: matcher.match(word)}))
		.filter(({match}) => match)
		.sort((a, b) => b.match.score - a.match.score || a.match.tie - b.match.tie)
		.map(({index}) => index);
}

const word = textOf([...'aaabbbAB1//_  \téÉ東😀ⓐⒶ', 'e', 'e\u0301', 'xxxxxxxxxxxx'], 12).filter(text => text.trim() !== '');
const term = fc.tuple(fc.constantFrom('', '', '', '', '\'', '^', '!', '| '), textOf([...'aaabbA1/_eé東ⓐ', '\\ '], 4), fc.constantFrom('', '', '', '', '$', '\''));
const anyQuery = fc.array(term, {minLength: 1, maxLength: 3}).map(terms => terms.map(parts => parts.join('')).join(' '));
const anyRules = fc.record({
	scheme: fc.constantFrom(...schemeNames),
	tiebreak: fc.shuffledSubarray([...tiebreakNames], {maxLength: 3}),
	case: fc.constantFrom('smart', 'ignore', 'respect'),
	accents: fc.constantFrom('smart', 'fold', 'respect'),
	exact: fc.boolean(),
	extended: fc.boolean(),
	algo: fc.constantFrom('v1', 'v2'),
}, {requiredKeys: []}).map(rules => ({...defaultMatchRules, ...rules}));

test('ranking agrees with the plain matcher, whatever was asked before and however it is sliced', t => {
	const {settings, hooks} = setupOf('--narrow');
	const about = length => fc.array(word, {minLength: length, maxLength: length + 40});
	const words = fc.oneof({weight: 9, arbitrary: about(20)}, {weight: 1, arbitrary: about(1500)});
	check(t, fc.property(words, anyQuery, fc.oneof(fc.constant(defaultMatchRules), anyRules), fc.integer({min: 1, max: 700}), (texts, query, rules, slice) => {
		const ranker = new Ranker(read(`${texts.join('\n')}\n`, settings), ranked(hooks.searches.at(-1), rules), false);
		for (let length = 1; length < query.length; length++) {
			ranker.advance(query.slice(0, length), slice);
		}

		let ranking;
		while (!ranking?.isComplete) {
			ranking = ranker.advance(query, slice);
		}

		const view = viewOf(ranking);
		assert.deepEqual(Array.from({length: view.count}, (_, place) => view.indexAt(place)), plainRanking(texts, query, rules));
	}), 1000);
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
