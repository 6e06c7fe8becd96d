import {type Key} from '../menu/event.js';
import {nameOfCharacter} from '../menu/keys/names.js';

/** Sequences by their last character. `G` and `L` come from the consoles of the BSDs. */
const finalNames: Readonly<Record<string, Key>> = {
	A: 'Up', B: 'Down', C: 'Right', D: 'Left', F: 'End', H: 'Home', G: 'PageDown', L: 'Insert', Z: 'S-Tab',
	P: 'F1', Q: 'F2', R: 'F3', S: 'F4',
};

/** Sequences of the form `CSI number ~`. */
const numberNames: Readonly<Record<string, Key>> = {
	1: 'Home', 2: 'Insert', 3: 'Delete', 4: 'End', 5: 'PageUp', 6: 'PageDown', 7: 'Home', 8: 'End',
	11: 'F1', 12: 'F2', 13: 'F3', 14: 'F4', 15: 'F5', 17: 'F6', 18: 'F7', 19: 'F8', 20: 'F9', 21: 'F10', 23: 'F11', 24: 'F12',
};

/** In place of the `~`, rxvt writes the modifier. */
const rxvtModifiers: Readonly<Record<string, string>> = {'~': '', '^': 'C-', '$': 'S-', '@': 'C-S-'};

/** kitty numbers the keypad's keys in this order, among the code points for private use. */
const keypad = {
	first: 57_399,
	names: [...'0123456789./*-+', 'Enter', '=', ',', 'Left', 'Right', 'Up', 'Down', 'PageUp', 'PageDown', 'Home', 'End', 'Insert', 'Delete'],
};

const bits = {shift: 1, alt: 2, control: 4, meta: 8};

export const unknownKey: Key = 'Unknown';

const bitsOf = (parameter: string): number => Math.max(0, Number.parseInt(parameter, 10) - 1) || 0;

function withBits(name: Key | undefined, held: number): Key {
	return name === undefined
		? unknownKey
		: (held & bits.control ? 'C-' : '') + (held & (bits.alt | bits.meta) ? 'A-' : '') + (held & bits.shift ? 'S-' : '') + name;
}

export function withAlt(key: Key): Key {
	return key === unknownKey ? key : key.replace(/^(C-)?(?:A-)?/, '$1A-');
}

function withControl(character: string): Key {
	const code = character === '/' ? 0x1F : character.charCodeAt(0) & 0x1F;
	return /[ /@-~]/.test(character) ? nameOfCharacter(String.fromCharCode(code)) : unknownKey;
}

/** A key that is sent as its code point gets the name that its older encoding has: Ctrl and `m` is Enter. */
function nameOfCodePoint(codePoint: number, held: number): Key {
	if (!(codePoint > 0 && codePoint <= 0x10FFFF) || (codePoint >= 0xD800 && codePoint <= 0xF8FF)) {
		return withBits(keypad.names[codePoint - keypad.first], held);
	}

	const character = String.fromCodePoint(codePoint);
	if (nameOfCharacter(character) !== character) {
		return withBits(nameOfCharacter(character), held);
	}

	const shifted = held & bits.shift ? character.toUpperCase() : character;
	const name = held & bits.control ? withControl(character) : shifted;
	return held & (bits.alt | bits.meta) && name !== unknownKey ? `A-${name}` : name;
}

/** The key of `ESC [ parameters final`. */
export function nameOfControlSequence(parameters: string, final: string): Key {
	const [number = '', modifiers = '', character] = parameters.split(';');
	// The first form is that of kitty and foot, and the second xterm's under `modifyOtherKeys`.
	if ((final === 'u' && /^\d/.test(number)) || (final === '~' && number === '27')) {
		return nameOfCodePoint(Number.parseInt(final === 'u' ? number : character ?? '', 10), bitsOf(modifiers));
	}

	const prefix = rxvtModifiers[final];
	if (prefix !== undefined) {
		return numberNames[number] === undefined ? unknownKey : prefix + withBits(numberNames[number], bitsOf(modifiers));
	}

	// A small letter is rxvt's arrow with Shift, and an older xterm gives the modifiers alone.
	const name = /[a-d]/.test(final) && parameters === '' ? `S-${finalNames[final.toUpperCase()]}` : finalNames[final];
	return /^(?:1;.*|\d?)$/.test(parameters) ? withBits(name, bitsOf(modifiers || number)) : unknownKey;
}

/** The key of `ESC O parameters final`. A small letter is rxvt's arrow with Ctrl, or a key of the keypad in application mode. */
export function nameOfShiftedSequence(parameters: string, final: string): Key {
	if (/[a-d]/.test(final)) {
		return `C-${finalNames[final.toUpperCase()]}`;
	}

	if (/[IMXj-y]/.test(final)) {
		return final === 'X' ? '=' : nameOfCharacter(String.fromCharCode(final.charCodeAt(0) - 0x40));
	}

	return /[A-DFHP-S]/.test(final) ? nameOfControlSequence(parameters, final) : unknownKey;
}
