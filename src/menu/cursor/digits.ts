// Direct access: typing a word's number.
import {action} from '../actions/action.js';
import {type Actions, type Condition, type State} from '../state.js';
import {jump} from './cursor.js';

const hasNumbers: Condition = state => state.screen.layout.cells.numbers.digits > 0;
export const takesDigits: Condition = state => hasNumbers(state) && !state.options.narrow;

/** The last word with this number. */
function numbered({list: {shown}}: State, text: string): number | undefined {
	const number = /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : undefined;
	for (let place = shown.count - 1; number !== undefined && place >= 0; place--) {
		if (shown.list.number(shown.indexAt(place)) === number) {
			return place;
		}
	}

	return undefined;
}

export function typeDigit(state: State, digit: string): State {
	const text = (state.digits?.text ?? '') + digit;
	if (text.length > state.screen.layout.cells.numbers.digits) {
		return state;
	}

	const origin = state.digits?.origin ?? state.cursor.place;
	return jump({...state, digits: {text, origin, expiresAt: state.timers.now + state.options.delays.digits}}, numbered(state, text) ?? origin);
}

function eraseDigit(state: State): State {
	const text = state.digits?.text.slice(0, -1);
	return jump({...state, digits: state.digits && text ? {...state.digits, text} : undefined}, numbered(state, text ?? ''));
}

export const digitActions = (): Actions => ({'erase-digit': action('erase a digit', eraseDigit, hasNumbers)});
