import test from 'ava';
import fc from 'fast-check';
import stringWidth from 'string-width';
import {overlay, parseAttribute, plain, toggles, trueColor} from '../../src/text/attribute.js';
import {decodeEscapes} from '../../src/text/escapes.js';
import {foldCase} from '../../src/text/fold.js';
import {applySgr, toSgr} from '../../src/text/sgr.js';
import {decodeText, encodeText} from '../../src/text/utf8.js';
import {cutToWidth, widthOf} from '../../src/text/width.js';
import {check} from '../harness/properties.js';

test('any bytes survive the trip through a string', t => {
	const byte = fc.oneof(fc.nat(255), fc.constantFrom(0xC3, 0xA9, 0xED, 0xA0, 0xB2, 0x80, 0xF0, 0x9F, 0xEF, 0xBF, 0xBD));
	check(t, fc.property(fc.array(byte), bytes => encodeText(decodeText(Buffer.from(bytes))).equals(Buffer.from(bytes))), 2000);
});

test('widths agree with string-width', t => {
	for (const text of ['abc', 'e\u0301té', '東京', '서울', '서울'.normalize('NFD'), 'ＴＥ', '😀', '❤\uFE0F', '1\uFE0F\u20E3', '🇫🇷', '\u0378', 'น้']) {
		t.is(widthOf(text), stringWidth(text), text);
	}
});

test('a cut never splits a wide character, or parts a letter from its accent', t => {
	t.is(cutToWidth('東京都', 5), '東京');
	t.is(cutToWidth('ae\u0301b', 2), 'ae\u0301');
	t.is(cutToWidth('a❤\uFE0F', 2), 'a');
});

test('folding keeps every index', t => {
	t.is(foldCase('İÉΟΔΟΣ'), 'iéοδοσ');
});

test('\\U and \\u', t => {
	for (const [text, decoded] of [
		['\\U0000e99', 'é9'], ['p\\U0e9!', 'p.!'], ['\\U110000', '.'], ['\\U00d800', '.'], ['\\uc3a9a9', 'éa9'],
		['\\u20ac', ' ac'], ['p\\u7q!', 'p.!'], ['p\\ue282!', 'p.!'], ['x\\u00e9', 'x'], ['\\U00005cu41', 'A'],
	]) {
		t.is(decodeEscapes(text, '.'), decoded, text);
	}
});

test('the notation for attributes', t => {
	for (const notation of ['3+bu', '3.bu', '3,bu', '3,.ub']) {
		t.like(parseAttribute(notation), {foreground: 3, background: undefined, on: toggles.bold | toggles.underline});
	}

	for (const notation of ['1,', '1b']) {
		t.like(parseAttribute(notation), {foreground: 1, on: 0});
	}

	for (const notation of ['', ',b', 'b,u', '1,b,u', '1/', '/', '/-1', 'x', '1,x', 'bbbbbbbbb']) {
		t.is(parseAttribute(notation), undefined, notation);
	}

	t.like(parseAttribute('300/2,b'), {foreground: undefined, background: 2, on: toggles.bold});
});

test('an attribute laid over another adds, switches off or resets', t => {
	const under = parseAttribute('1/2,bu');
	t.deepEqual(overlay(under, parseAttribute('3,iU')), {foreground: 3, background: 2, on: toggles.bold | toggles.italic});
	t.is(toSgr(overlay(under, parseAttribute('1,!'))), toSgr(plain));
});

test('colour sequences are read as they are written', t => {
	for (const parameters of ['0;1;31', '0;4;92;104', '0;38;5;208', '0;7;48;2;1;2;3']) {
		t.is(toSgr(applySgr(plain, parameters)), `\u001B[${parameters}m`);
	}

	t.is(applySgr(plain, '38:2::1:2:3').foreground, trueColor + 0x010203);
	t.is(toSgr(applySgr(plain, '1;2;4;31;22;39')), '\u001B[0;4m');
});
