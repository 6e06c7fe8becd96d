import test from 'ava';
import fc from 'fast-check';
import Fuse from 'fuse.js';
import typo from '../../plugins/typo.js';
import {check, textOf} from '../harness/properties.js';

const run = (start, length) => Array.from({length}, (_, offset) => start + offset);

/** The rule, with fuse.js shown the whole of every text. */
function reference(typed, text) {
	const [query, lower] = [typed.toLowerCase(), text.toLowerCase()];
	const scored = (mistakes, positions) => ({score: -mistakes - (text.length / 1e6), positions});
	const letters = [...query];
	const swaps = query.length < 3 ? [] : run(0, letters.length - 1).map(at => letters.with(at, letters[at + 1]).with(at + 1, letters[at]).join(''));
	const spelling = [query, ...swaps].find(candidate => lower.includes(candidate));
	if (spelling !== undefined) {
		return scored(spelling === query ? 0 : 0.9, run(lower.indexOf(spelling), spelling.length));
	}

	const threshold = ((query.length < 3 ? 0 : Math.max(1, Math.floor(query.length / 4))) + 0.01) / query.length;
	const {isMatch, score, indices} = Fuse.match(query, text, {includeMatches: true, ignoreLocation: true, ignoreDiacritics: true, threshold});
	const positions = indices?.flatMap(([first, last]) => (last > first ? run(first, last - first + 1) : []));
	return isMatch ? scored(Math.max(0.5, score * query.length), positions) : undefined;
}

/** A query, and texts that hold it with some letters changed, dropped or added. */
function nearMisses(letters, longest) {
	const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), textOf(letters, 1)), {maxLength: 2 + Math.floor(longest / 3), size: 'max'});
	const edited = (query, changes) => changes.reduce((text, [at, dropped, added]) => text.toSpliced(at % (text.length + 1), dropped, added), [...query]).join('');
	return fc.tuple(textOf(letters, longest), fc.array(fc.tuple(textOf(letters, 8), edits, textOf(letters, 8)), {minLength: 8}))
		.map(([query, texts]) => ({query, texts: texts.map(([before, changes, after]) => before + edited(query, changes) + after)}));
}

const [{match}] = typo().searches;

for (const [title, letters, longest] of [
	['few letters, which match in many places', 'abA/', 10],
	['many letters', 'abcdefgXYZ_/. 1[{@`', 12],
	['queries around the 32 letters that fuse.js takes at once', 'abcdE', 40],
	['accents and other scripts', 'abeseabséÉßøİ\u0301я한😀', 8],
]) {
	test(`typo gives the scores and positions of unfiltered fuse.js: ${title}`, t => {
		check(t, fc.property(nearMisses([...letters], longest), ({query, texts}) => {
			for (const text of texts) {
				t.deepEqual(match(query, text), reference(query, text), `${query} in ${text}`);
			}
		}));
	});
}

test.serial('typo shows fuse.js no word that is far off, and no stretch twice', t => {
	const original = Fuse.match;
	const seen = [];
	Fuse.match = (query, text, options) => seen.push(text) && original(query, text, options);
	t.teardown(() => {
		Fuse.match = original;
	});
	t.deepEqual(['lib/parser.ts', 'src/service.ts', 'test/a/Service.js'].map(text => match('servce', text)?.positions[0]), [undefined, 4, 7]);
	t.deepEqual(seen, ['service']);
});
