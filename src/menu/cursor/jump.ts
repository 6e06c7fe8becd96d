// Going to a word by the label that it shows for a moment.
import {action} from '../actions/action.js';
import {raise, schedule} from '../agenda/steps.js';
import {type Key} from '../event.js';
import {listRows} from '../list/rows.js';
import {isList} from '../list/shape.js';
import {type Action, type Actions, amend, type State} from '../state.js';
import {hasWord, putOn} from './cursor.js';

/** The first place in sight is the first to have a label. */
const firstInSight = ({screen, cursor}: State): number => screen.layout.lines.first(cursor.top);

export function jumpLabelOf(state: State, place: number): string | undefined {
	const {cursor, list, options} = state;
	return cursor.isJumping && list.shown.isSelectable(place) ? options.jumpLabels[place - firstInSight(state)] : undefined;
}

/** The places in sight by their labels. */
export function labelledPlaces(state: State): Map<string, number> {
	const {screen: {layout: {lines}, height}, cursor: {top}} = state;
	const first = firstInSight(state);
	const places = isList(state)
		? listRows(state).flatMap(row => row?.place ?? [])
		: Array.from({length: lines.last(Math.min(top + height, lines.count) - 1) + 1 - first}, (_, order) => first + order);
	return new Map(places.map(place => [jumpLabelOf(state, place) ?? '', place] as const).filter(([label]) => label !== ''));
}

function jumping(help: string, then: string): Action {
	function land(before: State, key: Key): State {
		const state = amend(before, 'cursor', {isJumping: false});
		const place = labelledPlaces(before).get(key);
		return place === undefined ? raise(state, 'jump-cancel') : raise(schedule(putOn(state, place), state.keymap.steps(then), 'aim'), 'jump');
	}

	return action(help, state => (hasWord(state) ? amend(amend(state, 'cursor', {isJumping: true}), 'events', {capture: land}) : state));
}

export const jumpActions = (): Actions => ({
	'jump': jumping('jump to a label', ''),
	'jump-accept': jumping('pick by a label', 'accept'),
});
