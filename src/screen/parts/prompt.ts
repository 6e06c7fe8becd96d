// The prompt and the query, with the count on their row or on one of its own.
import {type Rect} from '../../layout/boxes.js';
import {spinTime} from '../../menu/agenda/timers.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {hintPlace} from '../../menu/boxes/rows.js';
import {fittingHints} from '../../menu/help/hints.js';
import {tagCount} from '../../menu/list/kept.js';
import {barColumns, listRect} from '../../menu/list/rows.js';
import {hasQuietCount, promptWidth, queryInSight} from '../../menu/query/in-sight.js';
import {type State} from '../../menu/state.js';
import {stripEscapes} from '../../text/ansi.js';
import {type Attribute, toggles} from '../../text/attribute.js';
import {cutToWidth, widthOf} from '../../text/width.js';
import {type Part} from '../../theme/color-notation.js';
import {type Colors} from '../../theme/colors.js';
import {hasEdge} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {type Drawing, Strip, type Style} from '../frame.js';
import {addColored, addRepeated, addTiles} from '../text.js';
import {addHints} from './notes.js';

export function spinnerFrame(state: State): string {
	const frames = state.options.unicode ? '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏' : '-\\|/';
	return frames[Math.floor(state.timers.now / spinTime) % frames.length]!;
}

/** A wait that is over sooner is not worth a sign. */
const noticeableWait = 200;

function quietCount(state: State): string {
	const {counts, showsTaggedOnly} = state.list;
	const tags = tagCount(state);
	return [
		`${counts.matches}/${counts.total}`,
		tags > 0 && `(${tags} tagged${showsTaggedOnly ? ', shown alone' : ''})`,
		isLoading(state) && rulesOf(state).symbols.ellipsis,
	].filter(Boolean).join(' ');
}

function fullCount(state: State): string {
	const {options: {multi, maxTags, sort, track, bind}, list: {counts}, agenda: {deferred}, cursor, kept, timers} = state;
	const seeks = kept.blocksKeys ? '*' : '';
	return [
		`${counts.matches}/${counts.total}`,
		multi && `(${tagCount(state)}${maxTags === undefined ? '' : `/${maxTags}`})`,
		Object.values(bind).some(chain => /(?:^|\+)toggle-sort(?:$|\+)/i.test(chain)) && (sort ? '+S' : '-S'),
		track ? `+T${seeks}` : cursor.isTracking && `+t${seeks}`,
		deferred && timers.now - deferred.since >= noticeableWait && '(..)',
	].filter(Boolean).join(' ');
}

/** A plugin may have other words for it. */
function countOf(state: State, {hooks, context}: Style): string {
	const count = hasQuietCount(state) ? quietCount(state) : fullCount(state);
	const [line = ''] = ((hooks.has('describeCount') ? hooks.describeCount(count, context()) : undefined) ?? count).split('\n', 1);
	return state.options.list ? line : '';
}

/** Draws the count's row, or the rest of the query's. */
class InfoWriter {
	readonly #width: number;
	readonly #spinner: string | undefined;

	constructor(readonly state: State, readonly text: string, readonly colors: Colors, readonly look: (part: Part) => Attribute) {
		this.#width = widthOf(stripEscapes(text));
		this.#spinner = isLoading(state) ? spinnerFrame(state) : undefined;
	}

	default(row: Strip): Strip {
		return this.#thenLine(this.#count(this.#spin(row).add(' ')));
	}

	hidden(row: Strip): Strip {
		return this.#line(row, row.limit - 1);
	}

	right(row: Strip): Strip {
		const length = row.limit - this.#width - 2 - (this.#spinner ? 2 : 0);
		this.#line(row, length).padTo(length + 1);
		return this.#count(this.#spinner ? this.#spin(row).add(' ') : row);
	}

	inline(row: Strip): Strip {
		this.#count(this.#prefix(row));
		return this.#thenLine(this.#spinner && row.width < row.limit - 2 ? this.#spin(row.add(' ')) : row);
	}

	inlineRight(row: Strip): Strip {
		const {prefix} = rulesOf(this.state).info;
		row.padTo(row.limit - this.#width - 1 - (prefix === '' ? 2 : widthOf(prefix)));
		return this.#count(prefix === '' ? this.#spin(row).add(' ') : this.#prefix(row));
	}

	#spin(row: Strip): Strip {
		return this.#spinner ? row.add(this.#spinner, this.look('spinner')) : row.add(' ');
	}

