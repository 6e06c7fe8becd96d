// Going to a word by the label that it shows for a moment.
import {action} from '../actions/action.js';
import {raise, schedule} from '../agenda/steps.js';
import {type Key} from '../event.js';
import {listRows} from '../list/rows.js';
import {isList} from '../list/shape.js';
import {type Action, type Actions, amend, type State} from '../state.js';
import {hasWord, isInWindow, putOn} from './cursor.js';

/** The first place in sight is the first to have a label. */
const firstInSight = ({screen, cursor}: State): number => screen.layout.lines.first(cursor.top);

export function jumpLabelOf(state: State, place: number): string | undefined {
	const {cursor, list, options} = state;
	return cursor.isJumping && list.shown.isSelectable(place) ? options.jumpLabels[place - firstInSight(state)] : undefined;
}

function isInSight(state: State, place: number): boolean {
	return isList(state) ? listRows(state).some(row => row?.place === place) : isInWindow(state, state.screen.layout.lines.of(place));
}

function jumping(help: string, then: string): Action {
	function land(before: State, key: Key): State {
		const state = amend(before, 'cursor', {isJumping: false});
		const place = firstInSight(state) + state.options.jumpLabels.indexOf(key);
		const isLabel = place >= 0 && place < state.list.shown.count && jumpLabelOf(before, place) === key && isInSight(state, place);
		return isLabel ? raise(schedule(putOn(state, place), state.keymap.steps(then), 'aim'), 'jump') : raise(state, 'jump-cancel');
	}

	return action(help, state => (hasWord(state) ? amend(amend(state, 'cursor', {isJumping: true}), 'events', {capture: land}) : state));
}

export const jumpActions = (): Actions => ({
	'jump': jumping('jump to a label', ''),
	'jump-accept': jumping('pick by a label', 'accept'),
});
