import test from 'ava';
import {walkFiles} from '../../src/library/files.js';
import {sh} from '../harness/shell.js';
import {inTerminal} from '../harness/terminal.js';

const tree = `mkdir -p top/{a/b,.hid,node_modules,x/a/b,xa/b} far; cd top; touch f .dot a/1 a/b/2 .hid/3 node_modules/4 ../far/5
	ln -s a la; ln -s .. a/up; ln -s .. a/b/back; ln -s gone broken; ln -s loop loop; ln -s f lf; ln -s ../far lo; ln -s .. above`;
const {folder} = await sh(tree);
process.chdir(`${folder}/top`);

const walked = options => [...walkFiles(options)].flat().sort().join(' ');

test('by default a link is listed and not entered', t => {
	t.is(walked(), '.dot .hid/3 a/1 a/b/2 a/b/back a/up above broken f la lf lo loop');
	t.is(walked({folders: true}), '.hid a a/b a/b/back a/up above la lo x x/a x/a/b xa xa/b');
});

test('links are followed, but not to a root or above it, and not round and round', t => {
	t.is(walked({links: 'follow'}), '.dot .hid/3 a/1 a/b/2 broken f la/1 la/b/2 lf lo/5 loop');
	t.is(walked({links: 'follow', folders: true, slash: true, skip: ['x', 'xa', 'la']}), '.hid/ a/ a/b/ a/b/back/ lo/ node_modules/');
});

test('hidden folders and links to folders can be left out, and hidden files stay', t => {
	t.is(walked({links: 'omit', hidden: false}), '.dot a/1 a/b/2 broken f lf loop');
});

test('a root starts its paths, and is among the folders', t => {
	t.is(walked({files: true, folders: true, slash: true, links: 'omit', roots: ['./a/', '../far', 'lo', 'f', 'missing', '']}), '../far/ ../far/5 a/ a/1 a/b/ a/b/2 f lo/ lo/5');
});

test('a folder is skipped by whole parts of its path', t => {
	const folders = skip => walked({folders: true, links: 'omit', hidden: false, skip: [skip, 'node_modules']});
	t.deepEqual(['a', 'a/b', '/a/b'].map(skip => folders(skip)), ['x xa xa/b', 'a x x/a xa xa/b', 'a a/b x x/a xa xa/b']);
});

test('the command obeys the options, and keeps the bytes of a name', async t => {
	const script = `${tree}; mkdir $'a/\\xE9'; tsmenu --walker dir,FILE --walker-root a --walker-root lo --walker-skip b --filter '' | LC_ALL=C sort >../list`;
	const terminal = inTerminal(script);
	await terminal.result();
	t.is(terminal.file('list', 'latin1'), 'a/\na/1\na/\xE9/\nlo/\nlo/5\n');
	t.like(await sh('tsmenu --walker follow'), {status: 1, stderr: 'tsmenu: --walker takes file, dir or both, and any of follow and hidden, not \'follow\'\n'});
});
