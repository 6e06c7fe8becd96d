import {type Point} from '../layout/boxes.js';
import {rulesOf} from '../theme/compile.js';
import {type PreviewWindow} from '../theme/preview-window.js';
import {type State} from './state.js';

type Panel = {
	/** The number of words and the options at the start. The height goes by these, so that no action moves the panel. */
	readonly firstCount: number;
	readonly firstOptions: State['options'];
	readonly preview: PreviewWindow;
	readonly hidesHeader: boolean;
	/** The characters of a long query that are scrolled out of sight. */
	readonly queryOffset: number;
	/** Set while the lines show their labels for `jump`. */
	readonly isJumping: boolean;
	/** The part on which a button went down and is still held, and the last left press. */
	readonly held?: Point & {readonly part: string; readonly isDouble: boolean} | undefined;
	readonly lastPress?: Point & {readonly at: number} | undefined;
};

declare module './state.js' {
	interface State {
		/** Only the panel's own code may look at this, since smenu's window has none. */
		readonly panel: Panel;
	}
}

export function begin(state: State): State {
	const first = {firstCount: state.list.ranking.total, firstOptions: state.options};
	return {...state, panel: {...first, preview: rulesOf(state).preview, hidesHeader: false, queryOffset: 0, isJumping: false}};
}
