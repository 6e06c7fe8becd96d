// The prompt, the query and the count.
import {type Rect, rectOf} from '../../layout/boxes.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {tagCount} from '../../menu/list/kept.js';
import {promptWidth, queryInSight} from '../../menu/query/in-sight.js';
import {type State} from '../../menu/state.js';
import {type Attribute, toggles} from '../../text/attribute.js';
import {cutToWidth, widthOf} from '../../text/width.js';
import {type Colors, type Part} from '../../theme/colors.js';
import {rulesOf} from '../../theme/compile.js';
import {hasEdge} from '../../theme/notation.js';
import {Row} from '../frame.js';
import {addRepeated} from '../list/rows.js';
import {type Drawing, type Style} from '../style.js';
import {addCells, addColored, readColors} from '../text.js';

/** The milliseconds for which each frame of the spinner shows. */
export const spinTime = 100;

export function spinnerFrame(state: State): string {
	const frames = rulesOf(state).options.unicode ? '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏' : '-\\|/';
	return frames[Math.floor(state.timers.now / spinTime) % frames.length]!;
}

/** A wait that is over sooner is not worth a sign. */
const noticeableWait = 200;

function countOf(state: State): string {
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

/** Draws the count's row, or the rest of the query's. */
class InfoWriter {
	readonly #text: string;
	readonly #width: number;
	readonly #spinner: string | undefined;

	constructor(readonly state: State, {hooks, context}: Style, readonly colors: Colors, readonly look: (part: Part) => Attribute) {
		const count = countOf(state);
		this.#text = ((hooks.has('describeCount') ? hooks.describeCount(count, context()) : undefined) ?? count).split('\n', 1)[0]!;
		this.#width = widthOf(readColors(this.#text, colors).text);
		this.#spinner = isLoading(state) ? spinnerFrame(state) : undefined;
	}

	default(row: Row): Row {
		return this.#thenLine(this.#count(this.#spin(row).add(' ')));
	}

	hidden(row: Row): Row {
		return this.#line(row, row.limit - 1);
	}

	right(row: Row): Row {
		const length = row.limit - this.#width - 2 - (this.#spinner ? 2 : 0);
		this.#line(row, length).padTo(length + 1);
		return this.#count(this.#spinner ? this.#spin(row).add(' ') : row);
	}

	inline(row: Row): Row {
		this.#count(this.#prefix(row));
		return this.#thenLine(this.#spinner && row.width < row.limit - 2 ? this.#spin(row.add(' ')) : row);
	}

	inlineRight(row: Row): Row {
		const {prefix} = rulesOf(this.state).info;
		row.padTo(row.limit - this.#width - 1 - (prefix === '' ? 2 : widthOf(prefix)));
		return this.#count(prefix === '' ? this.#spin(row).add(' ') : this.#prefix(row));
	}

	#spin(row: Row): Row {
		return this.#spinner ? row.add(this.#spinner, this.look('spinner')) : row.add(' ');
	}

	#prefix(row: Row): Row {
		return addColored(row, this.state, this.colors, rulesOf(this.state).info.prefix, this.look(this.#spinner ? 'spinner' : 'prompt'));
	}

	/** The last column stays blank. */
	#count(row: Row): Row {
		const room = Math.max(0, row.limit - 1 - row.width);
		const text = this.#width > room ? cutToWidth(readColors(this.#text, this.colors).text, room - 2) + '.'.repeat(Math.min(2, room)) : this.#text;
		return addColored(row, this.state, this.colors, text, this.look('info'));
	}

	#thenLine(row: Row): Row {
		return this.#line(row.add(' '), row.limit - 1 - row.width);
	}

	#line(row: Row, length: number): Row {
		return addRepeated(row, this.state, this.colors, rulesOf(this.state).options.infoSeparator ?? '', length, this.look('separator'));
	}
}

/** The query is no wider than the list, with that list's left border where it has none of its own. */
function widestInput({screen: {boxes}}: State): number {
	const hasLeft = (name: string): boolean => hasEdge(boxes.find(({part}) => part === name)?.border, 'left');
	return rectOf(boxes, 'words')!.columns + (hasLeft('listBox') && !hasLeft('inputBox') ? 2 : 0);
}

export function drawInput(state: State, style: Style, colors: Colors, rect: Rect, ground: Part): Drawing {
	const {options: {prompt, ghost, disabled, panelLayout, tabstop}, info: {style: kind}, inputRows} = rulesOf(state);
	const look = (part: Part): Attribute => colors.look(part, ground);
	const columns = Math.min(rect.columns, widestInput(state));
	const {before, after} = queryInSight(state);
	const sign = prompt.replace(/ +$/, '');
	const row = addColored(new Row(Math.max(0, columns - 2)), state, colors, sign, look('prompt'));
	const line = new Row(columns).addRuns(row.runs).padTo(Math.min(promptWidth(state), columns - 2), {...look('prompt'), on: look('prompt').on & ~toggles.bold});
	const caret = addCells(line, before, () => look(disabled ? 'disabled' : 'query'), tabstop).width;
	if (state.query.text === '' && ghost) {
		addColored(line, state, colors, ghost, look('ghost'));
	} else {
		addCells(line, after, () => look(disabled ? 'disabled' : 'query'), tabstop).add(' ');
	}

	const info = new InfoWriter(state, style, colors, look);
	const first = kind === 'inline' ? info.inline(line) : (kind === 'inline-right' ? info.inlineRight(line) : line);
	const second = inputRows === 2 && rect.rows > 1 ? [info[kind === 'default' || kind === 'right' ? kind : 'hidden'](new Row(columns))] : [];
	const isOnTop = panelLayout === 'reverse';
	return Object.assign(isOnTop ? [first, ...second] : [...second, first], {caret: {x: Math.min(caret, columns - 1), y: isOnTop ? 0 : second.length}});
}
