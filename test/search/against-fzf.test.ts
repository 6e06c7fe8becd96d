// Seeded random lists, queries and options, for which `--filter` must print exactly what the real fzf prints.
import {spawn} from 'node:child_process';
import {readdirSync} from 'node:fs';
import {buffer} from 'node:stream/consumers';
import test from 'ava';
import fc from 'fast-check';
import {bundledPlugins} from '../../src/bundled.js';
import {runSelection} from '../../src/stage/select.js';
import {project} from '../harness/folder.js';
import {checkAsync, textOf} from '../harness/properties.js';
import {realFzf as fzf} from '../harness/real-fzf.js';

const testIfFzf = fzf ? test : test.skip;

const flags = {
	case: value => ({smart: '--smart-case', ignore: '-i', respect: '+i'})[value],
	accents: () => '--literal',
	extended: () => '+x',
	sort: () => '+s',
};

function argumentOf([key, value]) {
	const name = `--${key.replace(/[A-Z]/, capital => `-${capital.toLowerCase()}`)}`;
	return flags[key]?.(value) ?? (value === true ? name : `${name}=${value}`);
}

async function theirs(input, query, {scheme = 'default', ...options}) {
	const args = [`--scheme=${scheme}`, ...Object.entries(options).map(entry => argumentOf(entry)), `--filter=${query}`];
	const child = spawn(fzf, args, {env: {PATH: process.env.PATH}});
	child.stdin.on('error', () => {}).end(input);
	return String(await buffer(child.stdout));
}

async function ours(input, filter, options) {
	const asFzf = {verbatim: true, accents: 'fold', ...(options.scheme ?? 'default') === 'default' && {tiebreak: ['length']}};
	const source = {bytes: () => [Buffer.from(input)]};
	const result = await runSelection({options: {...asFzf, ...options, filter}, source, bundle: bundledPlugins, environment: process.env});
	return result.output();
}

async function agrees(lines, query, given) {
	const input = lines.map(line => `${line}\n`).join('');
	// Under --filter, fzf cannot join --no-sort to --tac or --tail. Its --tail also loses words to --header-lines.
	const options = {...given, ...given.sort === false && {tac: undefined, tail: undefined}, ...given.headerLines && {tail: undefined}};
	const defined = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
	const [expected, actual] = await Promise.all([theirs(input, query, defined), ours(input, query, defined)]);
	if (actual !== expected) {
		throw new Error(`fzf printed ${JSON.stringify(expected).slice(0, 600)}\nand tsmenu  ${JSON.stringify(actual).slice(0, 600)}`);
	}
}

const sometimes = (arbitrary, oneIn = 4) => fc.oneof({weight: oneIn - 1, arbitrary: fc.constant(undefined)}, {weight: 1, arbitrary});
const now = (...values) => sometimes(fc.constantFrom(...values));
const ordering = {
	scheme: now('path', 'history'),
	tiebreak: sometimes(fc.shuffledSubarray(['length', 'chunk', 'pathname', 'begin', 'end'], {maxLength: 3}).map(names => [...names, 'index']), 2),
	case: now('smart', 'ignore', 'respect'),
	accents: now('respect'),
	exact: sometimes(fc.constant(true), 6),
	extended: sometimes(fc.constant(false), 8),
	algo: now('v1'),
	sort: sometimes(fc.constant(false), 10),
	tac: now(true),
	tail: sometimes(fc.constantFrom(1, 7, 30), 10),
};

const listOf = (pieces, length) => fc.array(textOf(pieces, length), {minLength: 1, maxLength: 60, size: 'max'});

function queryOf(letters) {
	const term = fc.tuple(fc.constantFrom('', '', '', '', '', '', '\'', '\'', '^', '!', '!\'', '!^', '| '), textOf(letters, 3), fc.constantFrom('', '', '', '', '', '$', '\''));
	return fc.array(term, {minLength: 1, maxLength: 2}).map(terms => terms.map(parts => parts.join('')).join(' '));
}

