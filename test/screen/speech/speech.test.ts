import test from 'ava';
import fc from 'fast-check';
import {parseKeys} from '../../../src/menu/keys/names.js';
import {mergeOptions} from '../../../src/options/options.js';
import {narratorOf} from '../../../src/stage/narrator.js';
import {pasteFinder} from '../../../src/stage/plain-terminal.js';
import {Setup} from '../../../src/stage/setup.js';
import {drive} from '../../../src/testing.js';
import {WordReader} from '../../../src/words/reader.js';
import {optionsOf, TestMenu} from '../../harness/menu.js';

/** A menu and its narrator, with a clock that moves only when it is told to. Each method gives what is said. */
function listen(input, args = '', {isOpen = false, options = {}} = {}) {
	const surroundings = {locale: {utf8: true, collates: false}, palette: {colors: 0, toggles: 0}};
	const setup = new Setup(mergeOptions(options, optionsOf(args), {accessible: true}), surroundings);
	const reader = new WordReader(setup.settings.words);
	reader.push(Buffer.from(input));
	if (!isOpen) {
		reader.end();
	}

	const menu = new TestMenu(setup, setup.rankerFor(reader.words), {columns: 80, rows: 24});
	const narrator = narratorOf(menu);
	const after = change => {
		change();
		menu.catchUp();
		return narrator({state: menu.state, bells: menu.times('ring'), repaints: menu.times('repaint'), isPreviewStale: false, isLive: true}).lines;
	};

	const wait = milliseconds => after(() => menu.wait(milliseconds));
	const type = notation => after(() => menu.press(notation));
	return {
		menu, after, wait, type,
		opening: wait(isOpen ? 400 : 0),
		press: notation => [...type(notation), ...wait(400)],
		add: text => after(() => reader.push(Buffer.from(text))),
		end: () => after(() => reader.end()),
	};
}

const animals = 'ant\nbee\ncow\n';

test('it opens with the title, the count, the keys and the word', t => {
	t.deepEqual(listen(animals, ['-m', '\\[b]Which?']).opening, ['Which?', '3 choices', 'Down next, / searches, Enter picks, q quits, ? help', 'ant, 1 of 3']);
	t.deepEqual(listen(animals, ['--narrow', '--query', 'e', '--header', '\u001B[1mZoo', '--prompt', 'Animal> ', '--bind', 'esc:ignore']).opening,
		['Zoo', 'Animal', '1 match for "e"', 'Type to narrow, Down next, Enter picks, Ctrl-G quits, F1 help', 'bee, 1 of 1']);
});

for (const [title, input, args, steps] of [
	['moves in one line', animals, '', {'l': 'bee, 2 of 3', '<Down>': 'cow, 3 of 3', 'j': 'No further: cow, 3 of 3', 'hh': 'ant, 1 of 3', 'x': []}],
	['a grid', 'a b c d', '-t 2', {j: 'c, 3 of 4', l: 'd, 4 of 4'}],
	['lines', 'a b\nc d\n', '-l', {'j': 'c, 3 of 4', '<C-l>': ['c, 3 of 4', 'Row 2: c d']}],
	['columns count only what can be picked', 'ID NAME\n7 ant\n9 bee\n', '-c -Re1 -C1', {'j': '9, 2 of 2', '<C-l>': ['9, 2 of 2', 'Row 3: 9 bee']}],
	['a list that would rise goes down', animals, '--narrow --layout default', {'<Up>': 'No further: ant, 1 of 3', '<Down>': 'bee, 2 of 3'}],
	['equal words', 'a a', '', {l: 'a, 2 of 2'}],
	['a query', animals, '--narrow', {
		'e': '1 match for "e": bee, 1 of 1', 'z': 'No matches for "ez"', '<Down>': 'No matches for "ez"', '<Left>': 'z', '<C-e>': 'End of the query', '<C-u>': '3 choices: ant, 1 of 3',
	}],
	['a search', 'ant bee eel', '', {
		'/': 'Search, fuzzy', 'ee': '2 matches for "ee": bee, 2 of 3', 'z': 'No matches, key refused. Still "ee": bee, 2 of 3', '<Enter>': 'Search closed',
		'n': 'eel, 3 of 3', '<Esc>': 'Search cleared',
	}],
	['tags', animals, '-T', {t: 'ant tagged, 1 in all', l: 'bee, 2 of 3', h: 'ant, 1 of 3, tagged', u: 'ant untagged, 0 in all', m: 'Mark on ant'}],
	['Tab, and all tags at once', 'a\nb\nc\nd\ne\n', '--narrow --multi --bind ctrl-a:select-all', {
		'<Tab>': ['a tagged, 1 in all', 'b, 2 of 5'], '<C-a>': '4 choices tagged, 5 in all', '<Enter>': 'Picked 5 choices',
	}],
	['the most tags', animals, '--narrow --max-tags 1 --bind ctrl-t:toggle', {'<Tab>': ['ant tagged, 1 in all', 'bee, 2 of 3'], '<C-t>': 'No more than 1 can be tagged'}],
	['numbers', animals, '-N -D f:y -e ant', {2: 'cow, 2 of 2', 7: 'No number 7'}],
	['labels to jump to', animals, '--narrow --bind ctrl-o:jump', {'<C-o>': ['a: ant', 's: bee', 'd: cow'], 'd': 'cow, 3 of 3'}],
	['a new header', animals, '--narrow --bind ctrl-o:change-header(New)', {'<C-o>': 'New'}],
	['a pick', animals, '', {'l<Enter>': ['bee, 2 of 3', 'Picked bee']}],
	['leaving', animals, '', {q: 'Cancelled'}],
	['harmful text', 'a\n  b\u001B[2J\u0007  \u009Bc\rd\n', '--narrow --verbatim', {'<Down>': 'b\\a .c d, 2 of 2'}],
]) {
	test(title, t => {
		const {press, wait} = listen(input, args);
		for (const [keys, said] of Object.entries(steps)) {
			t.deepEqual(press(keys), [said].flat(), keys);
			t.deepEqual(wait(700), []);
		}
	});
}

