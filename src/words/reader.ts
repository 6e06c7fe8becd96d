import {type Batch} from '../plugin/types.js';
import {malformedCharacter} from '../text/utf8.js';
import {lookAhead, overLimit} from './limits.js';
import {
	type Filter, noBytes, replacing, toLineFeeds, toLineFeedsIfUniform, toUtf8, withColorsOnly, withoutCharacters, withoutNul,
} from './read/filters.js';
import {Finisher} from './read/finisher.js';
import {HeadingFinder} from './read/heading-finder.js';
import {RowBuilder} from './read/rows.js';
import {Splitter} from './read/splitter.js';
import {type WordRules} from './rules.js';
import {WordList} from './word-list.js';

function cleaningFilters({literal, verbatim, zap, wordDelimiters, limits}: WordRules): Filter[] {
	if (literal) {
		return verbatim || wordDelimiters === '\0' ? [] : [toUtf8(), toLineFeedsIfUniform()];
	}

	// Whoever names CR in an option has their own plan for it.
	return [toUtf8(), withoutNul, ...(zap + wordDelimiters).includes('\r') ? [] : [toLineFeeds(lookAhead(limits))]];
}

/** Turns bytes into `words` as they arrive: filters, then the splitter, the row builder and the finisher. */
export class WordReader {
	readonly words: WordList;
	readonly #filters: readonly Filter[];
	readonly #splitter: Pick<Splitter, 'push'>;
	readonly #rows: RowBuilder;
	readonly #finisher: Finisher;
	#size = 0;

	constructor(readonly rules: WordRules) {
		this.words = new WordList(rules.display, rules.labeller);
		this.#filters = [
			...cleaningFilters(rules),
			...rules.ansi && !rules.verbatim ? [withColorsOnly(lookAhead(rules.limits))] : [],
			...rules.display.printsSubstitute ? [replacing(malformedCharacter, rules.display.substitute)] : [],
			...rules.zap === '' ? [] : [withoutCharacters(rules.zap)],
		];
		this.#finisher = new Finisher(rules, this.words);
		this.#rows = new RowBuilder(rules, this.#finisher);
		const splitter = new Splitter(rules, this.#rows);
		this.#splitter = rules.heading ? new HeadingFinder(splitter, this.#rows) : splitter;
	}

	/** Takes the next piece of the input, which may be cut anywhere. The caller may reuse its buffer afterwards. */
	push(piece: Buffer): void {
		this.countBytes(piece.length);
		this.#pass(piece, false);
	}

	/** Takes words that are already split. */
	pushBatch({entries, header}: Batch): void {
		if (header) {
			this.words.labels.setHeader(header);
		}

		this.#rows.entries(entries);
	}

	/** Holds the input to its size limit. */
	countBytes(length: number): void {
		this.#size += length;
		if (this.#size > this.rules.limits.bytes) {
			throw overLimit('bytes', this.rules.limits);
		}
	}

	end(): void {
		this.#pass(noBytes, true);
		this.#finisher.end();
		this.words.isComplete = true;
	}

	#pass(piece: Buffer, isLast: boolean): void {
		this.#splitter.push(this.#filters.reduce((bytes, filter) => filter(bytes, isLast), piece), isLast);
	}
}
