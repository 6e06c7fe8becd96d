import {type Rect, rectOf} from '../../layout/boxes.js';
import {longestPreview, type Manner} from '../../theme/presets.js';
import {isMidChain} from '../agenda/waiting.js';
import {type Event, type PreviewSubject} from '../event.js';
import {currentWord} from '../list/kept.js';
import {amend, emit, type Preview, type State} from '../state.js';

export const noPreview: Omit<Preview, 'window'> = {lines: [], endsLine: true, isRunning: false};

/** An empty command is none yet. */
export function hasPreview({behaviour, options, preview}: State): boolean {
	return behaviour.hasPreview && (options.preview !== '' || preview.request?.command !== undefined);
}

/** Where its text goes, if it is in sight. */
export function previewRect({screen}: State): Rect | undefined {
	const rect = rectOf(screen.boxes, 'preview');
	return rect?.rows ? rect : undefined;
}

/** One that is followed is read for as long as any. */
export function previewManner({options: {manner}, preview}: State): Manner['preview'] {
	return preview.window.follows ? {...manner.preview, mostBytes: longestPreview} : manner.preview;
}

function subjectOf(state: State): PreviewSubject {
	const {list, preview, options, query, tags} = state;
	const word = currentWord(state);
	const rect = previewRect(state);
	return {
		list: word?.list ?? list.shown.list,
		index: word?.index,
		revision: list.revision,
		command: options.preview,
		request: preview.request,
		size: rect && {columns: rect.columns, rows: rect.rows},
		query: query.text,
		tags: tags.words,
	};
}

function isSameSubject({size, ...one}: PreviewSubject, other: PreviewSubject): boolean {
	const isSameSize = size?.columns === other.size?.columns && size?.rows === other.size?.rows;
	return isSameSize && Object.entries(one).every(([part, value]) => value === other[part as keyof PreviewSubject]);
}

/** Tells whoever makes the preview of any change that might call for another. */
export function askForPreview(state: State): State {
	if (!state.behaviour.hasPreview || state.outcome || isMidChain(state)) {
		return state;
	}

	const [subject, last] = [subjectOf(state), state.preview.subject];
	return last && isSameSubject(subject, last) ? state : emit(amend(state, 'preview', {subject}), {type: 'preview', subject});
}

/** More of the same preview leaves it scrolled as it is. */
export function showPreview(state: State, {text, isNew, isRunning = false}: Extract<Event, {type: 'preview'}>): State {
	const {lines, endsLine, top} = isNew ? noPreview : state.preview;
	const added = ((endsLine ? '' : lines.at(-1)!) + text).split(/\r?\n/);
	const kept = endsLine ? lines : lines.slice(0, -1);
	return amend(state, 'preview', {lines: kept.concat(added.at(-1) === '' ? added.slice(0, -1) : added), endsLine: added.at(-1) === '', top, isRunning});
}
