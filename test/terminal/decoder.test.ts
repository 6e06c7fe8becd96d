import test from 'ava';
import fc from 'fast-check';
import {parseKeys} from '../../src/menu/keys/names.js';
import {capabilitiesOf} from '../../src/terminal/capabilities.js';
import {Decoder} from '../../src/terminal/decoder.js';
import {check, cut, resultOrRefusal, textOf} from '../harness/properties.js';

function decode(...pieces) {
	const decoder = new Decoder();
	return [...pieces.flatMap(piece => decoder.push(Buffer.from(piece))), ...decoder.giveUp()];
}

const keysOf = text => decode(text.replaceAll('␛', '\u001B')).map(report => report.key ?? report.type).join(' ');

for (const [bytes, keys] of [
	['␛[A␛OB␛[C␛OD', 'Up Down Right Left'],
	['␛[5~␛[I␛[6~␛[G', 'PageUp ignored PageDown PageDown'],
	['␛[H␛OH␛[1~␛[7~␛k', 'Home Home Home Home A-k'],
	['␛[1;5H␛[7^␛[1;2F␛[8$␛[1;5D␛Oc', 'C-Home C-Home S-End S-End C-Left C-Right'],
	['␛[2~␛[L␛[3~␛[Z', 'Insert Insert Delete S-Tab'],
	['\r\n\t\b\u007F\u0003', 'Enter C-j Tab C-h BS C-c'],
	['éè😀', 'é è 😀'],
	['␛␛[C␛␛OD␛␛[3~␛␛Oa␛␛', 'A-Right A-Left A-Delete C-A-Up Esc Esc'],
	['␛␛[12;1R␛␛[200~x␛[201~', 'Esc position Esc paste'],
	['␛Op␛Oy␛OM␛Oj␛Ok␛Om␛On␛Oo␛OX', '0 9 Enter * + - . / ='],
	['␛[a␛[d␛[5C␛O5D␛O1;2A␛[1;9C␛[1;69B', 'S-Up S-Left C-Right C-Left S-Up A-Right C-Down'],
	['␛[13u␛[27u␛[99;5u␛[97;2u␛[98;3u␛[9;2u␛[127;3u␛[57400u␛[57414u␛[57441;2u', 'Enter Esc C-c A A-b S-Tab A-BS 1 Enter Unknown'],
	['␛[27;5;110~␛[27;2;9~␛[27;5;47~␛[27;5;32~␛[9999999u', 'C-n S-Tab C-_ C-@ Unknown'],
	['␛]11;rgb:0/0/0\u0007␛_Gi=1;OK␛\\q', 'ignored ignored q'],
	['␛]', 'A-]'],
	['␛]1␛Px␛_', 'A-] 1 A-P x A-_'],
	['␛]11;rgb:0\r', 'ignored Enter'],
	['␛␛[4;1$y␛[2$y', 'Esc ignored S-Insert y'],
	['␛[15~␛OP␛[[A␛[?1;2cq', 'F5 F1 F1 ignored q'],
	['a␛[200~q\r␛[A␛[201~b', 'a paste b'],
	['␛[12;1Rl', 'position l'],
]) {
	test(`${JSON.stringify(bytes)} is ${keys}`, t => {
		t.is(keysOf(bytes), keys);
	});
}

test('the three kinds of mouse report', t => {
	for (const report of ['\u001B[<18;5;3M', '\u001B[50;5;3M', '\u001B[M2%#']) {
		t.deepEqual(decode(report), [{type: 'mouse', button: 3, control: true, x: 4, y: 2}]);
	}

	t.deepEqual(decode('\u001B[<0;1;1m\u001B[<32;1;1M\u001B[<69;1;1M').map(({button, phase, shift}) => [button, phase ?? shift]), [[1, 'release'], [1, 'drag'], ['wheelDown', true]]);
});

test('only a lone ESC is waited for briefly', t => {
	const decoder = new Decoder();
	t.deepEqual(['\u001B', '[', 'A'].map(piece => decoder.push(Buffer.from(piece)) && decoder.patience), [25, 1000, undefined]);
});

test('the rest of an answer is no keys, even after its ESC was given up on', t => {
	const decoder = new Decoder();
	decoder.push(Buffer.from('\u001B'));
	decoder.giveUp();
	t.deepEqual(decoder.push(Buffer.from('[12;1R')), [{type: 'position', x: 0, y: 11}]);
});

test('any bytes decode, the same wherever the reads divide them', t => {
	const bytes = textOf([...'\u001B\u001B[[O<M;1~$Aq]P?y\\\u0007\r\xC3\xA9\xF0', '\u001B[200~', '\u001B[201~'], 14).map(text => Buffer.from(text, 'latin1'));
	check(t, fc.property(bytes, fc.array(fc.nat(), {maxLength: 4}), (whole, places) => {
		t.deepEqual(decode(...cut(whole, places)), decode(whole));
	}), 3000);
});

test('written keys', t => {
	t.deepEqual(parseKeys('j <enter><S-Tab><C-A><C-m><A-x><lt><<C-Space>'), ['j', ' ', 'Enter', 'S-Tab', 'C-a', 'Enter', 'A-x', '<', '<', 'C-@']);
	t.throws(() => parseKeys('<Entr>'), {message: /no key 'Entr'; did you mean enter/});
	check(t, fc.property(textOf([...'<>C-Ax😀', 'Tab', 'constructor'], 7), notation => {
		resultOrRefusal(() => parseKeys(notation));
	}));
});

test('what a terminal can do comes from TERM and NO_COLOR', t => {
	t.like(capabilitiesOf({TERM: 'xterm-256color'}), {colors: 256, problem: undefined});
	t.like(capabilitiesOf({TERM: 'xterm-256color', NO_COLOR: '1'}), {colors: 0});
	t.like(capabilitiesOf({TERM: 'xterm-256color', NO_COLOR: ''}), {colors: 256});
	t.like(capabilitiesOf({}), {colors: 0, problem: undefined});
	t.like(capabilitiesOf({TERM: 'xterm-not-installed'}), {colors: 256, problem: undefined});
});
