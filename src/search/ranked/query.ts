// The query syntax of narrowing, which is fzf's.

export type TermKind = 'fuzzy' | 'exact' | 'prefix' | 'suffix' | 'whole';

export type Term = {readonly kind: TermKind; readonly text: string; readonly isInverse: boolean; readonly matchesCase: boolean};

function parseTerm(token: string): Term {
	const [, inverse, lead, text = '', trail] = /^(!?)(['^]?)(.*?)((?<!^!?)\$)?$/su.exec(token)!;
	// A term after ! is exact, and ' turns a term into the other of the two.
	const isExact = Boolean(inverse) !== (lead === '\'');
	const unanchored = trail && lead !== '\'' ? 'suffix' : (isExact ? 'exact' : 'fuzzy');
	return {kind: lead === '^' ? (trail ? 'whole' : 'prefix') : unanchored, text, isInverse: Boolean(inverse), matchesCase: text !== text.toLowerCase()};
}

/** A text matches if, in every group, it matches one of the terms. */
export function parseQuery(query: string): Term[][] {
	const groups: Term[][] = [];
	let joinsLast = false;
	for (const token of query.normalize('NFC').match(/(?:\\ |[^ ])+/gsu) ?? []) {
		const term = parseTerm(token.replaceAll('\\ ', ' '));
		if (token === '|' && groups.length > 0 && !joinsLast) {
			joinsLast = true;
		} else if (term.text !== '') {
			groups.push([...joinsLast ? groups.pop()! : [], term]);
			joinsLast = false;
		}
	}

	return groups;
}

/** Typing on only loses matches, unless it adds to an inverse term, an alternative, an anchor or an accent. */
export function onlyNarrows(before: string, query: string): boolean {
	return !/[!|\\$]/.test(before) && /^[ -{}~]*$/.test(query.slice(before.length));
}
