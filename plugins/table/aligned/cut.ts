// Cuts a row into cells. One that does not sit in its columns is tried in every way that an overflow could explain.
import {type Column, startsByPosition} from './layout.js';
import {type Cut, isNumeric, type Token} from './line.js';

/** What speaks against a way of cutting. Two ways that differ by no more than `margin` are as good as each other. */
const costs = {overflow: 1, unusual: 2, misplaced: 3, margin: 1, most: 24};
/** Keeps the time for a row bounded, however it is made. */
const mostSteps = 2000;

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

/** Whether cutting by position has left nothing to explain. */
function isUnremarkable(tokens: readonly Token[], columns: readonly Column[], starts: readonly number[]): boolean {
	return columns.every(({heading, alignment, cut, hasEmpties}, place) => {
		const [from, to] = [starts[place]!, starts[place + 1]!];
		if (from === to) {
			return hasEmpties || from === tokens.length;
		}

		const [startsWell, endsWell] = [tokens[from]!.start === heading.start, tokens[to - 1]!.end === heading.end];
		const isAligned = {left: startsWell, right: endsWell, both: startsWell || endsWell, none: true}[alignment];
		return isAligned && (cut === Infinity || !hasWideGap(tokens, from, to));
	});
}

/** The cheapest ways, best first. None if there are too many to try. */
function bestWays(tokens: readonly Token[], columns: readonly Column[]): Way[] {
	const ways: Way[] = [];
	const starts: number[] = [];
	let [bound, steps] = [costs.most, 0];
	const visit = (place: number, from: number, push: number, cost: number, firstMisplaced: number): void => {
		const [column, first] = [columns[place], tokens[from]];
		if (cost > bound || ++steps > mostSteps) {
			return;
		}

		starts[place] = from;
		if (!column) {
			ways.push({starts: [...starts], cost, firstMisplaced});
			bound = Math.min(bound, cost + costs.margin);
			return;
		}

		const {cut, reach, hasBlanks, hasEmpties, hasOnlyNumbers} = column;
		const isLast = cut === Infinity;
		for (let to = isLast ? tokens.length : from + 1; first && first.start <= cut + push && to <= tokens.length && steps <= mostSteps; to++) {
			const last = tokens[to - 1]!;
			const isOff = last.end <= (columns[place - 1]?.cut ?? 0) || !isInPlace(column, first, last, push, first.start - (tokens[from - 1]?.end ?? 0));
			const isPadded = !isLast && hasWideGap(tokens, from, to);
			const oddities = Number(!isLast && to - from > 1 && !hasBlanks) + Number(hasOnlyNumbers && !(isNumeric(first.text) && isNumeric(last.text)));
			const own = ((Number(isOff) + Number(isPadded)) * costs.misplaced) + (oddities * costs.unusual) + (last.end > cut + push ? costs.overflow : 0);
			visit(place + 1, to, Math.max(push, last.end - reach), cost + own, isOff || isPadded ? Math.min(firstMisplaced, place) : firstMisplaced);
			if (last.end > cut + push && (tokens[to]?.start ?? 0) - last.end > 1) {
				break;
			}
		}

		if (!first || (!isLast && first.end > cut)) {
			visit(place + 1, from, push, cost + (hasEmpties ? 0 : costs.unusual), firstMisplaced);
		}
	};

	visit(0, 0, 0, 0, Infinity);
	return steps > mostSteps ? [] : ways.filter(({cost}) => cost <= bound).sort((a, b) => a.cost - b.cost);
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

	const ways = bestWays(tokens, columns);
	const [best] = ways;
	const starts = best?.starts ?? byPosition ?? [...columns.map((_, place) => Math.min(place, tokens.length)), tokens.length];
	const cells = cellsAt(text, tokens, starts);
	if (!best) {
		return {cells, doubts: where(() => true)};
	}

	const differs = (other: readonly number[], place: number): boolean =>
		(other[place] !== starts[place] || other[place + 1] !== starts[place + 1]) && (cells[place] !== '' || other[place] !== other[place + 1]);
	const isByPosition = byPosition?.every((start, place) => start === starts[place]) ?? false;
	return {cells, doubts: where(place => (!isByPosition && place >= best.firstMisplaced - 1) || ways.some(way => differs(way.starts, place)))};
}
