import {lookAhead, overLimit} from './limits.js';
import {type Filter, noBytes, toLineFeeds, toUtf8, withoutCharacters, withoutNul, withSubstitute} from './read/filters.js';
import {Finisher} from './read/finisher.js';
import {RowBuilder} from './read/rows.js';
import {Splitter} from './read/splitter.js';
import {type WordRules} from './rules.js';
import {WordList} from './word-list.js';

function filtersFor({display, zap, wordDelimiters, limits}: WordRules): Filter[] {
	// Whoever names CR in an option has their own plan for it.
	const keepsCarriageReturns = (zap + wordDelimiters).includes('\r');
	return [
		toUtf8(),
		withoutNul(),
		...keepsCarriageReturns ? [] : [toLineFeeds(lookAhead(limits))],
		...display.printsSubstitute ? [withSubstitute(display.substitute)] : [],
		...zap === '' ? [] : [withoutCharacters(zap)],
	];
}

/** Turns bytes into `words` as they arrive: filters, then the splitter, the row builder and the finisher. */
export class WordReader {
	readonly words: WordList;
	readonly #filters: readonly Filter[];
	readonly #splitter: Splitter;
	readonly #finisher: Finisher;
	#size = 0;

	constructor(readonly rules: WordRules) {
		this.words = new WordList(rules.display);
		this.#filters = filtersFor(rules);
		this.#finisher = new Finisher(rules, this.words);
		this.#splitter = new Splitter(rules, new RowBuilder(rules, this.#finisher));
	}

	/** Takes the next piece of the input, which may be cut anywhere. The caller may reuse its buffer afterwards. */
	push(piece: Buffer): void {
		this.#size += piece.length;
		if (this.#size > this.rules.limits.bytes) {
			throw overLimit('bytes', this.rules.limits);
		}

		this.#pass(piece, false);
	}

	end(): void {
		this.#pass(noBytes, true);
		this.#finisher.end();
	}

	#pass(piece: Buffer, isLast: boolean): void {
		this.#splitter.push(this.#filters.reduce((bytes, filter) => filter(bytes, isLast), piece), isLast);
	}
}
