import test from 'ava';
import {readSmenuFiles} from '../../src/cli/config/smenu-files.js';
import {folderWith} from '../harness/folder.js';
import {open} from '../harness/menu.js';

function read(files, {command = 'tsmenu', hasColors = true, notes = []} = {}) {
	const folder = folderWith(files);
	return readSmenuFiles(command, {HOME: `${folder}/home`, PWD: `${folder}/here`}, hasColors, note => notes.push(note.replace(`${folder}/`, '')));
}

const lines = number => `[window]\nlines=${number}`;

test('later files win: home, here, then the same for .tsmenu and for the command\'s own name', t => {
	const order = ['home/.smenu', 'here/.smenu', 'home/.tsmenu', 'here/.tsmenu', 'home/.mine'];
	for (const last of order.keys()) {
		t.is(read(Object.fromEntries(order.slice(0, last + 1).map((name, index) => [name, lines(index)])), {command: 'mine'}).height, last);
	}
});

test('every kind of key', t => {
	const text = `# a comment
		[limits] ignored
		words = 12x ; a comment
		word_length = 0
		[timers]
		search=6
		forgotten=20
		[mouse]
		double_click_delay=900
		[misc]
		default_search_method=prefix
		default_search_method=sub
		[colors]
		method=classic
		special2=7/4,l
		search_err_field=1
		Cursor=1
		tag=nonsense
		[unknown]
		key=value`;
	t.deepEqual(read({'home/.smenu': text}), {
		bind: {},
		plugins: [],
		themes: {},
		limits: {words: 12},
		delays: {search: 600, forgotten: 2000, doubleClick: 900},
		search: 'prefix',
		classicColors: true,
		looks: {level2: '7/4,l', searchErrorField: '1'},
	});
});

for (const [text, note] of [
	['[Window]\nlines = 2', 'skipped \'lines\': there is no section [Window]; did you mean window?'],
	['[colours]\ncursor = 2', 'skipped \'cursor\': there is no section [colours]; did you mean colors?'],
	['[window]\nLines = 2', 'skipped \'Lines\': [window] has no such key; did you mean lines?'],
	['[limits]\nlines = 2', 'skipped \'lines\': it belongs in [window]'],
	['[window]\nlines = "2"', 'skipped \'lines\': it must be a number of at least 0, not \'"2"\''],
	['[colors]\nmethod = ANSI', 'skipped \'method\': it must be one of ansi, classic, not \'ANSI\''],
	['[colors]\ncursor = red', 'skipped \'cursor\': it must be a look of the form fg/bg,toggles, not \'red\''],
	['[colors]\ncursor = 7/1 b', '\'cursor\' is read as 7/1, not \'7/1 b\''],
	['[limits]\nwords = 1,000', '\'words\' is read as 1, not \'1,000\''],
	['\n[window] lines = 2', 'skipped what follows [window]; a key needs a line of its own'],
	['[window] # a = b\nlines = 2 # rows\n[timers]\nwindow = 5\n[colors]\ncursor = #ff5555/2,b\ntag = u\nbar = 2 # green', undefined],
]) {
	test(`${JSON.stringify(text)} gets ${note ? 'a' : 'no'} note`, t => {
		const notes = [];
		read({'home/.smenu': text}, {notes});
		t.deepEqual(notes, note ? [`home/.smenu, line 2: ${note}`] : []);
	});
}

test('entries for one element merge, and an option replaces them', t => {
	const options = read({'home/.smenu': '[colors]\ncursor=1/2,b', 'here/.smenu': '[colors]\ncursor=u'});
	t.deepEqual([open('a', '', {options}).styled, open('a', '-a c:3', {options}).styled], [['{1/2,u:a}'], ['{3:a}']]);
});

test('without colours the colors section is skipped', t => {
	t.deepEqual(read({'home/.smenu': `[colors]\ncursor=u\n${lines(2)}`}, {hasColors: false}).looks, {});
});

test('a file reads the same however it was saved', t => {
	const windows = `\uFEFF${lines(2).replace('\n', '\r\n')}\r\n`;
	for (const content of [windows, lines(2).replace('\n', '\r'), Buffer.from(windows, 'utf16le'), Buffer.from(windows, 'utf16le').swap16()]) {
		t.is(read({'home/.smenu': content}).height, 2);
	}
});

test('an empty file and a folder are skipped', t => {
	t.deepEqual(read({'home/.smenu': '; nothing', 'here/.smenu/inside': ''}), {});
});

test('a broken file is named with its line', t => {
	for (const content of ['\nlines=2', '[window]\nlines', '\n[window']) {
		t.throws(() => read({'home/.smenu': content}), {message: /home\/\.smenu, line 2: /});
	}
});
