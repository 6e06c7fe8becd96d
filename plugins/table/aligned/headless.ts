// Finds the columns of rows that have no header.
import {clearings} from './gutters.js';
import {type Heading} from './headings.js';
import {countInStep, isNumeric, type Rows, type Span, type Token, tokensIn} from './line.js';

/** A span, and in each row that has both, its first token and the last one of the span before. */
type Block = Span & {readonly pairs: ReadonlyArray<readonly [Token, Token]>; readonly isAligned: boolean};

/** Parted by what is blank in every row. */
function byPosition(rows: Rows): Block[] {
	const end = Math.max(...rows.map(row => row.at(-1)!.end));
	const {runs} = clearings({start: -1, end: end + 1}, rows);
	const spans = runs.slice(1).map((run, place) => ({start: runs[place]!.end, end: run.start}));
	return spans.map((span, place) => ({
		...span,
		isAligned: true,
		pairs: rows.flatMap(row => {
			const [before, own] = [place > 0 ? tokensIn(row, spans[place - 1]!).at(-1) : undefined, tokensIn(row, span)[0]];
			return before && own ? [[before, own] as const] : [];
		}),
	}));
}

/** Where overflows have filled the gutters, each of the first tokens is a column. The row that is pushed least shows where. */
function byOrder(rows: Rows): Block[] | undefined {
	const fewest = Math.min(...rows.map(({length}) => length));
	const weight = (row: readonly Token[]): number => row.slice(0, fewest).reduce((sum, {start}) => sum + start, 0);
	const model = rows.map(row => ({row, weight: weight(row)})).reduce((least, other) => (other.weight < least.weight ? other : least)).row;
	const count = Math.min(...rows.map(row => countInStep(row, model.slice(0, fewest))));
	const blocks = model.slice(0, count).map(({start, end}, place) => {
		const pairs = place === 0 ? [] : rows.map(row => [row[place - 1]!, row[place]!] as const);
		return {start, end, pairs, isAligned: Math.max(...pairs.map(([before]) => before.end)) < Math.min(...pairs.map(([, own]) => own.start))};
	});
	const isRestLoose = count > 0 && rows.every(row => row.slice(count).every((token, place) => token.start - row[count + place - 1]!.end === 1));
	const hasOverflow = blocks.some(({isAligned, pairs}) => !isAligned && pairs.some(([before]) => isNumeric(before.text)));
	return hasOverflow && (isRestLoose || count > 5) ? blocks : undefined;
}

const gapsOf = ({pairs}: Block): number[] => pairs.map(([before, own]) => own.start - before.end);
const isPadded = (block: Block): boolean => block.pairs.length === 0 || gapsOf(block).some(gap => gap > 1);
const followsNumber = ({pairs}: Block): boolean => pairs.every(([before]) => isNumeric(before.text));

/** Columns with empty headings, and two words whose blank may or may not part two of them. */
export function headlessColumns(rows: Rows): {headings: Heading[]; unsure: string | undefined} {
	if (rows.length === 0) {
		return {headings: [{text: '', start: 0, end: 1}], unsure: undefined};
	}

	const [first, ...blocks] = byOrder(rows) ?? byPosition(rows);
	const lastPadded = blocks.findLastIndex(block => isPadded(block));
	const isTight = blocks.some(block =>
		(isPadded(block) ? gapsOf(block).includes(1) : followsNumber(block) && block.pairs.every(([, own]) => isNumeric(own.text))));
	const headings: Heading[] = [{text: '', start: first!.start, end: first!.end}];
	let unsure: string | undefined;
	let isInRest = false;
	for (const [place, block] of blocks.entries()) {
		const isFull = block.pairs.length === rows.length;
		const isClear: boolean = isPadded(block) || (!isInRest && isFull && (lastPadded === -1 || (isTight && followsNumber(block))));
		const isApart: boolean = isClear || (isTight && isFull && block.isAligned && place < lastPadded);
		isInRest ||= !isApart && place > lastPadded;
		unsure ??= !isClear && isFull && block.isAligned && !(isInRest && isTight) ? block.pairs[0]!.map(({text}) => text).join(' ') : undefined;
		headings.push({text: '', start: isApart ? block.start : headings.pop()!.start, end: block.end});
	}

	return {headings, unsure};
}
