// In the accessible mode these take the place of the actions that only a screen gives a meaning.
import {press} from '../agenda/inbox.js';
import {schedule} from '../agenda/steps.js';
import {currentIndex, type Direction, step, stepAlong} from '../cursor/cursor.js';
import {move} from '../cursor/moves.js';
import {type Key} from '../event.js';
import {hasPreview} from '../preview/content.js';
import {type Action, type Actions, amend, clamp, emit, type State} from '../state.js';
import {action} from './action.js';

/** Nobody sees that all the words are on one line, so there Up and Down go along it. */
function acrossOrAlong(help: string, direction: Direction): Action {
	return move(help, state => (state.screen.layout.lines.count === 1 ? stepAlong : step)(state, direction));
}

/** Spoken help covers nothing, so the next key acts as ever. Only Esc, which would close it on a screen, must not quit. */
function afterHelp(state: State, key: Key): State {
	return key === 'Esc' ? emit(state, {type: 'repaint'}) : press(state, key);
}

/** The lines of a preview that are read out at a time. */
const page = 20;

/** `start` is given the lines that were read last. */
function reading(help: string, count: number, start: (last: {from: number; to: number}, length: number) => number): Action {
	const read = (state: State): State => {
		const {preview: {lines: {length}}, timers: {now}} = state;
		const index = currentIndex(state);
		const last = state.preview.reading?.index === index ? state.preview.reading : undefined;
		const from = Math.max(0, start({from: last?.from ?? 0, to: last ? last.from + last.count : 0}, length));
		return schedule(amend(state, 'preview', {reading: {index, from, count, askedAt: now}}), state.keymap.steps('show-preview'));
	};

	return {...action(help, read, hasPreview), waitsFor: 'search'};
}

const onwards = (help: string, count: number): Action => reading(help, count, ({to}, length) => (to < length ? to : 0));
const backwards = (help: string, count: number): Action => reading(help, count, ({from}) => from - count);

export const spokenActions = (): Actions => ({
	'up': acrossOrAlong('up', -1),
	'down': acrossOrAlong('down', 1),
	'help': action('help', state => amend(amend(state, 'help', {spoken: state.help.spoken + 1}), 'events', {capture: afterHelp})),
	'clear-screen': action('repeat', state => emit(state, {type: 'repaint'})),
	'preview-page-down': onwards('read the preview, or more of it', page),
	'preview-page-up': backwards('read the page before', page),
	'preview-half-page-down': onwards('read half a page of the preview', page / 2),
	'preview-half-page-up': backwards('read the half page before', page / 2),
	'preview-down': reading('read a line of the preview', 1, ({to}, length) => clamp(to, 0, length - 1)),
	'preview-up': backwards('read the line before', 1),
	'preview-top': reading('read the preview from its top', page, () => 0),
	'preview-bottom': reading('read the end of the preview', page, (_, length) => length - page),
});
