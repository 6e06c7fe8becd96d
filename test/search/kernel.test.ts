import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import {batchScorerFor} from '../../src/search/batch.js';
import {rankingMethod} from '../../src/search/rules.js';
import {kernelSize} from '../../src/words/store/text-column.js';
import {read, settingsOf, setupOf} from '../harness/menu.js';
import {check, textOf} from '../harness/properties.js';
import {sh} from '../harness/shell.js';

const filler = `${'-'.repeat(kernelSize)}\n`;
const everyAscii = Array.from({length: 128}, (_, code) => String.fromCharCode(code)).filter(character => character !== '\r');

test('a long piece gives the words, places and letters that short ones do', t => {
	const input = textOf([...everyAscii, ...'\n\n\n\n\n\n\né東', '\u001B[1m', 'x'.repeat(15), 'Q'.repeat(40)], 200);
	const letterBits = Array.from({length: 30}, (_, bit) => 1 << bit);
	const all = list => ({
		words: Array.from({length: list.count}, (_, index) => [list.word(index), list.isPlain(index)]),
		byLetter: letterBits.map(letters => list.sieve(letters, {from: 0, to: list.count}, new Uint32Array(list.count))),
		longest: list.longest,
	});
	check(t, fc.property(input, fc.constantFrom('--literal', '--literal --ansi', '--verbatim', '--read0'), (text, args) => {
		const [settings, bytes] = [settingsOf(args), Buffer.from(`${'-\n\0'.repeat(kernelSize / 300)}${'\n'.repeat(9)}${text}${filler}${text}`)];
		const pieces = [bytes.subarray(0, bytes.indexOf(filler) + 9000), bytes.subarray(bytes.indexOf(filler) + 9000)];
		assert.deepEqual(all(read([bytes], settings)), all(read(pieces, settings)));
	}), 300);
});

test('the kernel decides ordinary words itself, and gives up on none that beats the floor', t => {
	const word = textOf([...'aabbAB1/_ é', 'ab', '.'.repeat(61)], 14).map(text => `b${text}`);
	const query = fc.array(fc.tuple(fc.constantFrom('', '', '', '\'', '!', '| '), textOf([...'aabB/'], 3).filter(Boolean)), {minLength: 1, maxLength: 2});
	const setup = setupOf('--narrow');
	check(t, fc.property(fc.array(word, {minLength: 30, maxLength: 60}), query, fc.nat(), (words, terms, chosen) => {
		const text = `b${terms.map(parts => parts.join('')).join(' ')}`;
		const list = read(filler + words.join('\n'), setup.settings);
		const {subject, rules} = setup.rankerFor(list);
		const method = rankingMethod(subject.search, rules);
		const matches = words.map(each => method.match(text, each));
		const {score: floor = -Infinity, tie: toBeat = Infinity} = matches[chosen % words.length] ?? {};
		const {scores, ties} = batchScorerFor({...method, match: assert.fail}, list, text)(Uint32Array.from(words, (_, at) => at + 1), floor, toBeat);
		const standing = (score, tie) => (score > floor || (score === floor && tie <= toBeat) ? [score, tie] : 'loses');
		const expected = matches.map(match => Boolean(match) && standing(match.score, match.tie));
		assert.deepEqual(words.map((_, at) => scores[at] > -Infinity && standing(scores[at], ties[at])), expected);
	}), 1000);
});

test('many picks come out byte for byte, long ones too', async t => {
	const lines = [...Array.from({length: 5000}, (_, number) => `a ${number} \xFF\t${'x'.repeat(number % 70)}`), `a${'y'.repeat(5_000_000)}`, 'a last'];
	const input = Buffer.from(`${lines.join('\n')}\n`, 'latin1');
	t.true((await sh('tsmenu --no-sort --filter a', {input})).bytes.equals(input));
});

test('without WebAssembly the answer is the same', async t => {
	const script = 'seq 20000 >in; tsmenu --filter "1 99" <in >with; NODE_OPTIONS="-r ./off.cjs" tsmenu --filter "1 99" <in | cmp - with && wc -l <with';
	const {status, stdout} = await sh(script, {files: {'off.cjs': 'delete globalThis.WebAssembly;'}});
	t.deepEqual([status, Number(stdout) > 100], [0, true]);
});

test('endless blank lines meet the limit', async t => {
	t.like(await sh('yes "" | tsmenu -lim b:50000000 --filter a'), {status: 1, stderr: 'tsmenu: the input is over the size limit of 50000000 bytes; raise it with -lim b:N\n'});
});
