// Fields as options and placeholders name them.
import {TsmenuError} from '../../errors.js';
import {parsePlaceholder} from '../../text/placeholder.js';
import {type Delimiter, parseDelimiter, type Span, trimmedLength} from './delimiter.js';
import {parseRanges, type Range, rangesOf, spanOf} from './ranges.js';

/** Gives the stretches of a text that are searched. */
export type Parts = (text: string) => readonly Span[];

/** Makes a text of a line's fields and its position in the input. `dress` may change each field before they are joined. */
export type Format = (line: string, position: number, dress?: (fields: string[]) => string[]) => string;

const stripped = (text: string, delimiter: Delimiter): string => text.slice(0, delimiter.strippedLength(text));

function joined(ranges: readonly Range[], text: string, cuts: readonly number[]): string {
	return ranges.reduce((all, range) => all + text.slice(...spanOf(range, cuts)), '');
}

/** Gives nothing where the whole text is to be searched: if all the fields are asked for alone, or with `wholeWins` among others. */
export function searchedParts(nth: string, given: string | undefined, wholeWins: boolean): Parts | undefined {
	const ranges = rangesOf(nth);
	const delimiter = parseDelimiter(given);
	if ((wholeWins || ranges.length === 1) && ranges.some(({from, to}) => from === 1 && to === -1)) {
		return undefined;
	}

	return text => {
		const cuts = delimiter.cuts(text);
		const spans = ranges.map(range => spanOf(range, cuts));
		// So that `$` can tie a term to the end of a field. An anchor looks past blanks anyway.
		if (given !== undefined) {
			const [start, end] = spans.pop()!;
			spans.push([start, start + delimiter.strippedLength(text.slice(start, end))]);
		}

		return spans;
	};
}

type Piece = (text: string, cuts: readonly number[], position: number) => string;

/** Only the position and plain lists of fields count here. */
function pieceFor(braces: string, delimiter: Delimiter): Piece | undefined {
	const inside = braces.slice(1, -1);
	if (inside === 'n') {
		return (_text, _cuts, position) => String(position);
	}

	const isList = inside !== '' && parsePlaceholder(inside)?.extract?.ranges === inside;
	const ranges = parseRanges(inside) ?? [];
	return isList ? (text, cuts) => stripped(joined(ranges, text, cuts), delimiter) : undefined;
}

function parseFormat(notation: string, delimiter: Delimiter): Format {
	const ranges = /^[\d,.-]+$/.test(notation) ? rangesOf(notation) : undefined;
	const parts = notation.split(/(\{[^{}]*\})/);
	const found = parts.map((part, place) => (place % 2 === 1 ? pieceFor(part, delimiter) : undefined));
	if (!ranges && !found.some(Boolean)) {
		throw new TsmenuError(`invalid fields '${notation}': they are a list such as 1,3.., or a template with {n} or such a list in braces`);
	}

	const pieces: Piece[] = ranges ? [(text, cuts) => joined(ranges, text, cuts)] : parts.map((part, place) => found[place] ?? (() => part));
	return (line, position, dress) => {
		let text = line;
		let cuts = delimiter.cuts(line);
		if (dress) {
			const fields = dress(cuts.slice(1).map((end, field) => line.slice(cuts[field], end)));
			let end = 0;
			text = fields.join('');
			cuts = [0, ...fields.map(field => (end += field.length))];
		}

		return pieces.reduce((all, piece) => all + piece(text, cuts, position), '');
	};
}

/** What is shown and searched of a line. */
export function labelFormat(withNth: string, delimiter: string | undefined): Format {
	return parseFormat(withNth, parseDelimiter(delimiter));
}

/** What is printed of a line. */
export function outputFormat(acceptNth: string, given: string | undefined): Format {
	const delimiter = parseDelimiter(given);
	const format = parseFormat(acceptNth, delimiter);
	return (line, position) => stripped(format(line, position), delimiter);
}

export type FieldOptions = {
	/** As the option of that name. Without it, blanks part the fields. */
	delimiter?: string | undefined;
	/** Whether white space at both ends is taken off. It is by default. */
	trim?: boolean | undefined;
};

let latest: {readonly given: string | undefined; readonly delimiter: Delimiter} | undefined;

/** Joins the fields of a text that `ranges` names, such as `1`, `2..` or `1,-1`, less the last delimiter. Gives nothing for a bad notation. */
export function pickFields(text: string, ranges: string, {delimiter: given, trim = true}: FieldOptions = {}): string | undefined {
	const parsed = parseRanges(ranges);
	if (!parsed) {
		return undefined;
	}

	latest = latest && latest.given === given ? latest : {given, delimiter: parseDelimiter(given)};
	const all = joined(parsed, text, latest.delimiter.cuts(text));
	const fields = given === undefined ? all : stripped(all, latest.delimiter);
	return trim ? fields.slice(0, trimmedLength(fields)).replace(/^\p{White_Space}+/u, '') : fields;
}
