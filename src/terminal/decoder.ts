import {type Input, type Key, type Mouse} from '../menu/event.js';
import {nameOfCharacter} from '../menu/keys/names.js';
import {decodeText} from '../text/utf8.js';
import {nameOfControlSequence, nameOfShiftedSequence, unknownKey, withAlt} from './key-names.js';
import {anyReport, mayBeAltKey, unfinishedString} from './reports.js';

export type Position = {readonly type: 'position'; readonly x: number; readonly y: number};

/** What a terminal sends. Coordinates count from the corner of the screen, from 0. */
export type Report = Input | Position
	| {readonly type: 'identity'; readonly code: string}
	| {readonly type: 'pasteMode'; readonly isOn: boolean}
	| {readonly type: 'ignored'};

const escape = '\u001B';
const pasteStart = `${escape}[200~`;
const pasteEnd = `${escape}[201~`;

/** Only a query takes a paste, and no query needs more bytes than this. */
const longestPaste = 8192;

/** How long the rest of a key may take. A lone ESC, or one with Alt, might be whole already, and must feel quick. */
const patience = {afterEscape: 25, afterAlt: 100, inSequence: 1000};

const key = (name: Key): Report => ({type: 'key', key: name});
const utf8 = (bytes: string): string => decodeText(Buffer.from(bytes, 'latin1'));

const mouseButtons: Readonly<Record<number, Mouse['button']>> = {0: 1, 1: 2, 2: 3, 64: 'wheelUp', 65: 'wheelDown'};
const bits = {shift: 4 | 8, control: 16, motion: 32, all: 4 | 8 | 16 | 32};
/** The older reports add this to their numbers, to make them printable. */
const printableBias = 32;

function mouse(code: number, column: number, row: number, isRelease = false): Report {
	const button = mouseButtons[code & ~bits.all] ?? 'none';
	const phase = isRelease ? 'release' : (code & bits.motion ? 'drag' : undefined);
	return {type: 'mouse', button, control: (code & bits.control) !== 0, x: column - 1, y: row - 1, ...code & bits.shift && {shift: true}, ...phase && {phase}};
}

const unbiased = (byte: string): number => byte.charCodeAt(0) - printableBias;
const character = String.raw`[\xC0-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF7][\x80-\xBF]{3}|[^\x1B]`;

