import {type Key} from '../state/event.js';

/** Sequences by their last character. `G`, `I` and `L` come from the consoles of the BSDs. */
const finalNames: Readonly<Record<string, Key>> = {
	A: 'Up', B: 'Down', C: 'Right', D: 'Left', F: 'End', H: 'Home', G: 'PageDown', I: 'PageUp', L: 'Insert', Z: 'S-Tab',
	P: 'F1', Q: 'F2', R: 'F3', S: 'F4',
};

/** Sequences of the form `CSI number ~`. */
const numberNames: Readonly<Record<string, Key>> = {
	1: 'Home', 2: 'Insert', 3: 'Delete', 4: 'End', 5: 'PageUp', 6: 'PageDown', 7: 'Home', 8: 'End',
	11: 'F1', 12: 'F2', 13: 'F3', 14: 'F4', 15: 'F5', 17: 'F6', 18: 'F7', 19: 'F8', 20: 'F9', 21: 'F10', 23: 'F11', 24: 'F12',
};

/** In place of the `~`, rxvt writes the modifier. */
const rxvtModifiers: Readonly<Record<string, string>> = {'~': '', '^': 'C-', '$': 'S-', '@': 'C-S-'};

export const unknownKey: Key = 'Unknown';

function modified(name: Key | undefined, parameter = '1'): Key {
	const bits = Math.max(0, Number(parameter) - 1);
	return name === undefined ? unknownKey : (bits & 4 ? 'C-' : '') + (bits & 2 ? 'A-' : '') + (bits & 1 ? 'S-' : '') + name;
}

/** The key of `ESC [ parameters final`. */
export function nameOfControlSequence(parameters: string, final: string): Key {
	const [number = '', modifiers] = parameters.split(';');
	const prefix = rxvtModifiers[final];
	if (prefix === undefined) {
		return number === '' || number === '1' ? modified(finalNames[final], modifiers) : unknownKey;
	}

	return numberNames[number] === undefined ? unknownKey : prefix + modified(numberNames[number], modifiers);
}

/** The key of `ESC O final`. A small letter is rxvt's arrow with Ctrl. */
export function nameOfShiftedSequence(final: string): Key {
	if (/[a-d]/.test(final)) {
		return `C-${finalNames[final.toUpperCase()]}`;
	}

	return /[A-DFHP-S]/.test(final) ? finalNames[final]! : unknownKey;
}
