// Direct access: typing a word's number.
import {jump} from './scroll.js';
import {type State} from './state.js';

/** The last word with this number. */
function numbered({words}: State, text: string): number | undefined {
	const number = /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : undefined;
	for (let place = words.count - 1; number !== undefined && place >= 0; place--) {
		if (words.list.number(words.indexAt(place)) === number) {
			return place;
		}
	}

	return undefined;
}

export function typeDigit(state: State, digit: string): State {
	const text = (state.digits?.text ?? '') + digit;
	if (text.length > state.layout.cells.numbers.digits) {
		return state;
	}

	const origin = state.digits?.origin ?? state.cursor;
	return jump({...state, digits: {text, origin, expiresAt: state.now + state.behaviour.delays.digits}}, numbered(state, text) ?? origin);
}

export function eraseDigit(state: State): State {
	const text = state.digits?.text.slice(0, -1);
	return jump({...state, digits: state.digits && text ? {...state.digits, text} : undefined}, numbered(state, text ?? ''));
}
