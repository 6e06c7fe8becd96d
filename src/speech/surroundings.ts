// The texts around the list.
import {type State} from '../state/state.js';
import {wordsBetween} from './word.js';
import {compact, counted, lengths} from './wording.js';

const lookMarker = /\\\[[^\]]{1,32}\]/g;

const linesOf = (text = ''): string[] => text.split('\n').map(line => compact(line, lengths.whole));

/** What stays on a screen. Each is said at the start, and again when it changes. */
export function standingTexts({options, list: {shown: {list: {headerLines}}}}: State): string[] {
	const {title, headerText = title, prompt = '', ghost, footer, borderLabel, listLabel, inputLabel, headerLabel} = options;
	return [
		...[borderLabel, listLabel, inputLabel, headerLabel, headerText === title ? title?.replaceAll(lookMarker, '') : headerText].flatMap(text => linesOf(text)),
		// A prompt that is only a sign has nothing to say.
		/[\p{L}\p{N}]/u.test(compact(prompt)) ? compact(prompt).replace(/ ?>$/, '') : '',
		...[ghost, footer].flatMap(text => linesOf(text)),
		...Array.from({length: headerLines.count}, (_, line) => compact(headerLines.at(line).text, lengths.whole)),
	].filter(Boolean);
}

/** The words that stand before all that can be picked, such as a question or the header of `ps`. */
export function leadingWords(state: State): string {
	return wordsBetween(state, 0, (state.list.shown.nextSelectable(0) ?? 0) - 1);
}

export function timeoutLine({options: {timeout}}: State): string {
	const ending = {current: 'picks the current choice', quit: 'quits', word: `picks "${compact(timeout?.word ?? '')}"`};
	return timeout && !timeout.hidden ? `After ${counted(timeout.seconds, 'second')} without a key, it ${ending[timeout.action]}` : '';
}
