import {type Rect, rectOf} from '../../layout/boxes.js';
import {type Action, action, type Actions, amend, clamp, type State} from '../state.js';
import {layOutAgain} from './screen.js';

type Preview = {readonly lines: readonly string[]; readonly top: number; readonly isHidden: boolean};

declare module '../state.js' {
	interface State {readonly preview: Preview}
}

export const firstPreview: Preview = {lines: [], top: 0, isHidden: false};

/** Where its text goes, if it is in sight. */
export function previewRect({screen}: State): Rect | undefined {
	const rect = rectOf(screen.boxes, 'preview');
	return rect?.rows ? rect : undefined;
}

const pageOf = (state: State): number => previewRect(state)?.rows ?? 0;

export function scrollPreview(state: State, lines: number): State {
	return amend(state, 'preview', {top: clamp(state.preview.top + lines, 0, state.preview.lines.length - pageOf(state))});
}

/** More of the same preview leaves it scrolled as it is. */
export function showPreview(state: State, text: string, isNew: boolean): State {
	return amend(state, 'preview', {lines: text.replace(/\r?\n$/, '').split(/\r?\n/), top: isNew ? 0 : state.preview.top});
}

const onPreview = (help: string, change: (state: State) => State): Action => action(help, change, state => state.behaviour.hasPreview);

export const previewActions: Actions = {
	'preview-down': onPreview('preview down', state => scrollPreview(state, 1)),
	'preview-up': onPreview('preview up', state => scrollPreview(state, -1)),
	'preview-page-down': onPreview('preview a page down', state => scrollPreview(state, pageOf(state))),
	'preview-page-up': onPreview('preview a page up', state => scrollPreview(state, -pageOf(state))),
	'preview-top': onPreview('top of the preview', state => scrollPreview(state, -Infinity)),
	'preview-bottom': onPreview('end of the preview', state => scrollPreview(state, Infinity)),
	'toggle-preview': onPreview('hide or show the preview', state => layOutAgain(amend(state, 'preview', {isHidden: !state.preview.isHidden}))),
};
