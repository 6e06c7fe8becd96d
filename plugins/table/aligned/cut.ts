// Cuts a row into cells. One that does not sit in its columns is tried in every way that an overflow could explain.
import {type Column, startsByPosition} from './layout.js';
import {countInStep, covers, type Cut, isNumeric, placeAfter, type Token} from './line.js';

/** What speaks against a way of cutting. */
const costs = {overflow: 1, unusual: 2, misplaced: 3, most: 24};
/** Keeps the time for a row bounded, however it is made. */
const mostSteps = 2000;
/** So many columns do not each get one word that fits by chance. */
const tooManyForChance = 8;

/** Where each cell starts among the tokens, and last their number. */
type Way = {readonly starts: readonly number[]; readonly cost: number; readonly firstMisplaced: number};

/** Whether a cell sits where its column puts it, when the cells before it have pushed it by up to `push`. */
function isInPlace({heading, alignment, cut}: Column, {start}: Token, {end}: Token, push: number, gap: number): boolean {
	const startsWell = start >= heading.start && (start <= heading.start + push || (cut === Infinity && push === 0));
	// A number that is too wide for its column starts right after its neighbour, or where that one's column ends.
	const endsWell = end >= heading.end && (end <= heading.end + push || start <= heading.start + push || gap <= 2);
	switch (alignment) {
		case 'left': return startsWell;
		case 'right': return endsWell;
		case 'both': return startsWell || endsWell;
		case 'none': return start <= cut + push;
	}
}

function hasWideGap(tokens: readonly Token[], from: number, to: number): boolean {
	for (let place = from + 1; place < to; place++) {
		if (tokens[place]!.start - tokens[place - 1]!.end > 1) {
			return true;
		}
	}

	return false;
}

/** The last column may hold any blanks, but not a gap before what looks like the real start of its cell. */
function isPaddedIn({cut, heading}: Column, tokens: readonly Token[], from: number, to: number, push: number): boolean {
	const pastHeading = placeAfter(tokens, heading.end + push - 1) + Number(tokens[from]!.start !== heading.start);
	return hasWideGap(tokens, from, cut === Infinity ? Math.min(to, pastHeading) : to);
}

/** Whether cutting by position has left nothing to explain. */
function isUnremarkable(tokens: readonly Token[], columns: readonly Column[], starts: readonly number[]): boolean {
	return columns.every((column, place) => {
		const {heading, alignment, hasEmpties} = column;
		const [from, to] = [starts[place]!, starts[place + 1]!];
		if (from === to) {
			return hasEmpties || from === tokens.length;
		}

		const [startsWell, endsWell] = [tokens[from]!.start === heading.start, tokens[to - 1]!.end === heading.end];
		const isAligned = {left: startsWell, right: endsWell, both: startsWell || endsWell, none: true}[alignment];
		return isAligned && !isPaddedIn(column, tokens, from, to, 0);
	});
}

/** Where cells may be empty or hold blanks, counting the tokens proves little. */
const isLoose = (columns: readonly Column[]): boolean => columns.slice(0, -1).some(({isKnown, hasBlanks, hasEmpties}) => hasBlanks || hasEmpties || !isKnown);

/** Whether a row sits in its columns as the others do. */
export function isNeat(tokens: readonly Token[], columns: readonly Column[]): boolean {
	const starts = startsByPosition(tokens, columns);
	return starts !== undefined && isUnremarkable(tokens, columns, starts) && columns.every(({alignment}, place) => alignment !== 'none' || starts[place] === starts[place + 1]);
}

/** The cheapest way, and those that are nearly as good. None if there are too many to try. */
function bestWays(tokens: readonly Token[], columns: readonly Column[]): Way[] {
	const ways: Way[] = [];
	const starts: number[] = [];
	const margin = isLoose(columns) ? costs.unusual : costs.overflow;
	let [bound, steps] = [costs.most, 0];
	const visit = (place: number, from: number, push: number, cost: number, firstMisplaced: number): void => {
		const [column, first] = [columns[place], tokens[from]];
		if (cost > bound || ++steps > mostSteps) {
			return;
		}

		starts[place] = from;
		if (!column) {
			ways.push({starts: [...starts], cost, firstMisplaced});
			bound = Math.min(bound, cost + margin);
			return;
		}

		const {cut, reach, gutter, isKnown, hasBlanks, hasEmpties, hasOnlyNumbers} = column;
		const isLast = cut === Infinity;
		for (let to = isLast ? tokens.length : from + 1; first && first.start <= cut + push && to <= tokens.length && steps <= mostSteps; to++) {
			const last = tokens[to - 1]!;
			const gap = first.start - (tokens[from - 1]?.end ?? -gutter);
			const isOff = first.end <= (columns[place - 1]?.cut ?? 0) || !isInPlace(column, first, last, push, gap);
			const isPadded = isPaddedIn(column, tokens, from, to, push);
			const oddities = (isLast || to - from === 1 || hasBlanks ? 0 : (isKnown ? 1 : 0.5)) + Number(gap < Math.min(gutter, 2))
				+ Number(hasOnlyNumbers && !(isNumeric(first.text) && isNumeric(last.text)));
			const own = ((Number(isOff) + Number(isPadded)) * costs.misplaced) + (oddities * costs.unusual) + (last.end > cut + push ? costs.overflow : 0);
			visit(place + 1, to, Math.max(push, last.end - reach), cost + own, isOff || isPadded ? Math.min(firstMisplaced, place) : firstMisplaced);
			if (last.end > cut + push && (tokens[to]?.start ?? 0) - last.end > 1) {
				break;
			}
		}

		if (!first || (!isLast && first.end > cut)) {
			visit(place + 1, from, push, cost + (hasEmpties ? 0 : costs.unusual / (isKnown || gutter === 1 ? 1 : 2)), firstMisplaced);
		}
	};

	visit(0, 0, 0, 0, Infinity);
	return steps > mostSteps ? [] : ways.filter(({cost}) => cost <= bound).sort((a, b) => a.cost - b.cost);
}

