// What kind of thing the words make on the screen.
import {type Condition, type State} from '../state.js';

export const isList = ({options}: Pick<State, 'options'>): boolean => options.layout === 'list';

export const keepsRows: Condition = state => state.screen.layout.keepsRows;

/** Whether the list runs up the screen. */
export const isUpward = ({options}: Pick<State, 'options'>): boolean => options.panelLayout === 'default' && options.layout === 'list';

export function mayBeTall(state: State): boolean {
	const {wrap, multiLine, gap} = state.options;
	return isList(state) && (Boolean(wrap) || multiLine === true || gap > 0);
}
