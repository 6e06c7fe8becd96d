// The terms of a query that are for one field: `@user:root`, `!@state:^run`, `@size:>1.5G`.
import {type Match, type Row, type TermMatcher, type Terms} from 'tsmenu';
import {type Field} from '../table.js';
import {quantityOf} from './quantity.js';

type Test = (text: string) => Match | undefined;

/** Without a field it is an ordinary term, and without a test it is only half typed. */
type Term = {readonly token: string; readonly field?: Field; readonly test?: Test | undefined};

const plainMatch: Match = {score: 0, positions: []};
const mostRemembered = 10_000;
const unfinished = /^!?(?:['^]?|[<>]=?[-+]?[$€£¥]?[.,]?)$/;

const comparisons: Readonly<Record<string, (value: number, bound: number) => boolean>> = {
	'<': (value, bound) => value < bound, '<=': (value, bound) => value <= bound, '>': (value, bound) => value > bound, '>=': (value, bound) => value >= bound,
};

/** Nothing for a term such as `<none>`, which is text. */
function comparisonOf(term: string): Test | undefined {
	const [, not, operator = '', written = ''] = /^(!?)([<>]=?)(.+)$/.exec(term) ?? [];
	const bound = quantityOf(written.replaceAll('\\ ', ' '));
	if (bound === undefined) {
		return undefined;
	}

	return text => {
		const value = quantityOf(text);
		const holds = value !== undefined && comparisons[operator]!(value, bound);
		if (not) {
			return holds ? undefined : plainMatch;
		}

		return holds ? {score: 0, positions: [...Array.from({length: text.length}).keys()]} : undefined;
	};
}

/** The cells of a column often repeat. */
function remembering(test: Test): Test {
	const known = new Map<string, Match | undefined>();
	return text => {
		const match = known.has(text) ? known.get(text) : test(text);
		if (known.size < mostRemembered && text.length < 100) {
			known.set(text, match);
		}

		return match;
	};
}

function termOf(token: string, find: (name: string) => Field | undefined, matcher: TermMatcher): Term {
	const start = /^!?@/.exec(token)?.[0].length;
	// A name may have a colon in it too, as MAJ:MIN has.
	for (let colon = start === undefined ? -1 : token.indexOf(':', start + 1); colon !== -1 && colon < 256; colon = token.indexOf(':', colon + 1)) {
		const field = find(token.slice(start, colon).replaceAll('\\ ', ' '));
		if (field) {
			const own = token.slice(colon + 1);
			const inverse = own.startsWith('!') ? own.slice(1) : `!${own}`;
			const term = start === 1 ? own : inverse;
			return {token, field, test: unfinished.test(term) ? undefined : remembering(comparisonOf(term) ?? matcher(term))};
		}
	}

	return {token};
}

/** The terms that a bar joins make one group. */
function groupsOf(query: string): string[][] {
	const groups: string[][] = [];
	let joinsLast = false;
	for (const token of query.match(/(?:\\ |[^ ])+/gs) ?? []) {
		const isBar: boolean = token === '|' && groups.length > 0 && !joinsLast;
		if (!isBar) {
			groups.push([...joinsLast ? groups.pop()! : [], token]);
		}

		joinsLast = isBar;
	}

	return groups;
}

/** Takes over each group of alternatives that has a term for a field. */
export function fieldTerms(query: string, find: (name: string) => Field | undefined, matcher: TermMatcher): Terms | undefined {
	const all = groupsOf(query).map(tokens => tokens.map(token => termOf(token, find, matcher)));
	const isOwn = (group: readonly Term[]): boolean => group.some(({field}) => field);
	if (!all.some(group => isOwn(group))) {
		return undefined;
	}

	const groups = all.filter(group => isOwn(group))
		.map(group => group.map(term => (term.field || /^!?['^]?$/.test(term.token) ? term : {...term, test: matcher(term.token)})).filter(({test}) => test))
		.filter(group => group.length > 0);
	const matchOf = ({field, test}: Term, row: Row): Match | undefined => test!(field ? field.textOf(row) : row.searched);
	return {
		rest: all.filter(group => !isOwn(group)).map(group => group.map(({token}) => token).join(' | ')).join(' '),
		score(row) {
			let sum = 0;
			for (const group of groups) {
				const match = group.reduce<Match | undefined>((found, term) => found ?? matchOf(term, row), undefined);
				if (!match) {
					return undefined;
				}

				sum += match.score;
			}

			return sum;
		},
		highlight(row) {
			const terms = groups.flatMap(group => group.find(term => matchOf(term, row)) ?? []);
			// A cell may show more than its value, as after the branch of a tree.
			const inCell = ({field, test}: Term, shown: string): readonly number[] => {
				const value = field?.textOf(row) ?? shown;
				const offset = shown.indexOf(value);
				return (test!(offset === -1 ? shown : value)?.positions ?? []).map(position => position + Math.max(0, offset));
			};

			return row.cells.map((shown, cell) => terms.filter(({field}) => (field?.cell ?? cell) === cell).flatMap(term => inCell(term, shown)));
		},
	};
}
