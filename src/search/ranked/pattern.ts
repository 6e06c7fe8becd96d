import {foldAccent} from '../../text/accent-table.js';
import {bareLetter, foldCase, lowerCase} from '../../text/fold.js';
import {characters} from '../../text/utf8.js';
import {byCodePoint, Line} from './line.js';
import {type Term} from './query.js';
import {type MatchRules} from './rules.js';

/** Gives the code that one of a text counts as, to be compared with a term's letters. */
export type Fold = (code: number) => number;

/** A term with its case and its accents settled. */
export type Pattern = Term & {
	readonly letters: readonly number[];
	readonly fold: Fold;
	/** The fold while places are weighed, which may leave the case of signs such as Ⅷ and Ⓐ alone. */
	readonly weighingFold: Fold;
	/** The same term in the very case that was typed, if this one takes any. */
	readonly asTyped: Pattern | undefined;
};

type Change = (character: string) => string;

const unchanged: Change = character => character;

function accentChange(text: string, {accents}: MatchRules): Change {
	if (accents === 'smart') {
		// An accented letter counts as its bare one, unless the term has that very letter.
		const typed = foldCase(text.normalize('NFC'));
		return character => (character < '\u0080' || typed.includes(foldCase(character)) ? character : bareLetter(character) ?? character);
	}

	return accents === 'fold' && characters(lowerCase(text)).every(character => foldAccent(character) === character) ? foldAccent : unchanged;
}

export function patternOf(term: Term, rules: MatchRules): Pattern {
	const isSmart = rules.accents === 'smart';
	const matchesCase = rules.case === 'respect' || (rules.case === 'smart' && term.text !== lowerCase(term.text));
	const lower = matchesCase ? unchanged : (isSmart ? foldCase : lowerCase);
	const lowerCapitals: Change = character => (character < '\u0080' || /\p{Lu}/u.test(character) ? lower(character) : character);
	const bare = accentChange(term.text, rules);
	const foldOf = (first: Change, second: Change): Fold => byCodePoint(character => second(first(character)).codePointAt(0)!);
	const fold = isSmart ? foldOf(bare, lower) : foldOf(lower, bare);
	return {
		...term,
		letters: Array.from(new Line(term.text, isSmart).codes, rules.extended ? fold : foldOf(lower, unchanged)),
		fold,
		weighingFold: isSmart ? fold : foldOf(lowerCapitals, bare),
		asTyped: matchesCase || !rules.tiebreak.includes('case') ? undefined : patternOf(term, {...rules, case: 'respect'}),
	};
}
