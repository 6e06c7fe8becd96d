import {rectOf} from '../../layout/boxes.js';
import {action} from '../actions/action.js';
import {type Actions, amend, clamp, type State} from '../state.js';
import {removeMark} from '../tags/tags.js';
import {helpParagraph, helpTable, type HelpWord} from './text.js';

export function helpLines(state: State): HelpWord[][] {
	return state.options.manner.help === 'table' ? helpTable(state) : helpParagraph(state);
}

/** The line on the first row, after scrolling by some more. */
export function helpTop(state: State, lines = 0): number {
	const last = helpLines(state).length - (rectOf(state.screen.boxes, 'help')?.rows ?? 0);
	return clamp(clamp(state.help.top, 0, last) + lines, 0, last);
}

/** Opens the help where it was left, or goes back to its top if it is open. */
function openHelp(state: State): State {
	const {help: {top, closesAt}, timers, options} = state;
	return amend(state, 'help', {top: closesAt === undefined ? top : 0, closesAt: timers.now + options.delays.help});
}

export function closeHelp(state: State): State {
	return amend(state, 'help', {closesAt: undefined});
}

export const helpActions = (): Actions => ({
	'help': action('help', openHelp),
	'help-down': action('more', state => amend(state, 'help', {top: helpTop(state, 1)})),
	'help-up': action('back', state => amend(state, 'help', {top: helpTop(state, -1)})),
	'close-help': action('close', state => removeMark(closeHelp(state))),
});