const compare = (t, lines, query, options, runs) => checkAsync(t, fc.asyncProperty(lines, query, fc.record(options), agrees), runs);

testIfFzf('scores, tie-breaks and order', async t => {
	await compare(t, listOf([...'aaaabbbbcAB12//__  -.,\\\t\r', 'ab', 'xxxxxxxxxxx'], 16), queryOf([...'aaaabbbbcAB1/_.', 'ab', '\\ ']), ordering, 1000);
});

testIfFzf('operators in any order', async t => {
	await compare(t, listOf([...'aabb \'^$!|\\'], 6), textOf([...'aab   \'\'^$!||\\'], 9), ordering, 400);
});

testIfFzf('letters beyond ASCII', async t => {
	const letters = [...'aeeioAEéÉèøØßİıǅǆⅧⅷΣσςжЖ東😀ａＡẤấĀā٣'];
	await compare(t, listOf([...letters, ...'//  \u00A0\u3000\u0085\uFEFF\u0301—'], 14), queryOf(letters), ordering, 500);
});

testIfFzf('every character folds as it does there', async t => {
	const codes = [[0xA0, 0x24FF], [0x2C60, 0x2C7F], [0xFF00, 0xFF70]]
		.flatMap(([first, last]) => Array.from({length: last - first + 1}, (_, offset) => first + offset));
	for (const query of 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.1') {
		await t.notThrowsAsync(agrees(codes.map(code => String.fromCodePoint(code)), query, {case: query < 'n' ? 'smart' : 'respect'}));
	}
});

const ranges = fc.array(fc.constantFrom('1', '2', '3', '-1', '-2', '2..', '..2', '2..3', '..', '1..', '..-2', '-2..', '3..2', '2..-2', '9', '-9..'), {minLength: 1, maxLength: 3}).map(String);
const format = fc.oneof(ranges, fc.tuple(ranges, fc.constantFrom('', ' ', ':', 'a{n}', '{0}{x}'), ranges).map(([one, between, other]) => `{${one}}${between}{${other}}${between}`));
const fields = {
	...ordering,
	delimiter: sometimes(fc.constantFrom(':', ':', '::', '\\t', ' ', '[:,]', ':+', '\\s+', ':|, ?', 'a*', '^a', '(', '[:', '.', '', 'é'), 2),
	nth: sometimes(ranges, 2),
	withNth: sometimes(format, 3),
	acceptNth: sometimes(format, 3),
	headerLines: sometimes(fc.constantFrom(1, 3), 6),
};

testIfFzf('fields', async t => {
	await compare(t, listOf([...'aaabbbB:::,.  \t/(é😀'], 14), queryOf([...'aaabbb:é']), fields, 800);
});

testIfFzf('escape sequences', async t => {
	const sequences = ['[1m', '[31m', '[0m', '[m', '[38:5:1m', '[K', '[?25l', '(B', ']8;;a:b\u001B\\', ']0;a b\u0007', '[1 q', 'a', ''].map(rest => `\u001B${rest}`);
	const lines = listOf([...'aaaabbbb:::   é\b\u000E', ...sequences], 12);
	await compare(t, lines, queryOf([...'aaabbbm:']), {...fields, ansi: fc.constantFrom(true, true, true, undefined)}, 400);
});

testIfFzf('real paths, and lines too long to weigh', async t => {
	const paths = readdirSync(`${project}/node_modules/eslint`, {recursive: true}).sort();
	const long = [20_000, 34_133, 34_134, 60_000].flatMap(length => ['a-l-i lib/', 'lxixb '].map(start => `${start}li_b`.padEnd(length, 'x')));
	for (const query of ['lib', 'nounusedvars', 'rules semi', '.js$ | .ts$ api', 'rules !no- quote', '\'config flat', 'README', 'cpa', 'x']) {
		for (const scheme of ['default', 'path', 'history']) {
			await t.notThrowsAsync(agrees([...paths, ...long], query, {scheme}));
		}
	}
});
