// Finds the header among the first lines, and tells a title above it from a row.
import {Columns} from '../columns.js';
import {isNumeric, isRule, type Line} from './line.js';
import {type AlignedReading, readingOf} from './reading.js';

/** `place` is that of the header among the lines, or -1 if there is none. */
export type Start = {readonly place: number; readonly note?: string | undefined};

const mostTitleLines = 12;
const rowsToJudgeBy = 30;

const wordsOf = (text: string): string[] => text.slice(0, 4096).trim().split(/\s+/);
/** A year can be a heading. */
const isValue = (word: string): boolean => (isNumeric(word) && !/^(?:19|20)\d\d$/.test(word)) || /^\/\w/.test(word);
const hasValues = ({text}: Line): boolean => wordsOf(text).some(word => isValue(word));
const isProse = ({text}: Line): boolean => !/\s\s|\t/.test(text.trim());

/** Whether these lines could be a title and a header, with the first row still to come. */
export const mayLackRows = (lines: readonly Line[]): boolean => lines.length < 2 || (lines.length === 2 && isProse(lines[0]!) && !hasValues(lines[1]!));

/** Whether a line is the same header again, or that of another table of the same program. */
export function isLikeHeader(line: Line, header: Line): boolean {
	const headings = line.followsBlank || line.text.includes(header.text.trimStart().slice(0, 3)) ? wordsOf(header.text) : [];
	const words = headings.length > 1 ? wordsOf(line.text) : [];
	return words.length > 1 && words[0] === headings[0] && !hasValues(line)
		&& words.filter(word => headings.includes(word)).length > (line.followsBlank ? 1 : words.length / 2);
}

export function readingUnder(lines: readonly Line[], place: number, most = Infinity): AlignedReading {
	const below = lines.slice(place + 1, place + 1 + most).map(({text}) => text);
	return readingOf(lines[place]?.text, below.filter(text => !isRule(text)), isRule(below[0] ?? '') ? below[0] : '');
}

function byShape(lines: readonly Line[], candidates: readonly number[]): Start {
	const first = candidates[0]!;
	const top = lines[first]!;
	const isPlainHeader = !hasValues(top) && !isProse(top) && lines[first + 1]?.followsBlank !== true;
	for (const place of isPlainHeader ? [] : candidates.slice(1).filter(other => !hasValues(lines[other]!) && other < lines.length - 1)) {
		const {width, fits} = readingUnder(lines, place, rowsToJudgeBy);
		const titles = lines.slice(0, place).filter(({text}) => !isRule(text));
		const isSetApart = lines[place]!.followsBlank || isRule(lines[place - 1]!.text) || isRule(lines[place + 1]!.text);
		const standsOut = hasValues(lines[place + 1]!) || !/\p{Ll}/u.test(lines[place]!.text);
		const isWider = hasValues(top) || width > readingUnder(lines, first, rowsToJudgeBy).width;
		if (width > 1 && isWider && (isSetApart || (standsOut && titles.every(({text}) => !fits(text) || wordsOf(text).length * 2 <= width)))) {
			const isSure = (isSetApart || width > 2) && (standsOut || isSetApart) && (width > 2 || titles.every(title => isProse(title)));
			return {place, note: isSure ? undefined : `this line was skipped as a title above a header on line ${lines[place]!.number}; if it is the header, say so with --header-row`};
		}
	}

	const advice = 'say --no-header if it is one, and --header-row if not';
	return hasValues(top) ? {place: -1, note: `this line looks like a row, so the table was read without a header; ${advice}`} : {place: first};
}

/** `names` are the fields that the options name. */
export function startOf(lines: readonly Line[], names: readonly string[]): Start {
	const candidates = [...lines.keys()].filter(place => !isRule(lines[place]!.text)).slice(0, mostTitleLines);
	const hasNames = (place: number): boolean => {
		const columns = new Columns(readingUnder(lines, place, rowsToJudgeBy).headings, 0);
		return names.every(name => columns.find(name) !== -1);
	};

	const start = candidates.length > 0 ? byShape(lines, candidates) : {place: 0};
	const named = names.length > 0 ? [start.place, ...candidates].find(place => place !== -1 && hasNames(place)) : undefined;
	return named === undefined ? start : {place: named};
}
