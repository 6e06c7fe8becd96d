import test from 'ava';
import fc from 'fast-check';
import {nameOf, spellingsOf} from '../../src/cli/smenu/flag.js';
import {allTopics, flagsIn} from '../../src/cli/smenu/flags/topics.js';
import {parseLine} from '../../src/cli/smenu/parse.js';
import {liftErrorFlags} from '../../src/cli/smenu/uses.js';
import {optionsOf, settingsOf} from '../harness/menu.js';
import {check, resultOrRefusal, textOf} from '../harness/properties.js';

const allFlags = flagsIn(allTopics());

function readAs(line) {
	const {uses, file} = parseLine(line.split(' '));
	return [...uses.map(({option, values}) => [nameOf(option), ...values].join(' ')), ...file === undefined ? [] : [`<${file}`]].join(' ');
}

for (const [typed, expected] of [
	['-n5 -N. -ai:6', '-n 5 -N . -a i:6'],
	['-Mdk', '-M -d -k'],
	['-cd -Cr1', '-c -d -C r1'],
	['-c -all/13/', '-c -al l/13/'],
	['-all/13/', '-a ll/13/'],
	['-inb -spb -isb -sbx', '-i b -s b -is -b -sb x'],
	['-c -version', '-c -v -e rsion'],
	['-T -number', '-T -n umber'],
	['-m-x -s \\-y', '-m -x -s -y'],
	['-T -c -p', '-T -c -p'],
	['-d -c -d', '-d -c -d'],
	['-c -nm -dc 200', '-c -nm -dc 200'],
	['-D w:2 -N', '-D w:2 -N'],
	['-T list', '-T list'],
	['-n 2 list', '-n 2 <list'],
	['-T -- -list', '-T <-list'],
	['-m - -', '-m - <-'],
	['-m {x} -i o{2}', '-m {x} -i o{2}'],
	['-m  list', '-m  <list'],
	['--lines=2 --title x --col', '-n 2 -m x -c'],
	['-long_help -zap_glyphs x -no-scroll_bar', '-H -z x -q'],
]) {
	test(`${typed} is read as ${expected}`, t => {
		t.is(readAs(typed), expected);
	});
}

for (const [line, status, message] of [
	['a b', 1, /only one file/],
	['-n x', 1, /-n takes a number of lines, not 'x'/],
	['-t 0', 1, /from 1/],
	['-a c:1 c:2', 1, /once/],
	['-x word 5', 1, /a word and a delay/],
	['-f 1.5', 1, /whole seconds/],
	['-br 1', 1, /two buttons/],
	['-N -D w:6', 1, /1 to 5 after w:/],
	['-N -D m:x', 1, /yes or no/],
	['-c -g 東', 1, /one column wide/],
	['-s #x', 1, /takes a number/],
	['-N -c -D w:2', 3, /-D needs -N/],
	['-m -- x', 4, /-m needs TEXT/],
	['-n -3', 4, /-3 needs/],
	['-d -restore', 5, /twice/],
	['-V -y', 6, /unknown option -y/],
	['-T -c -p -w', 6, /-w is valid only after -t or -c/],
	['-T -N -p', 6, /only after -T or -P/],
	['--dM', 6, /unknown option --dM/],
	['--titel', 6, /did you mean --title\?/],
	['--center=1', 6, /takes no argument/],
	['-l -t', 7, /cannot be used together/],
	['-P -T', 7, /cannot be used together/],
	['-u -h', 7, /cannot be used together/],
	['-X 1 -x 1', 7, /cannot be used together/],
	['-nm -br 1 2', 7, /cannot be used together/],
	['-1 a b c', 12, /takes only/],
	['list -d', 14, /must be last/],
	['list --', 14, /must be last/],
]) {
	test(`${line} gives status ${status}`, t => {
		t.is(t.throws(() => settingsOf(line), {message}).status, status);
	});
}

test('the last of a nested option wins', t => {
	t.like(optionsOf('-m a -c -m b -T -l -P'), {title: 'b', layout: 'lines', pin: true});
});

test('the delay of a timeout is its first five digits', t => {
	t.deepEqual(['-x 2.9', '-x q a b 123456', '-X w \\u41 5'].map(line => optionsOf(line).timeout), [
		{action: 'current', seconds: 2, word: undefined, hidden: false},
		{action: 'quit', seconds: 12_345, word: undefined, hidden: false},
		{action: 'word', seconds: 5, word: 'A', hidden: true},
	]);
});

test('a bad limit or double click delay is only a warning', t => {
	const warnings = [];
	t.deepEqual(optionsOf('-lim x:1 w:5 -dc x', message => warnings.push(message)), {limits: {words: 5}});
	t.is(warnings.length, 2);
});

test('the options about errors may stand before an argument', t => {
	t.deepEqual(liftErrorFlags(['-m', '-usage_on_error', 'x', '--', '-usage_on_error']).rest, ['-m', 'x', '--', '-usage_on_error']);
});

test('no spelling is in the table twice', t => {
	const spellings = allFlags.flatMap(option => spellingsOf(option));
	t.is(new Set(spellings).size, spellings.length);
});

test('any command line gives settings or a refusal', t => {
	const spelling = fc.constantFrom(...allFlags.flatMap(option => spellingsOf(option)));
	const value = textOf([...'01-/:,\\(.é#=aelw ', 'u41', 'c:', '/a/b/', 'constructor', '__proto__'], 4);
	const word = fc.oneof(spelling, value, fc.tuple(spelling, value).map(parts => parts.join('')), fc.constantFrom('-c', '-N', '--'));
	check(t, fc.property(fc.array(word, {maxLength: 5}), words => {
		resultOrRefusal(() => settingsOf(words));
	}), 5000);
});
