import {type Kernel} from '../../../kernel/kernel.js';
import {spareAt, spareSize, tablesAt} from '../../../kernel/layout.js';
import {type TextColumn} from '../../../words/store/text-column.js';
import {type WordList} from '../../../words/word-list.js';
import {type Matcher} from '../matcher.js';
import {keyRange, withKey} from '../tiebreaks.js';
import {imageOf, type QueryImage} from './query-image.js';

/** A text that starts here is left to the plain matcher. */
const nowhere = 0;

/** Has the kernel give a `Matcher`'s scores and ties, for the texts and the rules that are not rare. */
export class KernelScorer {
	readonly #image: QueryImage | undefined;
	/** What one step of each key adds to the tie. */
	readonly #weights: readonly [byCase: number, byFilename: number, byLength: number];

	constructor(readonly matcher: Matcher) {
		const weightOf = (wanted: string): number => matcher.tiebreaks.reduce((keys, name) => withKey(keys, Number(name === wanted), keyRange(name)), 0);
		this.#image = imageOf(matcher);
		this.#weights = [weightOf('case'), weightOf('filename'), weightOf('length')];
	}

	/** As a `BatchScorer`, but `NaN` for a word that it leaves alone, and nothing if it leaves them all. */
	score(list: WordList, batch: Uint32Array, floor: number, toBeat: number): Kernel['views'] | undefined {
		const column = list.searchedColumn(batch[0]!);
		const {kernel} = column;
		if (!kernel || !this.#image) {
			return undefined;
		}

		column.locate(batch);
		if (!list.isAllPlain) {
			this.#rewrite(list, batch, column);
		}

		// Other queries use the same kernel in between.
		kernel.views.bytes.set(this.#image.bytes, tablesAt);
		if (this.matcher.parts) {
			kernel.calls.findLetters(batch.length);
			this.#cutIntoParts(list, batch, kernel);
		}

		kernel.calls.rank(batch.length, this.matcher.parts !== undefined, floor, toBeat, ...this.#weights);
		return kernel.views;
	}

	/** Puts the texts that are not ASCII, or not in the column, into the spare bytes, in the query's alphabet. */
	#rewrite(list: WordList, batch: Uint32Array, column: TextColumn): void {
		const {bytes, starts, ends} = column.kernel!.views;
		for (let at = 0, to = spareAt + 1; at < batch.length; at++) {
			const index = batch[at]!;
			const own = list.searchedColumn(index);
			if (own !== column || !list.isPlain(index)) {
				const fits = to + own.byteLength(index) < spareAt + spareSize;
				const length = fits ? this.#image!.alphabet.write(own.bytes, own.start(index), own.end(index), bytes, to) : -1;
				starts[at] = length < 0 ? nowhere : to;
				ends[at] = length < 0 ? nowhere : to += length;
			}
		}
	}

	#cutIntoParts(list: WordList, batch: Uint32Array, {views: {starts, ends, extras, parts, scores}}: Kernel): void {
		for (let at = 0, used = 0; at < batch.length; at++) {
			const start = starts[at]!;
			if (scores[at] === 0 && start !== nowhere) {
				const text = list.stored(batch[at]!);
				const spans = this.matcher.parts!(text);
				// The parts are offsets in the text, which are those in the codes if each character is one unit.
				starts[at] = text.length === ends[at]! - start && used + (2 * spans.length) <= parts.length ? start : nowhere;
				for (let span = 0; span < spans.length && starts[at] !== nowhere; span++) {
					parts[used++] = start + spans[span]![0];
					parts[used++] = start + spans[span]![1];
				}
			}

			extras[at] = used;
		}
	}
}