test('a number that is not the position is said', t => {
	t.is(listen(animals, '-N [bc]').press('l').join(), 'bee, 2 of 3, number 1');
});

test('the words before the first choice are said at the start', t => {
	t.like(listen('Really quit? yes no', '-i ^(yes|no)$').opening, ['Really quit?', '2 choices']);
});

test('a long word is cut, and repeated whole', t => {
	const {opening, press} = listen('x'.repeat(300), '--narrow');
	t.deepEqual([opening.at(-1), ...press('<C-l>')], [`${'x'.repeat(200)}..., 1 of 1`, `${'x'.repeat(300)}, 1 of 1`]);
});

test('keys in quick succession speak once', t => {
	const {type, wait} = listen(animals, '--narrow');
	t.deepEqual([type('c'), wait(100), type('o'), wait(100), type('w'), wait(149), wait(1)].flat(), ['1 match for "cow": cow, 1 of 1']);
});

test('more input is silent until its end', t => {
	const {opening, add, wait, end, press} = listen('a\nb\n', '--narrow', {isOpen: true});
	t.is(opening[0], '2 choices so far');
	t.deepEqual([add('c\n'), wait(5000), add('d\n'), press('<Down>'), add('e\n'), end(), wait(5000)].flat(), ['b, 2 of 4', 'End of the input. 5 choices: b, 2 of 5']);
});

test('a better match that more input brings is told, but not each one', t => {
	const {add, wait} = listen('a-----b\n', '--narrow --query ab', {isOpen: true});
	t.deepEqual([add('a--b\n'), add('ab\n')].flat(), []);
	t.deepEqual([wait(3000), wait(3000)].flat(), ['ab, 1 of 3']);
});

test('a timeout is announced once, and a resize never', t => {
	const {opening, wait, after, menu} = listen(animals, '-x current 3');
	t.true(opening.includes('After 3 seconds without a key, it picks the current choice'));
	t.deepEqual([wait(1000), after(() => menu.resize(9, 5)), wait(1000), wait(1000)].flat(), ['Timed out. Picked ant']);
});

test('the help is lines, after which keys act as ever and Esc does not quit', t => {
	const {press} = listen(animals, '--narrow');
	const help = press('<F1>');
	t.true(help.includes('Ctrl-L: repeat') && help.includes('Enter: pick'));
	t.deepEqual([press('<Down>'), press('<F1>'), press('<Esc>'), press('<Esc>')], [['bee, 2 of 3'], help, ['bee, 2 of 3'], ['Cancelled']]);
});

