// The one grammar of placeholders, for commands, templates and lists of fields. How a brace is escaped is up to the text around it.

/** What a placeholder takes of its subject, and in which form. */
export type Extract = {
	/** Fields such as `1,3..`, which may be invalid. Empty for the whole. */
	readonly ranges: string;
	/** `n`: the position in the input, in place of the text. */
	readonly isPosition: boolean;
	/** `s` */
	readonly keepsBlanks: boolean;
	/** `r`: without quotes. */
	readonly isRaw: boolean;
	/** `f`: the name of a file that has the values. */
	readonly isFile: boolean;
};

/** It has a `name`, an `extract`, or both: `{f}` is a file unless a field is called so. */
export type Placeholder = {
	/** `{}`, `{+}`, `{*}` and `{q}`. */
	readonly subject: 'word' | 'tagged' | 'matches' | 'query';
	/** That of a field, or of something else that the menu knows. */
	readonly name: string | undefined;
	readonly extract: Extract | undefined;
};

const ofQuery = /^q(?::(s?)([\d,.-]+))?$/;
const ofWords = /^(?:([+*sfr]*)([\d,.-]*)|([+*]?f?nf?))$/;

function extractOf(flags: string, ranges = ''): Extract {
	return {ranges, isPosition: flags.includes('n'), keepsBlanks: flags.includes('s'), isRaw: flags.includes('r'), isFile: flags.includes('f')};
}

function subjectOf(flags: string): Placeholder['subject'] {
	if (flags.includes('*')) {
		return 'matches';
	}

	return flags.includes('+') ? 'tagged' : 'word';
}

/** Reads what stands between a pair of braces. Gives nothing if that is no placeholder. */
export function parsePlaceholder(inside: string): Placeholder | undefined {
	const query = ofQuery.exec(inside);
	if (query) {
		return {subject: 'query', name: undefined, extract: extractOf(query[1] ?? '', query[2])};
	}

	const words = ofWords.exec(inside);
	// A name has no blank at either end, which leaves `{ a; }` to a shell.
	const [, field, name = field] = /^\+?(?! )((?:(?!\.\.)[\p{L}\p{N}_.\- ])+)(?<! )$|^(fzf:(?:query|action|prompt))$/u.exec(inside) ?? [];
	const extract = words ? extractOf(words[1] ?? inside, words[2]) : undefined;
	return extract ?? name ? {subject: subjectOf(inside), name, extract} : undefined;
}
