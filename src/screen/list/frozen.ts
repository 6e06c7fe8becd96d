// Which fields of a line stay in sight while the rest scrolls.
import {type Interest} from '../../layout/cut.js';
import {type State} from '../../menu/state.js';
import {parseDelimiter, trimmedLength} from '../../words/fields/delimiter.js';

/** Of the line between `from` and `to`. The fields are counted over the whole text, so an edge may lie in another line. */
export function frozenBounds({options}: State, text: string, from = 0, to = text.length): Interest['frozen'] {
	const {freezeLeft = 0, freezeRight = 0} = options;
	if (options.hscroll === false || (freezeLeft === 0 && freezeRight === 0)) {
		return undefined;
	}

	const delimiter = parseDelimiter(options.delimiter);
	const cuts = delimiter.cuts(text);
	const count = cuts.length - 1;
	const firstFields = (fields: number): string => text.slice(0, fields > 0 ? cuts[Math.min(fields, count)] : 0);
	const left = trimmedLength(firstFields(freezeLeft));

	// The frozen end has the delimiter before it, but not the blanks with which that starts.
	const others = firstFields(count - freezeRight);
	const edge = others.slice(delimiter.strippedLength(others)).trimStart();
	const right = count - freezeRight > freezeLeft ? others.length - edge.length : left;
	return [left > from && left < to ? left : from, freezeRight > 0 && right >= from ? right : Infinity];
}
