// What the keys in force do, in words.
import {harmless} from '../../text/display.js';
import {type Key} from '../event.js';
import {isEvent, isOfMouse} from '../keys/names.js';
import {type Mode, type State, type Step} from '../state.js';

/** The words of a line of the help are one blank apart. */
export type HelpWord = {readonly text: string; readonly role: 'heading' | 'key' | 'text'};
export type KeyEntry = readonly [keys: string, meaning: string];

const inFull = ({action: {help}, argument}: Step): string => `${help} ${argument}`.trim();

export function meaningOf(state: State, steps: readonly Step[] = [], wordsFor = inFull): string {
	return steps
		.filter(({action}) => action.applies?.(state) !== false)
		.map(step => harmless(wordsFor(step), state.list.shown.list.display))
		.join(', ');
}

/** The keys of a mode by what they do, but for those that do the same in the mode `besides`. */
export function keysByMeaning(state: State, mode: Mode, besides?: Mode): Map<string, Key[]> {
	const keys = new Map<string, Key[]>();
	for (const [key, steps] of state.keymap.keysIn(mode)) {
		const meaning = isEvent(key) || isOfMouse(key) ? '' : meaningOf(state, steps);
		if (meaning !== '' && !(besides && meaning === meaningOf(state, state.keymap.keysIn(besides).get(key)))) {
			keys.set(meaning, [...keys.get(meaning) ?? [], key]);
		}
	}

	return keys;
}
