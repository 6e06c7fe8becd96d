// A preview is read out only when it is asked for, a page or a line at a time.
import {schedule} from '../../menu/agenda/steps.js';
import {currentIndex} from '../../menu/cursor/cursor.js';
import {hasPreview, previewRect} from '../../menu/preview/content.js';
import {type Action, action, type Actions, clamp, type State} from '../../menu/state.js';
import {compact, counted} from './wording.js';

/** The lines that were last asked for, of the preview of the word with this index. */
type Reading = {readonly index: number | undefined; readonly from: number; readonly count: number; readonly askedAt: number};

declare module '../../menu/state.js' {
	interface State {readonly reading?: Reading | undefined}
}

const page = 20;
const longestLine = 1000;

/** `start` is given the lines that were read last. */
function reading(help: string, count: number, start: (last: {from: number; to: number}, length: number) => number): Action {
	const read = (state: State): State => {
		const {preview: {lines: {length}}, timers: {now}} = state;
		const index = currentIndex(state);
		const last = state.reading?.index === index ? state.reading : undefined;
		const from = Math.max(0, start({from: last?.from ?? 0, to: last ? last.from + last.count : 0}, length));
		return schedule({...state, reading: {index, from, count, askedAt: now}}, state.keymap.steps('show-preview'));
	};

	return {...action(help, read, hasPreview), waitsFor: 'search'};
}

const onwards = (help: string, count: number): Action => reading(help, count, ({to}, length) => (to < length ? to : 0));
const backwards = (help: string, count: number): Action => reading(help, count, ({from}) => from - count);

export const readingActions: Actions = {
	'preview-page-down': onwards('read the preview, or more of it', page),
	'preview-page-up': backwards('read the page before', page),
	'preview-half-page-down': onwards('read half a page of the preview', page / 2),
	'preview-half-page-up': backwards('read the half page before', page / 2),
	'preview-down': reading('read a line of the preview', 1, ({to}, length) => clamp(to, 0, length - 1)),
	'preview-up': backwards('read the line before', 1),
	'preview-top': reading('read the preview from its top', page, () => 0),
	'preview-bottom': reading('read the end of the preview', page, (_, length) => length - page),
};

/** After a move, reading starts from the top again. */
export const forgettingReading = (move: Action): Action => ({...move, run: (state, argument) => move.run({...state, reading: undefined}, argument)});

/** What has been asked for since, unless the cursor has left its word. */
export function newReading(heard: State | undefined, state: State): Reading | undefined {
	return state.reading !== heard?.reading && state.reading?.index === currentIndex(state) ? state.reading : undefined;
}

export function previewLines(state: State, {from, count}: Reading): string[] {
	const {lines, isRunning} = state.preview;
	if (lines.length === 0) {
		return [isRunning ? 'The preview has nothing yet' : (previewRect(state) ? 'The preview is empty' : 'The terminal has no room for a preview')];
	}

	const read = lines.slice(from, from + count).map(line => compact(line, longestLine));
	const left = lines.length - from - count;
	if (left <= 0) {
		return [...read, isRunning ? 'The preview has no more yet' : 'End of the preview'];
	}

	return count === 1 ? [read[0] || 'blank'] : [...read, counted(left, 'more line')];
}
