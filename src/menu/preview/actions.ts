import {defaultPreviewWindow, parsePreviewWindow, type PreviewWindow} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {action, rotating, switching, taking, withOptions} from '../actions/action.js';
import {quit} from '../agenda/outcome.js';
import {activePreview} from '../boxes/arrange.js';
import {layOutAgain} from '../boxes/lay-out.js';
import {type Action, type Actions, amend, type State} from '../state.js';
import {hasPreview, previewRect} from './content.js';
import {previewRows, previewTop, scrollPreviewTo} from './scroll.js';

/** Changes whichever of the window and its alternative is in force. */
export function changePreviewWindow(state: State, changes: Partial<PreviewWindow>): State {
	const {window} = state.preview;
	const active = activePreview(state);
	const changed = {...active, ...changes};
	const alternative = window.alternative && {...window.alternative, window: changed};
	return amend(state, 'preview', {window: active === window ? changed : {...window, alternative}});
}

/** Starts from the first window each time. Any flag at all brings a hidden one into sight. */
function rebuild(state: State, flags: string): State {
	const {preview: first, ownShape} = rulesOf(state);
	const window = parsePreviewWindow(flags, {...first, wrap: state.preview.window.wrap, isHidden: first.isHidden && flags === ''}, ownShape);
	const top = window.scroll === state.preview.window.scroll ? state.preview.top : undefined;
	return layOutAgain(amend(state, 'preview', {window, top}));
}

const show = (state: State, on: boolean): State => layOutAgain(changePreviewWindow(state, {isHidden: !on}));

const scrolling = (help: string, lines: (rows: number) => number): Action =>
	action(help, state => scrollPreviewTo(state, previewTop(state) + lines(previewRows(state))), hasPreview);

const wrapping = (help: string, mode: 'char' | 'word'): Action => action(help, state => {
	const {wrap} = activePreview(state);
	return changePreviewWindow(state, {wrap: wrap === mode || (mode === 'char' && wrap) ? undefined : mode});
});

export const previewActions = (): Actions => ({
	...switching(['show-preview', 'hide-preview', 'toggle-preview'], 'the preview', state => previewRect(state) !== undefined, show),
	'close': action('close the preview, or quit', state => (previewRect(state)?.columns ? show(state, false) : quit(state))),
	'preview': {...taking('preview once with', (state, command) => show(amend(state, 'preview', {request: {command}}), true)), runsCommand: true},
	'refresh-preview': action('preview again', state => (state.options.preview === '' ? state : amend(state, 'preview', {request: {}})), hasPreview),
	'change-preview': {...taking('preview with', (state, preview) => layOutAgain(withOptions(state, {preview}))), runsCommand: true},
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
});
