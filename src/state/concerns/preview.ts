import {type Rect, rectOf} from '../../layout/boxes.js';
import {type Event} from '../event.js';
import {type Action, action, type Actions, amend, clamp, type State} from '../state.js';
import {layOutAgain} from './screen.js';

type Preview = {
	readonly lines: readonly string[];
	/** Whether the last of them has had its newline. */
	readonly endsLine: boolean;
	/** The line on the first row, once it has been scrolled by hand. */
	readonly top?: number | undefined;
	readonly isHidden: boolean;
	readonly isRunning: boolean;
	/** A new value asks for a run, perhaps of another command than the usual one. */
	readonly request?: {readonly command?: string} | undefined;
	/** The word on which a preview of no size was opened. It runs for that one, even if the next key has moved on. */
	readonly openedOn?: {readonly list: object; readonly index: number | undefined} | undefined;
};

declare module '../state.js' {
	interface State {readonly preview: Preview}
}

export const firstPreview: Preview = {lines: [], endsLine: true, isHidden: false, isRunning: false};

/** An empty command is none yet. */
export function hasPreview({behaviour, options, preview}: State): boolean {
	return behaviour.hasPreview && (options.preview !== '' || preview.request?.command !== undefined);
}

/** Where its text goes, if it is in sight. */
export function previewRect({screen}: State): Rect | undefined {
	const rect = rectOf(screen.boxes, 'preview');
	return rect?.rows ? rect : undefined;
}

const pageOf = (state: State): number => previewRect(state)?.rows ?? 0;

export function scrollPreview(state: State, lines: number): State {
	return amend(state, 'preview', {top: clamp((state.preview.top ?? 0) + lines, 0, state.preview.lines.length - pageOf(state))});
}

/** More of the same preview leaves it scrolled as it is. */
export function showPreview(state: State, {text, isNew, isRunning = false}: Extract<Event, {type: 'preview'}>): State {
	const {lines, endsLine, top} = isNew ? firstPreview : state.preview;
	const added = ((endsLine ? '' : lines.at(-1)!) + text).split(/\r?\n/);
	const kept = endsLine ? lines : lines.slice(0, -1);
	return amend(state, 'preview', {lines: kept.concat(added.at(-1) === '' ? added.slice(0, -1) : added), endsLine: added.at(-1) === '', top, isRunning});
}

const onPreview = (help: string, change: (state: State) => State): Action => action(help, change, hasPreview);

export const previewActions: Actions = {
	'preview-down': onPreview('preview down', state => scrollPreview(state, 1)),
	'preview-up': onPreview('preview up', state => scrollPreview(state, -1)),
	'preview-page-down': onPreview('preview a page down', state => scrollPreview(state, pageOf(state))),
	'preview-page-up': onPreview('preview a page up', state => scrollPreview(state, -pageOf(state))),
	'preview-top': onPreview('top of the preview', state => scrollPreview(state, -Infinity)),
	'preview-bottom': onPreview('end of the preview', state => scrollPreview(state, Infinity)),
	'toggle-preview': onPreview('hide or show the preview', state => layOutAgain(amend(state, 'preview', {isHidden: !state.preview.isHidden}))),
};