	#prefix(row: Strip): Strip {
		return addColored(row, this.state, this.colors, rulesOf(this.state).info.prefix, this.look(this.#spinner ? 'spinner' : 'prompt'));
	}

	/** The last column stays blank. */
	#count(row: Strip): Strip {
		const room = Math.max(0, row.limit - 1 - row.width);
		const text = this.#width > room ? cutToWidth(stripEscapes(this.text), room - 2) + '.'.repeat(Math.min(2, room)) : this.text;
		return addColored(row, this.state, this.colors, text, this.look('info'));
	}

	#thenLine(row: Strip): Strip {
		return this.#line(row.add(' '), row.limit - 1 - row.width);
	}

	#line(row: Strip, length: number): Strip {
		return addRepeated(row, this.state, this.colors, this.state.options.infoSeparator ?? '', length, this.look('separator'));
	}
}

/** The query is no wider than the list, with that list's left border where it has none of its own. */
function widestInput(state: State): number {
	const hasLeft = (name: string): boolean => hasEdge(state.screen.boxes.find(({part}) => part === name)?.border, 'left');
	return listRect(state).columns + (hasLeft('listBox') && !hasLeft('inputBox') ? 2 : 0);
}

/** `kept` columns at the end are left alone. */
function drawQuery(state: State, colors: Colors, columns: number, kept: number, ground: Part): {row: Strip; caret: number} {
	const {prompt, ghost, disabled, tabstop} = state.options;
	const {before, after} = queryInSight(state, kept);
	const ofPrompt = colors.look('prompt', ground);
	const ofQuery = colors.look(disabled ? 'disabled' : 'query', ground);
	const ofBlanks = colors.isColored('prompt') ? {...ofPrompt, on: ofPrompt.on & ~toggles.bold} : ofPrompt;
	const sign = addColored(new Strip(Math.max(0, columns - 2)), state, colors, prompt.replace(/ +$/, ''), ofPrompt);
	const row = new Strip(columns).addSegments(sign.segments).padTo(Math.min(promptWidth(state), columns - 2), ofBlanks);
	const caret = addTiles(row, before, () => ofQuery, tabstop).width;
	if (state.query.text === '' && ghost) {
		return {row: addColored(row, state, colors, ghost, colors.look('ghost', ground)), caret};
	}

	return {row: addTiles(row, after, () => ofQuery, tabstop).add(kept > 0 ? '' : ' '), caret};
}

/** Room for a short query, after which a count that is `near` stands still while that is typed. */
const nearColumn = 24;
const hintGap = 3;

/** The count is `near` the query, perhaps with hints after it, or at the `edge` of the list. It goes if it would take half the row. */
function drawOneRow(state: State, style: Style, {columns}: Rect, ground: Part): Drawing {
	const {colors} = style;
	const count = countOf(state, style);
	const width = widthOf(stripEscapes(count));
	const kept = width + 2 <= columns / 2 ? width + 2 : 0;
	const {row, caret} = drawQuery(state, colors, columns, kept, ground);
	const wanted = rulesOf(state).info.style === 'near' ? nearColumn : widestInput(state) - barColumns(state) - width;
	const x = Math.min(columns - width, Math.max(wanted, row.width + 2));
	if (kept > 0) {
		const hints = addHints(new Strip(columns), colors, hintPlace(state) === 'prompt' ? fittingHints(state, columns - x - width - hintGap) : []);
		addColored(row.padTo(x), state, colors, count, colors.element('info', ground));
		row.padTo(hints.width > 0 ? columns - hints.width : 0).addSegments(hints.segments);
	}

	return Object.assign([row], {caret: {x: Math.min(columns - 1, caret), y: 0}});
}

export function drawPrompt(state: State, style: Style, rect: Rect, ground: Part): Drawing {
	if (hasQuietCount(state)) {
		return drawOneRow(state, style, rect, ground);
	}

	const {info: {style: kind}, inputRows} = rulesOf(state);
	const {colors} = style;
	const columns = Math.min(rect.columns, widestInput(state));
	const {row, caret} = drawQuery(state, colors, columns, 0, ground);
	const info = new InfoWriter(state, countOf(state, style), colors, part => colors.look(part, ground));
	if (kind === 'inline' || kind === 'inline-right') {
		info[kind === 'inline' ? 'inline' : 'inlineRight'](row);
	}

	const second = inputRows === 2 && rect.rows > 1 ? [info[kind === 'default' || kind === 'right' ? kind : 'hidden'](new Strip(columns))] : [];
	const isOnTop = state.options.panelLayout === 'reverse';
	return Object.assign(isOnTop ? [row, ...second] : [...second, row], {caret: {x: Math.min(caret, columns - 1), y: isOnTop ? 0 : second.length}});
}
