import {type Listed, type State} from '../menu/state.js';
import {cutToWidth, widthOf} from '../text/width.js';
import {rulesOf} from '../theme/rules.js';
import {type Segment, Strip, type Style} from './frame.js';
import {titleLines} from './parts/title.js';

/** The line that stays in a menu's place: its title, and the picks as they were shown. */
export function drawAnswer(state: State, {colors}: Pick<Style, 'colors'>, picked: readonly Listed[]): readonly Segment[] {
	const {columns} = state.screen.size;
	const {ellipsis} = rulesOf(state).symbols;
	const row = new Strip(columns - 1);
	const [title] = titleLines(state, colors.element('title'));
	row.addSegments(title ? new Strip(Math.floor(columns * 0.6)).addSegments(title).segments : []).add(row.width > 0 ? ' ' : '');
	if (picked.length === 0) {
		return row.add('(none)', colors.element('info')).segments;
	}

	const picks = picked.slice(0, columns).map(({list, index}) => list.shown(index).replaceAll('\t', ' ').trim()).join(', ');
	const room = row.limit - row.width;
	const rest = picked.length > 1 ? `${ellipsis} (${picked.length})` : ellipsis;
	return row.add(widthOf(picks) <= room ? picks : cutToWidth(picks, room - widthOf(rest)) + rest, colors.element('answer')).segments;
}
