// Tells a blank inside a heading, as in `Mounted on`, from one between two, as in `PID TTY`.
import {gutterBetween} from './gutters.js';
import {countInStep, covers, isNumeric, placeAfter, type Rows, type Span, type Token, tokensIn} from './line.js';

export type Heading = Span & {readonly text: string};

/** What a blank in the header does to the words beside it. */
type Verdict = 'apart' | 'together' | 'no evidence' | 'unsure apart' | 'unsure together';

const capitalised = /^\p{Lu}/u;
const neverAlone = /^(?:on|of|at|by|[%/])$/;
const seldomAlone = /^(?:\p{Ll}+|ID|Address\b.*|\(.*\))$/u;

const isPhrase = (left: Heading, right: Heading): boolean => capitalised.test(left.text) && seldomAlone.test(right.text);

/** Some releases of `ss` leave out the blank before their last heading. */
function unglued(token: Token): Heading[] {
	const {text, start, end} = token;
	const at = start + text.length - 'Process'.length;
	return text.endsWith(':PortProcess') ? [{text: text.slice(0, at - start), start, end: at - 1}, {text: 'Process', start: at, end}] : [token];
}

/** What the rows say of the single blank between two words of the header. */
function verdictOn(left: Heading, right: Heading, rows: Rows, isRoomy: boolean): Verdict {
	const crossing = rows.filter(row => covers(row, left.end)).length;
	const parted = rows.filter(row => !covers(row, left.end) && tokensIn(row, left).length > 0 && tokensIn(row, right).length > 0).map(row => {
		const place = placeAfter(row, left.end);
		return {gap: row[place]!.start - row[place - 1]!.end, endsNumber: isNumeric(row[place - 1]!.text)};
	});
	if (parted.length === 0) {
		const isOwn = (row: readonly Token[]): boolean => tokensIn(row, right)[0]?.start === right.start
			|| tokensIn(row, left).some(({start, end}) => end === left.end && start > left.start);
		if (crossing > 0) {
			const mayBeOverflow = rows.every(row => tokensIn(row, left).some(({text, start, end}) => /^\d+$/.test(text) && (end !== right.end || start === left.start)));
			return (isRoomy && !mayBeOverflow) || isPhrase(left, right) ? 'together' : 'unsure together';
		}

		return !isPhrase(left, right) && rows.some(row => isOwn(row)) ? 'apart' : 'no evidence';
	}

	if (parted.some(({gap}) => gap > 1) || (parted.every(({endsNumber}) => endsNumber) && (!isRoomy || crossing === 0))) {
		return 'apart';
	}

	if (crossing === 0) {
		return isRoomy && (parted.length < 3 || isPhrase(left, right)) ? 'unsure apart' : 'apart';
	}

	const mayOverflow = parted.filter(({endsNumber}) => endsNumber).length >= crossing && !isPhrase(left, right);
	return (isRoomy || isPhrase(left, right)) && !mayOverflow ? 'together' : (parted.length > crossing ? 'unsure apart' : 'unsure together');
}

/** A rule of several strokes under the header shows where its columns are. */
function byRule(left: Heading, right: Heading, rule: readonly Span[]): Verdict | undefined {
	return rule.length < 2 ? undefined : (placeAfter(rule, left.end - 1) === placeAfter(rule, right.start) ? 'together' : 'apart');
}

/** The headings that the tokens of a header make, and the two words of the first guess among them. */
export function headingsOf(header: readonly Token[], rows: Rows, rule: readonly Span[]): {headings: Heading[]; unsure: string | undefined} {
	const words = header.flatMap(token => unglued(token));
	const isOneEach = rows.length > 0 && rows.every(row => countInStep(row, words) === words.length);
	const gaps = words.slice(1).map((word, place) => word.start - words[place]!.end);
	const verdicts: Verdict[] = [];
	// Programs either keep two blanks between all their columns, or only one where a column is full.
	const isMostlyWide = gaps.filter((gap, place) => gap > 1 || isPhrase(words[place]!, words[place + 1]!)).length * 2 >= gaps.length
		&& !rows.some(row => words.some(({start}, place) => gaps[place - 1]! > 1 && !covers(row, start - 1) && covers(row, start - 2) && covers(row, start)))
		&& (!gaps.includes(2) || !gaps.some((gap, place) => gap === 1 && gaps[place + 1] === 1));
	const isRoomy = (): boolean => isMostlyWide && !verdicts.some((verdict, place) => verdict === 'apart' && gaps[place] === 1);
	// Rows that no overflow has pushed along so far.
	let steady = rows;
	let first = words[0]!;
	for (const [place, gap] of gaps.entries()) {
		const [left, right] = [words[place]!, words[place + 1]!];
		const byWords = gap > 1 ? 'apart' : ((capitalised.test(left.text) && neverAlone.test(right.text)) || left.text === '/' ? 'together' : undefined);
		const byRows = byRule(left, right, rule) ?? byWords ?? verdictOn(left, right, steady.length > 0 ? steady : rows, isRoomy());
		// Numbers are what overflows most. Longer text may as well be a wide cell under a heading of two words.
		const isPushed = isOneEach && byWords === undefined && rule.length < 2 && !byRows.endsWith('apart') && !isPhrase(left, right);
		const isByNumber = (row: readonly Token[]): boolean => (!isRoomy() || row[place + 1]!.start - row[place]!.end === 1)
			&& row.slice(0, place + 1).some(({text, end}, at) => isNumeric(text) && end > words[at]!.end);
		const verdict = isPushed ? (rows.every(row => isByNumber(row)) ? 'apart' : 'unsure apart') : byRows;
		verdicts.push(verdict);
		if (verdict.endsWith('apart')) {
			const {cut} = gutterBetween({start: first.start, end: left.end}, right, steady);
			steady = gap === 1 || !steady.every(row => covers(row, cut)) ? steady.filter(row => !covers(row, cut)) : steady;
			first = right;
		}
	}

	const isTight = !isRoomy();
	const headings = words.slice(0, 1);
	for (const [place, verdict] of verdicts.entries()) {
		const [left, right] = [words[place]!, words[place + 1]!];
		const last = verdict.endsWith('together') || (verdict === 'no evidence' && (!isTight || isPhrase(left, right))) ? headings.pop() : undefined;
		headings.push(last ? {text: `${last.text} ${right.text}`, start: last.start, end: right.end} : right);
	}

	const unsure = verdicts.findIndex(verdict => verdict.startsWith('unsure'));
	return {headings, unsure: unsure === -1 ? undefined : `${words[unsure]!.text} ${words[unsure + 1]!.text}`};
}
