import test from 'ava';
import {parsePlaceholder, shellQuote, stripEscapes} from '../../src/index.js';

test('a placeholder has a subject, and a name, an extract or both', t => {
	t.like(parsePlaceholder(''), {subject: 'word', name: undefined, extract: {ranges: ''}});
	t.like(parsePlaceholder('+s2..'), {subject: 'tagged', name: undefined, extract: {ranges: '2..', keepsBlanks: true}});
	t.like(parsePlaceholder('*nf'), {subject: 'matches', extract: {isPosition: true, isFile: true, isRaw: false}});
	t.like(parsePlaceholder('q:s-1'), {subject: 'query', extract: {ranges: '-1', keepsBlanks: true}});
	t.like(parsePlaceholder('f'), {name: 'f', extract: {isFile: true}});
	t.deepEqual(parsePlaceholder('+first name'), {subject: 'tagged', name: 'first name', extract: undefined});
});

test('what a shell or awk has in braces is none', t => {
	t.deepEqual([' a; ', 'print $1', 'a,b', 'a..z', 'q:', 'x:-y'].filter(inside => parsePlaceholder(inside)), []);
});

test('a quoted word has no NUL, and fish has escapes of its own', t => {
	t.is(shellQuote('it\'s\0 \\'), String.raw`'it'\''s \'`);
	t.is(shellQuote('it\'s \\', 'fish'), String.raw`'it\'s \\'`);
});

test('colours, links and an unfinished sequence are stripped', t => {
	t.is(stripEscapes('\u001B[1;31ma\u001B]8;;file:///b\u001B\\b\u001B(Bc\u001B[3'), 'abc');
});