/** The start of something that more bytes will complete. */
const unfinished = /(?:\x1B\x1B?(?:\[(?:M.{0,2}|\[|[0-?]{0,256}[ -#%-/]?|(?:[<-?]|\d*;)[0-?]{0,256}\$)|O[\d;]{0,4})?|\x1B?(?:[\xC0-\xDF]|[\xE0-\xEF][\x80-\xBF]?|[\xF0-\xF7][\x80-\xBF]{0,2}))$/sy;

/** The first form to match wins. Between them they match any byte. */
const forms: ReadonlyArray<readonly [RegExp, (...groups: string[]) => Report]> = [
	[/\x1B\[(\d+);(\d+)R/y, (row, column) => ({type: 'position', x: Number(column) - 1, y: Number(row) - 1})],
	[/\x1B\[>([\d;]*)c/y, code => ({type: 'identity', code})],
	[/\x1B\[\?2004;(\d)\$y/y, setting => ({type: 'pasteMode', isOn: setting === '1'})],
	[/\x1B\[<(\d+);(\d+);(\d+)([Mm])/y, (code, column, row, final) => mouse(Number(code), Number(column), Number(row), final === 'm')],
	[/\x1B\[(\d+);(\d+);(\d+)M/y, (code, column, row) => mouse(Number(code) - printableBias, Number(column), Number(row))],
	[/\x1B\[M(.)(.)(.)/sy, (code, column, row) => mouse(unbiased(code), unbiased(column), unbiased(row))],
	[anyReport, () => ({type: 'ignored'})],
	// The function keys of the Linux console.
	[/\x1B\[\[([A-E])/y, letter => key(`F${' ABCDE'.indexOf(letter)}`)],
	[/\x1B\[([0-?]*)(\$|[ -/]*[@-~]?)/y, (parameters, final) => key(nameOfControlSequence(parameters, final))],
	[/\x1BO([\d;]{0,4})([@-~])/y, (parameters, final) => key(nameOfShiftedSequence(parameters, final))],
	// rxvt, PuTTY and the Terminal of macOS send Alt as one more ESC.
	[/\x1B\x1B\[(\d{0,2}(?:;\d)?)([A-HZa-d~^@]|(?<!;\d)\$)/y, (parameters, final) => key(withAlt(nameOfControlSequence(parameters, final)))],
	[/\x1B\x1BO([A-DFHP-Sa-d])/y, final => key(withAlt(nameOfShiftedSequence('', final)))],
	[/\x1B(?=[\x1B\x03]|$)/y, () => key('Esc')],
	[new RegExp(String.raw`\x1B(${character})`, 'y'), bytes => key(`A-${nameOfCharacter(utf8(bytes))}`)],
	[new RegExp(`(${character})`, 'y'), bytes => key(nameOfCharacter(utf8(bytes)))],
];

function readForm(bytes: string, start: number): {report: Report; end: number} {
	for (const [form, make] of forms) {
		form.lastIndex = start;
		const found = form.exec(bytes);
		if (found) {
			return {report: make(...found.slice(1)), end: form.lastIndex};
		}
	}

	return {report: key(unknownKey), end: start + 1};
}

function isUnfinished(bytes: string, start: number): boolean {
	unfinished.lastIndex = start;
	unfinishedString.lastIndex = start;
	return unfinished.test(bytes) || unfinishedString.test(bytes);
}

/** Nobody types the rest of a report in one read. One byte, though, may be a key. */
function isLateRest(start: string, rest: string): boolean {
	if (start === '') {
		return false;
	}

	const bytes = start + rest;
	const {report, end} = readForm(bytes, 0);
	return report.type !== 'key' && end > start.length + 1 && !isUnfinished(bytes, 0) && /[@-~\x07]/.test(bytes[end - 1]!);
}

/** The consoles of the BSDs send for Page Up what any other terminal sends for focus. */
const consolePageUp = `${escape}[I`;
const isConsole = (): boolean => /^(?:cons\d|sco)/.test(process.env.TERM ?? '');

/** Cuts the bytes of a terminal into reports, however the reads happened to divide them. */
export class Decoder {
	/** Bytes that are not a whole report yet, as Latin-1. */
	#pending = '';
	#isInPaste = false;
	#pasted = '';
	/** What was pending when the last wait ended. */
	#givenUp = '';

	constructor(readonly escapeDelay = patience.afterEscape) {}

	/** The milliseconds of silence after which `giveUp` is due, if anything is unfinished. */
	get patience(): number | undefined {
		if (this.#escapes > 0) {
			return this.escapeDelay;
		}

		if (this.#isAltKey) {
			return Math.max(this.escapeDelay, patience.afterAlt);
		}

		return this.#isInPaste || this.#pending !== '' ? patience.inSequence : undefined;
	}

	/** How many ESC bytes are waiting, if nothing else is. */
	get #escapes(): number {
		return !this.#isInPaste && /^\x1B+$/.test(this.#pending) ? this.#pending.length : 0;
	}

	get #isAltKey(): boolean {
		return !this.#isInPaste && mayBeAltKey(this.#pending);
	}

	push(bytes: Buffer): Report[] {
		const text = bytes.toString('latin1');
		const start = isLateRest(this.#givenUp, text) ? this.#givenUp : this.#pending;
		this.#givenUp = '';
		return this.#decode(start + text);
	}

	/** Stops waiting: what can be keys is keys, and any other fragment is dropped. */
	giveUp(): Report[] {
		const keys = this.#escapes > 0 || this.#isAltKey ? this.#pending : '';
		this.#givenUp = this.#escapes > 0 ? escape : this.#pending;
		this.#isInPaste = false;
		return this.#decode(keys, true);
	}

	#decode(bytes: string, isLast = false): Report[] {
		const reports: Report[] = [];
		let at = 0;
		while (at < bytes.length) {
			if (this.#isInPaste) {
				const end = bytes.indexOf(pasteEnd, at);
				const taken = end < 0 ? Math.max(at, bytes.length - pasteEnd.length) : end;
				this.#pasted = (this.#pasted + bytes.slice(at, taken)).slice(0, longestPaste);
				if (end < 0) {
					at = taken;
					break;
				}

				this.#isInPaste = false;
				reports.push({type: 'paste', text: utf8(this.#pasted)});
				at = end + pasteEnd.length;
			} else if (bytes.startsWith(pasteStart, at)) {
				this.#isInPaste = true;
				this.#pasted = '';
				at += pasteStart.length;
			} else if (!isLast && isUnfinished(bytes, at)) {
				break;
			} else if (bytes.startsWith(consolePageUp, at) && isConsole()) {
				reports.push(key('PageUp'));
				at += consolePageUp.length;
			} else {
				const {report, end} = readForm(bytes, at);
				reports.push(report);
				at = end;
			}
		}

		this.#pending = bytes.slice(at);
		return reports;
	}
}
