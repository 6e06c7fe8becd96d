// What must hold in every shell. Each shell's test file runs these, and adds its own.
import {existsSync} from 'node:fs';
import path from 'node:path';
import {folderWith} from '../../harness/folder.js';
import {keys, startShell} from '../../harness/interactive-shell.js';
import {sh} from '../../harness/shell.js';

const {tab, backTab, enter, escape, interrupt, tag, left, right} = keys;

const named = (...names) => Object.fromEntries(names.map(name => [name, '']));
const fruit = named('apple', 'apricot', 'avocado', 'banana');
const awkward = named('f two words', 'f two more', 'f it\'s', 'f$HOME', 'f日本語', 'f$(touch x)', 'f"quoted"', 'f\\n&back', 'folder one/inside');

/** `dialect` has the lines of set-up that each shell writes in its own way. */
export function testSituations(test, shell, dialect) {
	const start = async (t, options) => startShell(t, shell, options);

	test('awkward names arrive whole, and nothing in them runs', async t => {
		const terminal = await start(t, {files: awkward});
		for (const [query, name] of [['words', 'f two words'], ['its', 'f it\'s'], ['HOME', 'f$HOME'], ['本', 'f日本語'], ['touch', 'f$(touch x)'], ['back', 'f\\n&back']]) {
			await terminal.pick('rec f', query);
			t.deepEqual(await terminal.run('next'), [name, 'next']);
		}

		t.false(existsSync(path.join(terminal.work, 'x')));
	});

	test('a word may start with an escaped space, an open quote or ~/', async t => {
		const terminal = await start(t, {files: awkward});
		for (const [typed, query, name] of [
			['f\\ t', 'more', 'f two more'],
			['"f t', 'more', 'f two more'],
			['"f', 'touch', 'f$(touch x)'],
			['\'f t', 'words', 'f two words'],
			['\'f', 'its', 'f it\'s'],
			['~/work/f', 'words', `${terminal.work}/f two words`],
		]) {
			await terminal.pick(`rec ${typed}`, query);
			t.deepEqual(await terminal.run('next'), [name, 'next'], typed);
		}

		t.false(existsSync(path.join(terminal.work, 'x')));
	});

	test('a folder gets a slash and no space', async t => {
		const terminal = await start(t, {files: awkward});
		await terminal.pick('rec f', 'folder');
		t.deepEqual(await terminal.run('next'), ['folder one/next']);
	});

	test('several picks are each quoted', async t => {
		const terminal = await start(t, {files: awkward});
		for (const [typed, folder] of [['f', ''], ['"f', ''], ['\'f', ''], ['~/work/f', `${terminal.work}/`]]) {
			await terminal.pick(`rec ${typed}`, `its${tag}\u0015touch${tag}\u0015words${tag}`);
			const words = await terminal.run('next');
			t.is(words.pop(), 'next', typed);
			t.deepEqual(words.sort(), ['f it\'s', 'f two words', 'f$(touch x)'].map(name => folder + name), typed);
		}
	});

	test('a folder among several picks keeps its slash, and its own word', async t => {
		const terminal = await start(t, {files: named('a dir/inside', 'a file', 'a third')});
		for (const typed of ['a', '"a']) {
			await terminal.pick(`rec ${typed}`, tag + tab + tag);
			t.deepEqual(await terminal.run('next'), ['a dir/', 'a file', 'next'], typed);
		}
	});

	test('the grid is in the shell\'s order, and Tab, Shift-Tab and the arrows move in it', async t => {
		const terminal = await start(t, {files: fruit});
		await terminal.open('rec a');
		t.regex(terminal.screen, /^work> rec a\n.*3\/3.*\napple +apricot +avocado\nEnter pick .*$/);
		for (const [key, word] of [['', 'apple'], [tab, 'apricot'], [right, 'avocado'], [tab, 'apple'], [backTab, 'avocado'], [left, 'apricot']]) {
			await terminal.type(key).highlights(word);
		}

		await terminal.close(enter);
		t.deepEqual(await terminal.run('next'), ['apricot', 'next']);
	});

	test('files have their LS_COLORS, and are shown without their folder', async t => {
		const terminal = await start(t, {files: named('in/a.txt', 'in/b.zip', 'in/c/d'), env: {LS_COLORS: 'di=35:*.zip=31'}});
		await terminal.open('rec in/');
		await terminal.shows(/^ *a\.txt +b\.zip +c\/$/m);
		const inMenu = color => terminal.cells[2].filter(cell => cell.getFgColor() === color).map(cell => cell.getChars()).join('').trim();
		t.deepEqual([inMenu(1), inMenu(5)], ['b.zip', 'c/']);
	});

	test('a completion defined after the init line gives --option=value, and descriptions', async t => {
		const terminal = await start(t, {after: dialect.options});
		await terminal.pick('rec --color=', 'nev');
		t.deepEqual(await terminal.run('next'), ['--color=never', 'next']);
		await terminal.open('rec --s');
		await terminal.shows(/\n❯ {3}--size +how big\n {4}--sort +in order\n {2}Enter pick .*$/);
		await terminal.close(`order${enter}`);
		t.deepEqual(await terminal.run('next'), ['--sort', 'next']);
	});

	test('git offers its branches', async t => {
		const first = 'git init -q && git -c user.name=t -c user.email=t@example.com commit -q --allow-empty -m first && git branch topic/one && git branch topic/two';
		const terminal = await start(t, {first});
		await terminal.pick('git checkout topic/', 'two');
		// Ctrl-A goes to the start of the line.
		t.deepEqual(await terminal.run('next\u0001rec '), ['git', 'checkout', 'topic/two', 'next']);
	});

	test('commands are candidates too', async t => {
		const terminal = await start(t, {first: 'cp "$OWN/bin/rec" "$OWN/bin/zzrec-one"; cp "$OWN/bin/rec" "$OWN/bin/zzrec-two"'});
		await terminal.pick('zzr', 'two');
		await terminal.shows('work> zzrec-two');
		t.deepEqual(await terminal.run('next'), ['next']);
	});

	test('in mid-line, after wide characters, the rest of the line stays', async t => {
		const terminal = await start(t, {files: fruit});
		await terminal.pick(`rec 日本語 a last${left.repeat(5)}`, 'voc');
		await terminal.shows(/^work> rec 日本語 avocado +last$/);
		t.deepEqual(await terminal.run(), ['日本語', 'avocado', 'last']);
	});

	test('the menu opens under all of a line that wraps', async t => {
		const terminal = await start(t, {files: fruit, columns: 40});
		const long = 'x'.repeat(50);
		await terminal.type(`rec a ${long}${left.repeat(51)}`).until(() => terminal.cursor.x === 11 && terminal.screen.includes('\n'));
		const {screen} = terminal;
		await terminal.open('');
		t.true(terminal.screen.startsWith(`${screen}\n`), terminal.screen);
		await terminal.close(`voc${enter}`);
		t.deepEqual(await terminal.run(), ['avocado', long]);
	});

	test('one of thousands of files can be picked', async t => {
		const terminal = await start(t, {first: 'seq -f "file %g" 5000 | tr "\\n" "\\0" | xargs -0 touch'});
		await terminal.pick('rec f', '4321');
		t.deepEqual(await terminal.run('next'), ['file 4321', 'next']);
	});

	test('keys typed before the menu is up go to it', async t => {
		const terminal = await start(t, {files: fruit});
		await terminal.close(`rec a${tab}voc${enter}`);
		t.deepEqual(await terminal.run('next'), ['avocado', 'next']);
	});

	for (const [place, first, above] of [['at the top', 'echo 40', /^40\n/], ['on the last row', 'seq 40', /^(?:\d+\n)+(?<=40\n)/]]) {
		test(`no widget leaves a trace under a prompt of two rows ${place}`, async t => {
			const terminal = await start(t, {files: {...fruit, 'cellar/wine': ''}, first, env: {TOP: 'upper row\n'}});
			const endsWith = async line => terminal.until(() => above.test(terminal.screen) && terminal.screen.replace(above, '') === `upper row\n${line}`, line);
			await terminal.pick('rec a', 'voc');
			await endsWith('work> rec avocado');
			await terminal.pick('', 'banana', keys.files);
			await endsWith('work> rec avocado banana');
			await terminal.pick('', 'cellar', keys.folders);
			await endsWith('cellar> rec avocado banana');
			t.deepEqual(await terminal.run('next'), ['avocado', 'banana', 'next']);
		});
	}

	test('one candidate or none does not start Node', async t => {
		const terminal = await start(t, {files: {...fruit, 'cellar door/wine': ''}});
		t.deepEqual(await terminal.run(`rec ban${tab}next`), ['banana', 'next']);
		t.deepEqual(await terminal.run(`rec cel${tab}next`), ['cellar door/next']);
		t.deepEqual(await terminal.run(`rec zzz${tab}next`), ['zzznext']);
		t.is(terminal.nodeStarts, 0);
		await terminal.open('rec a');
		t.is(terminal.nodeStarts, 1);
	});

	test('Esc and Ctrl-C leave the line and its cursor as they were', async t => {
		const terminal = await start(t, {files: {...fruit, 'cellar/wine': ''}});
		await terminal.run('rec earlier');
		for (const [key, cancel] of [[tab, escape], [tab, interrupt], [keys.history, escape], [keys.files, interrupt], [keys.folders, escape]]) {
			await terminal.type(`rec ap last${left.repeat(5)}`).until(() => terminal.screen.endsWith('rec ap last') && terminal.cursor.x === 12);
			const {screen, cursor} = terminal;
			await terminal.open('', key);
			await terminal.close(cancel);
			await terminal.until(() => terminal.screen === screen && terminal.cursor.x === cursor.x && terminal.cursor.y === cursor.y);
			t.deepEqual(await terminal.run('X'), ['apX', 'last']);
		}

		await terminal.open('rec "ap');
		await terminal.close(escape);
		t.deepEqual(await terminal.run(' X"'), ['ap X']);
	});

	test('Ctrl-R lists the newest first without repeats, and brings back two lines whole', async t => {
		const terminal = await start(t);
		await terminal.run(`rec "it's${enter}two" 'lines'`);
		for (const word of ['again', 'between', 'again']) {
			await terminal.run(`rec ${word}`);
		}

		await terminal.open('replaced', keys.history);
		await terminal.shows(/3\/3.*\n❯ rec again\n {2}rec between\n {2}rec "it's.+two" 'lines'\n {2}Enter pick .*$/);
		await terminal.close(`lines${enter}`);
		t.deepEqual(await terminal.run(' next'), ['it\'s\ntwo', 'lines', 'next']);
	});

	test('Ctrl-T inserts files, and Alt-C changes to a folder', async t => {
		const terminal = await start(t, {files: named('it\'s here/a b', 'it\'s here/$(touch x)', 'other/c', '-n', '~')});
		await terminal.pick('rec ', `here${tab}${tab}`, keys.files);
		t.deepEqual((await terminal.run('next')).sort(), ['it\'s here/$(touch x)', 'it\'s here/a b', 'next']);
		await terminal.pick('rec ', `-n${tag}\u0015~${tag}`, keys.files);
		t.deepEqual((await terminal.run()).sort(), ['./-n', '~']);
		await terminal.pick('rec kept', 'here', keys.folders);
		await terminal.shows('it\'s here> rec kept');
		t.deepEqual(await terminal.run(), ['kept']);
		t.is(terminal.folder, `${terminal.work}/it's here`);
	});

	test('Alt-C offers links to folders, and does not follow them', async t => {
		const terminal = await start(t, {files: named('../far/deep/file', 'file'), first: 'ln -s ../far near; ln -s . loop; ln -s file other; ln -s nowhere lost'});
		await terminal.open('rec', keys.folders);
		await terminal.shows(/2\/2.*\n❯ loop\n {2}near\n {2}Enter pick .*$/);
		await terminal.close(`near${enter}`);
		await terminal.run();
		t.regex(terminal.folder, /\/(?:near|far)$/);
	});

	test('Alt-C never runs a command that is unfinished', async t => {
		const terminal = await start(t, {files: named('cellar/wine')});
		for (const [begun, rest, words] of [['rec one \\', 'two', ['one', 'two']], ['rec "one', 'two"', ['one\ntwo']]]) {
			await terminal.type(begun + enter).until(() => terminal.screen.includes(begun) && !terminal.lines[terminal.cursor.y].translateToString().includes('rec'));
			await terminal.pick(rest, 'cellar', keys.folders);
			t.deepEqual(await terminal.run(), words);
			t.is(terminal.folder, `${terminal.work}/cellar`);
			await terminal.run('cd ..; rec');
		}
	});

	test('folders have their slash in the menu, however the way to them is written', async t => {
		const terminal = await start(t, {files: named('../data/one', '../diary'), after: 'export UP=..'});
		for (const way of ['~', '$HOME', '$UP', '$HOME/work/$UP']) {
			await terminal.open(`rec ${way}/d`);
			t.regex(terminal.screen, /\ndata\/ +diary\nEnter pick .*$/, way);
			await terminal.close(enter);
			t.regex((await terminal.run('one'))[0], /^[./].*\/data\/one$/, way);
		}
	});

	test('loaded twice, in vi insert mode, and with tsmenu gone from the PATH, it still works', async t => {
		const terminal = await start(t, {files: fruit, after: [dialect.init, dialect.vi, dialect.shortPath].join('\n')});
		await terminal.pick('rec a', 'voc');
		await terminal.pick('', 'banana', keys.files);
		t.deepEqual(await terminal.run('next'), ['avocado', 'banana', 'next']);
	});

	test('a widget can be left out, or moved', async t => {
		const terminal = await start(t, {files: fruit, before: dialect.moveKeys});
		t.deepEqual(await terminal.run(`rec ${dialect.bareTab}`), ['ap']);
		t.is(terminal.nodeStarts, 0);
		await terminal.pick('rec ', 'banana', '\u0007');
		t.deepEqual(await terminal.run(), ['banana']);
	});

	test('the profile named shell restyles the menu, and cannot change what is inserted', async t => {
		const config = folderWith({'tsmenu/config.json': JSON.stringify({plugins: ['quote'], profiles: {shell: {title: 'Which one?', height: 20, looks: {cursor: '0/3'}}}})});
		const terminal = await start(t, {files: awkward, after: `export XDG_CONFIG_HOME=${config}`});
		await terminal.open('rec f');
		await terminal.shows('Which one?');
		await terminal.close(`words${enter}`);
		t.deepEqual(await terminal.run(), ['f two words']);
	});

	test('a shell that is not interactive loads it in silence, and binds nothing', async t => {
		const {stdout, stderr, status} = await sh(`${shell} -c "$CODE"`, {env: {CODE: `${dialect.init}; ${dialect.listKeys}`}});
		t.deepEqual({stderr, status}, {stderr: '', status: 0});
		t.notRegex(stdout, /tsmenu/);
	});

	for (const [source, after] of [['--init', ''], ['completions/', dialect.completionFile]]) {
		test(`tsmenu's own completion from ${source} knows contexts, choices and files`, async t => {
			const terminal = await start(t, {files: fruit, after});
			const completed = async typed => (await terminal.run(`tsmenu ${typed}${tab}\u0001rec `)).slice(1).join(' ');
			t.is(await completed('-gut'), '-gut');
			t.is(await completed('-c -gut'), '-c -gutter');
			t.is(await completed('-c -T -auto_t'), '-c -T -auto_tag');
			t.is(await completed('-c -V -gut'), '-c -V -gut');
			t.is(await completed('--format cs'), '--format csv');
			t.is(await completed('--format=ts'), '--format=tsv');
			t.is(await completed('--config ban'), '--config banana');
			t.is(await completed('--query ban'), '--query ban');
			t.is(await completed('-c ban'), '-c banana');
			await terminal.pick('tsmenu --init ', 'fi');
			t.deepEqual(await terminal.run('\u0001rec '), ['tsmenu', '--init', 'fish']);
		});

		test(`tsmenu's own completion from ${source} knows the pickers, the user's among them`, async t => {
			const config = folderWith({'tsmenu/config.json': '{"profiles": {"units": {"source": "true"}}}'});
			const terminal = await start(t, {after: `${after}\nexport XDG_CONFIG_HOME=${config}`});
			const completed = async typed => (await terminal.run(`tsmenu ${typed}${tab}\u0001rec `)).slice(1).join(' ');
			t.is(await completed('--pick bra'), '--pick branches');
			t.is(await completed('--pick=uni'), '--pick=units');
			t.is(await completed('--pick --print-q'), '--pick --print-query');
		});
	}
}
