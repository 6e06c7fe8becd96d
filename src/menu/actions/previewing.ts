import {rulesOf} from '../../theme/compile.js';
import {defaultPreviewWindow, parsePreviewWindow, type PreviewWindow} from '../../theme/preview-window.js';
import {activePreview} from '../boxes/arrange.js';
import {layOutAgain} from '../boxes/lay-out.js';
import {hasPreview} from '../preview/content.js';
import {previewRows, previewTop, scrollPreviewTo} from '../preview/scroll.js';
import {type Action, action, type Actions, amend, type State} from '../state.js';
import {previewActions as showing} from './bindings.js';
import {rotating} from './make.js';

/** Changes whichever of the window and its alternative is in force. */
export function changePreviewWindow(state: State, changes: Partial<PreviewWindow>): State {
	const {preview} = state.panel;
	const active = activePreview(state);
	const changed = {...active, ...changes};
	return amend(state, 'panel', {preview: active === preview ? changed : {...preview, alternative: {...preview.alternative!, window: changed}}});
}

/** Starts from the first window each time. Any flag at all brings a hidden one into sight. */
function rebuild(state: State, flags: string): State {
	const {preview: first, ownShape} = rulesOf(state);
	const preview = parsePreviewWindow(flags, {...first, wrap: state.panel.preview.wrap, isHidden: first.isHidden && flags === ''}, ownShape);
	return layOutAgain(amend(preview.scroll === state.panel.preview.scroll ? state : amend(state, 'preview', {top: undefined}), 'panel', {preview}));
}

const scrolling = (help: string, lines: (rows: number) => number): Action =>
	action(help, state => scrollPreviewTo(state, previewTop(state) + lines(previewRows(state))), hasPreview);

const wrapping = (help: string, mode: 'char' | 'word'): Action =>
	action(help, state => changePreviewWindow(state, {wrap: activePreview(state).wrap === mode || (mode === 'char' && activePreview(state).wrap) ? undefined : mode}));

export const previewActions: Actions = {
	...showing((state, on) => layOutAgain(changePreviewWindow(state, {isHidden: !on}))),
	'change-preview-window': rotating('lay out the preview as', rebuild, flags => parsePreviewWindow(flags, defaultPreviewWindow('none', true), 'none')),
	'toggle-preview-wrap': wrapping('wrap the preview, or not', 'char'),
	'toggle-preview-wrap-word': wrapping('wrap the preview at words, or not', 'word'),
	'preview-down': scrolling('preview down', () => 1),
	'preview-up': scrolling('preview up', () => -1),
	'preview-page-down': scrolling('preview a page down', rows => rows),
	'preview-page-up': scrolling('preview a page up', rows => -rows),
	'preview-half-page-down': scrolling('preview half a page down', rows => Math.floor(rows / 2)),
	'preview-half-page-up': scrolling('preview half a page up', rows => -Math.floor(rows / 2)),
	'preview-top': action('top of the preview', state => scrollPreviewTo(state, activePreview(state).pinnedLines), hasPreview),
	'preview-bottom': action('end of the preview', state => scrollPreviewTo(state, Math.max(0, state.preview.lines.length - previewRows(state))), hasPreview),
};
