import {clamp} from './scroll.js';
import {type State} from './state.js';

export function scrollPreview(state: State, lines: number): State {
	const {preview, window: {pane}} = state;
	return {...state, preview: {...preview, top: clamp(preview.top + lines, 0, preview.lines.length - (pane?.rows ?? 0))}};
}

/** More of the same preview leaves it scrolled as it is. */
export function showPreview(state: State, text: string, isNew: boolean): State {
	const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
	return {...state, preview: {...state.preview, lines, top: isNew ? 0 : state.preview.top}};
}