const oneEach = (tokens: readonly Token[], columns: readonly Column[]): number[] =>
	[...columns.map((_, place) => Math.min(place, tokens.length)), tokens.length];

/** As in `ps`: a number has overflowed, and each column always has one word, of the kind that this row has. */
function isPushedByNumber(tokens: readonly Token[], columns: readonly Column[]): boolean {
	const first = columns.findIndex(({heading, cut}, place) =>
		place >= tokens.length || tokens[place]!.end > (isNumeric(tokens[place]!.text) ? heading.end : cut));
	const isSimple = ({gutter, hasBlanks, hasEmpties, hasOnlyNumbers, cut}: Column, place: number): boolean =>
		gutter === 1 && !hasEmpties && (cut === Infinity || !hasBlanks) && (!hasOnlyNumbers || isNumeric(tokens[place]!.text));
	return first !== -1 && countInStep(tokens, columns.map(({heading}) => heading)) === columns.length && isNumeric(tokens[first]!.text)
		&& columns.every((column, place) => isSimple(column, place))
		&& (columns.length >= tooManyForChance || columns.every(({isKnown}) => isKnown) || tokens[columns.length - 1]!.start === columns.at(-1)!.heading.start);
}

/** One overflow can be explained. Several oddities, columns of which nothing is known, or an empty cell that is overrun could hide anything. */
function firstUnexplained(tokens: readonly Token[], columns: readonly Column[], {starts, cost, firstMisplaced}: Way): number {
	const isCrossed = columns.map(({cut}) => covers(tokens, cut));
	const isOverrun = isCrossed.some((crossed, place) => starts[place] === starts[place + 1] && (crossed || isCrossed[place - 1]));
	const isWild = isOverrun || (isLoose(columns) && (cost >= costs.unusual || !columns.some(({isKnown}) => isKnown)));
	return Math.min(firstMisplaced - 1, isWild && isCrossed.includes(true) ? isCrossed.indexOf(true) : Infinity);
}

function cellsAt(text: string, tokens: readonly Token[], starts: readonly number[]): string[] {
	return starts.slice(1).map((to, place) => {
		const [first, last] = [tokens[starts[place]!]!, tokens[to - 1]!];
		return to === starts[place] ? '' : (place === starts.length - 2 ? text.slice(first.at).trimEnd() : text.slice(first.at, last.at + last.text.length));
	});
}

export function cutRow(text: string, tokens: readonly Token[], columns: readonly Column[]): Cut {
	const byPosition = startsByPosition(tokens, columns);
	const where = (isInDoubt: (place: number) => boolean): number[] => [...columns.keys()].filter(place => columns[place]!.isUnsure || isInDoubt(place));
	if (byPosition && isUnremarkable(tokens, columns, byPosition)) {
		return {cells: cellsAt(text, tokens, byPosition), doubts: where(() => false)};
	}

	if (isPushedByNumber(tokens, columns)) {
		return {cells: cellsAt(text, tokens, oneEach(tokens, columns)), doubts: where(() => false)};
	}

	const ways = bestWays(tokens, columns);
	const [best] = ways;
	const starts = best?.starts ?? byPosition ?? oneEach(tokens, columns);
	const cells = cellsAt(text, tokens, starts);
	if (!best) {
		return {cells, doubts: where(() => true)};
	}

	const differs = (other: readonly number[], place: number): boolean =>
		(other[place] !== starts[place] || other[place + 1] !== starts[place + 1]) && (cells[place] !== '' || other[place] !== other[place + 1]);
	const firstDoubt = byPosition?.every((start, place) => start === starts[place]) ? Infinity : firstUnexplained(tokens, columns, best);
	return {cells, doubts: where(place => place >= firstDoubt || ways.some(way => differs(way.starts, place)))};
}
