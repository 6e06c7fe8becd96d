// The keys: the main ones in a line, and all of them when they are asked for.
import {takesDigits} from '../../menu/cursor/digits.js';
import {type Key} from '../../menu/event.js';
import {keysByMeaning} from '../../menu/help/text.js';
import {isOfMouse, readableNameOf} from '../../menu/keys/names.js';
import {hasPreview} from '../../menu/preview/content.js';
import {type Mode, type State} from '../../menu/state.js';
import {choicesIn, joined} from './word.js';

function entries(state: State, mode: Mode, besides?: Mode): string[] {
	return [...keysByMeaning(state, mode, besides)].map(([meaning, keys]) => `${keys.map(key => readableNameOf(key)).join(' or ')}: ${meaning}`);
}

export function spokenHelp(state: State): string[] {
	const inSearch = entries(state, 'search', 'list');
	return [
		...entries(state, 'list'),
		takesDigits(state) ? 'Digits: go to a number' : '',
		inSearch.length > 0 ? 'In a search:' : '',
		...inSearch,
		'End of the help',
	];
}

/** The main keys, as they are bound. */
export function hintLine(state: State): string {
	const {keymap, options: {narrow, multi}, screen: {layout: {lines}}, list: {shown}} = state;
	const bound = [...keymap.keysIn('list')].filter(([key]) => !isOfMouse(key));
	const hint = (meaning: string, names: RegExp, best?: Key): string | undefined => {
		const keys = bound.filter(([, [step]]) => step && names.test(step.name)).map(([key]) => key);
		const key = keys.find(each => each === best) ?? keys[0];
		return key && `${readableNameOf(key)} ${meaning}`;
	};

	return joined([
		narrow && !state.options.hideInput && 'Type to narrow',
		// Where a line has several words, Down would pass over some.
		lines.count > 1 && lines.count < choicesIn(shown) ? hint('next', /^right$/, 'Right') : hint('next', /^down$/, 'Down'),
		takesDigits(state) && 'digits jump',
		!narrow && hint('searches', /^search$/),
		multi && hint('tags', /^(?:toggle|tag-down|toggle-down)$/),
		hasPreview(state) && hint('previews', /^preview-page-down$/),
		hint('picks', /^accept/, 'Enter'),
		hint('quits', /^(?:quit|abort)$/, narrow ? 'Esc' : 'q'),
		hint('help', /^help$/),
	]);
}
