// What is said of the list as a whole: the texts around it, and its counts.
import {isLoading} from '../../menu/agenda/waiting.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {matchCount} from '../../menu/list/show.js';
import {type State} from '../../menu/state.js';
import {choicesIn, compact, counted, joined, lengths, mostNamed, nameOf, unavailableIn, wordsBetween} from './word.js';

const lookMarker = /\\\[[^\]]{1,32}\]/g;

const linesOf = (text = ''): string[] => text.split('\n').map(line => compact(line, lengths.whole));

/** What stays on a screen. Each is said at the start, and again when it changes. */
export function standingTexts({options, objection, list: {shown: {list: {headerLines}}}}: State): string[] {
	const {title, headerText = title, prompt = '', ghost, footer, borderLabel, listLabel, inputLabel, headerLabel} = options;
	return [
		...[borderLabel, listLabel, inputLabel, headerLabel, headerText === title ? title?.replaceAll(lookMarker, '') : headerText]
			.flatMap(text => linesOf(text)),
		// A prompt that is only a sign has nothing to say.
		/[\p{L}\p{N}]/u.test(compact(prompt)) ? compact(prompt).replace(/ ?>$/, '') : '',
		...[ghost, footer, objection].flatMap(text => linesOf(text)),
		...Array.from({length: headerLines.count}, (_, line) => compact(headerLines.at(line).text, lengths.whole)),
	].filter(Boolean);
}

/** The words that stand before all that can be picked, such as a question or the header of `ps`. */
export function leadingWords(state: State): string {
	const {shown} = state.list;
	const first = shown.nextSelectable(0) ?? 0;
	return wordsBetween(state, 0, first - (first > 0 && shown.isHeading(first - 1) ? 2 : 1));
}

/** The heading over the cursor's word, which is said on coming under it. */
export function headingLine(state: State): string {
	const [{list}, index] = [state.list.shown, currentIndex(state)];
	const heading = index === undefined ? undefined : list.groups.headingOf(index);
	return heading === undefined ? '' : compact(list.label(heading));
}

export function timeoutLine({options: {timeout}}: State): string {
	const ending = {current: 'picks the current choice', quit: 'quits', word: `picks "${compact(timeout?.word ?? '')}"`};
	return timeout && !timeout.hidden ? `After ${counted(timeout.seconds, 'second')} without a key, it ${ending[timeout.action]}` : '';
}

const matchesFor = (count: number, query: string): string => `${counted(count, 'match', 'matches')} for "${compact(query) || ' '}"`;

export function countOf(state: State): string {
	const {list: {shown, showsTaggedOnly}, query: {text}, options: {raw, narrow}} = state;
	if (showsTaggedOnly) {
		return `Showing the ${shown.count} tagged`;
	}

	const count = text === '' || !narrow ? counted(choicesIn(shown), 'choice') : matchesFor(raw ? matchCount(state) : choicesIn(shown), text);
	const unavailable = unavailableIn(shown);
	const names = unavailable.slice(0, mostNamed).map(index => nameOf(shown.list, index)).join(', ');
	const {sorted} = shown.list.labels;
	return joined([
		isLoading(state) ? `${count} so far` : count,
		sorted && `${sorted.isDescending ? 'down' : 'up'} by ${compact(sorted.heading)}`,
		names && `${unavailable.length} unavailable (${names}${unavailable.length > mostNamed ? ', ...' : ''})`,
	]);
}

/** For the search that moves the cursor. */
export function searchCountOf({search: {query, matches, method}}: State): string {
	return query === '' ? `Search, ${method!.name}` : matchesFor(matches.places.length, query);
}
