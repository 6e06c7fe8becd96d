// The query syntax of narrowing, which is fzf's.
import {type MatchRules} from './rules.js';

export type TermKind = 'fuzzy' | 'exact' | 'boundary' | 'prefix' | 'suffix' | 'whole';

export type Term = {readonly kind: TermKind; readonly text: string; readonly isInverse: boolean};

function parseTerm(token: string, {exact}: MatchRules): Term {
	const isInverse = token.startsWith('!');
	const body = token.slice(isInverse ? 1 : 0);
	const isSuffix = body.length > 1 && body.endsWith('$');
	const text = isSuffix ? body.slice(0, -1) : body;
	if (/^'.+'$/s.test(text)) {
		return {kind: 'boundary', text: text.slice(1, -1), isInverse};
	}

	// A term after ! is exact, and ' turns a term into the other of the two.
	const isExact = exact || isInverse;
	switch (text[0]) {
		case '\'': return {kind: isExact ? 'fuzzy' : 'exact', text: text.slice(1), isInverse};
		case '^': return {kind: isSuffix ? 'whole' : 'prefix', text: text.slice(1), isInverse};
		default: return {kind: isSuffix ? 'suffix' : (isExact ? 'exact' : 'fuzzy'), text, isInverse};
	}
}

/** A text matches if, in every group, it matches one of the terms. */
export function parseQuery(query: string, rules: MatchRules): Term[][] {
	if (!rules.extended) {
		return query === '' ? [] : [[{kind: rules.exact ? 'exact' : 'fuzzy', text: query, isInverse: false}]];
	}

	const groups: Term[][] = [];
	let joinsLast = false;
	let followsBar = false;
	for (const token of query.match(/(?:\\ |[^ ])+/gs) ?? []) {
		const term = parseTerm(token.replaceAll('\\ ', ' '), rules);
		followsBar = token === '|' && groups.length > 0 && !followsBar;
		if (followsBar) {
			joinsLast = true;
		} else if (term.text !== '') {
			groups.push([...joinsLast ? groups.pop()! : [], term]);
			joinsLast = false;
		}
	}

	return groups;
}

/** Typing on only loses matches, unless it adds to an inverse term, an alternative, an anchor, a closing quote or an accent. */
export function onlyNarrows(before: string, query: string): boolean {
	return !/[!|\\$]|'$/.test(before) && /^[ -{}~]*$/.test(query.slice(before.length));
}