test('whatever the keys, the last word that was named is the one that Enter picks', t => {
	const keys = fc.array(fc.constantFrom('<Down>', '<Up>', '<Left>', '<Right>', '<PageDown>', '<Tab>', 'a', 'e', 'j', '/', 'n', '<BS>', '<F1>'), {maxLength: 12});
	const layouts = fc.constantFrom('', '-t 2', '-l', '-c', '--narrow', '--narrow -t 2', '--narrow -c', '--narrow --layout default');
	t.notThrows(() => fc.assert(fc.property(keys, layouts, (pressed, args) => {
		const {menu, opening, press} = listen('ant bee\ncat eel\nhare\n', args);
		const named = [...opening, ...pressed.flatMap(key => press(key))].findLast(line => /, \d of \d|^No matches for/.test(line));
		return menu.state.cursor.place < 0 ? named.startsWith('No matches') : named.includes(`${menu.word}, `);
	}), {seed: 1, numRuns: 150}));
});

test('a table\'s row has its headings, and a description follows its word', async t => {
	const plugins = [{name: 'ages', describe: ({index}) => (index === 0 ? 'the  first' : undefined)}];
	const menu = await drive([['Ann', '', '30'], ['Bob', 'New York', '4']], {accessible: true, label: row => row, headings: ['name', 'city', 'age'], plugins});
	await menu.press('<Down>');
	t.deepEqual(menu.screen().slice(-2), ['name: Ann, age: 30, 1 of 2, the first', 'name: Bob, city: New York, age: 4, 2 of 2']);
});

test('a preview is read when it is asked for, a page at a time, even if it was hidden', async t => {
	const pageOf = (word, from, length) => Array.from({length}, (_, line) => `${word} ${from + line}`);
	const plugins = [{name: 'lines', preview: ({text}) => `\u001B[1m${pageOf(text, 0, 25).join('\n')}`}];
	const menu = await drive(['ant', 'bee'], {accessible: true, narrow: true, previewWindow: 'hidden', plugins});
	const {length} = menu.screen();
	await menu.press('<C-v><C-v><Down><S-Down><S-Down><S-Up>');
	t.deepEqual(menu.screen().slice(length), [
		...pageOf('ant', 0, 20), '5 more lines', ...pageOf('ant', 20, 5), 'End of the preview', 'bee, 2 of 2', 'bee 0', 'bee 1', 'bee 0',
	]);
});

test.serial('the environment has no say over a driven menu', async t => {
	const before = process.env;
	t.teardown(() => Object.assign(process, {env: before}));
	process.env = {...before, ACCESSIBLE: '1', TERM: 'dumb'};
	t.deepEqual((await drive(['ant', 'bee'])).screen(), ['ant', 'bee']);
});

test('an unmarked paste is known by its lines or its length, and takes in what follows at once', t => {
	const typesOf = (find, keys) => [...new Set(find(parseKeys(keys).map(key => ({type: 'key', key}))).map(({type}) => type))].join();
	for (const [keys, type] of [['be<Enter>', 'key'], ['/be<Enter><Enter>', 'key'], ['a<Enter>b', 'paste'], ['rm -r some/long/name<Enter>', 'paste']]) {
		t.is(typesOf(pasteFinder(), keys), type, keys);
	}

	let time = 0;
	const find = pasteFinder(() => time);
	t.deepEqual([typesOf(find, 'a<Enter>b<Enter>'), typesOf(find, '<Enter>')], ['paste', 'paste']);
	time = 500;
	t.is(typesOf(find, '<Enter>'), 'key');
});

test('a heading is said on coming under it, and is not counted', t => {
	const {opening, press} = listen('# Small\nant\nbee\n# Large\ncow\n', '--narrow --heading ^#');
	t.deepEqual([opening[0], ...opening.slice(2)], ['3 choices', '# Small', 'ant, 1 of 3']);
	t.deepEqual([press('<Down>'), press('<Down>')], [['bee, 2 of 3'], ['# Large', 'cow, 3 of 3']]);
});

test('an objection is said each time that it is made', async t => {
	const menu = await drive(['ant'], {accessible: true, validate: () => 'Not that', keys: '<Enter><Enter>'});
	t.deepEqual(menu.screen().slice(-3), ['ant, 1 of 1', 'Not that', 'Not that']);
});

test('a count tells of what is unavailable, and of the order of a table', async t => {
	const menu = await drive(['ant', 'bee'], {accessible: true, narrow: true, unavailable: word => word === 'bee' && 'away', keys: 'b'});
	t.deepEqual([menu.screen()[0], menu.screen().at(-1)], ['1 choice, 1 unavailable (bee (away))', 'No matches for "b", 1 unavailable (bee (away))']);
	const sorting = {key: row => row.text, isDescending: true, cell: 0};
	const table = await drive(['a', 'b'], {accessible: true, label: word => [word], headings: ['Name'], plugins: [{name: 'mine', sortOrder: () => sorting}]});
	t.is(table.screen()[0], '2 choices, down by Name');
});
