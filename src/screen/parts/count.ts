// The count of matches, in each of the styles of `info`.
import {spinTime} from '../../menu/agenda/timers.js';
import {isLoading} from '../../menu/agenda/waiting.js';
import {tagCount} from '../../menu/list/kept.js';
import {hasQuietCount} from '../../menu/query/in-sight.js';
import {type State} from '../../menu/state.js';
import {stripEscapes} from '../../text/ansi.js';
import {type Attribute} from '../../text/attribute.js';
import {cutToWidth, widthOf} from '../../text/width.js';
import {type Part} from '../../theme/color-notation.js';
import {type Colors} from '../../theme/colors.js';
import {rulesOf} from '../../theme/rules.js';
import {type Strip} from '../frame.js';
import {type Style} from '../style.js';
import {addColored, addRepeated} from '../text.js';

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
export function countOf(state: State, {hooks, context}: Style): string {
	const count = hasQuietCount(state) ? quietCount(state) : fullCount(state);
	const [line = ''] = ((hooks.has('describeCount') ? hooks.describeCount(count, context()) : undefined) ?? count).split('\n', 1);
	return state.options.list ? line : '';
}

/** Draws the count's row, or the rest of the query's. */
export class InfoWriter {
	readonly #text: string;
	readonly #width: number;
	readonly #spinner: string | undefined;

	constructor(readonly state: State, count: string, readonly colors: Colors, readonly look: (part: Part) => Attribute) {
		this.#text = count;
		this.#width = widthOf(stripEscapes(count));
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
		const text = this.#width > room ? cutToWidth(stripEscapes(this.#text), room - 2) + '.'.repeat(Math.min(2, room)) : this.#text;
		return addColored(row, this.state, this.colors, text, this.look('info'));
	}

	#thenLine(row: Strip): Strip {
		return this.#line(row.add(' '), row.limit - 1 - row.width);
	}

	#line(row: Strip, length: number): Strip {
		return addRepeated(row, this.state, this.colors, rulesOf(this.state).options.infoSeparator ?? '', length, this.look('separator'));
	}
}
