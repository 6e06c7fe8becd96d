import {decodeText} from '../../text/utf8.js';
import {type RowBuilder} from './rows.js';
import {type Splitter} from './splitter.js';

/** Takes the headings out of the input before it is split, since a heading is a whole line even where a line has several words. */
export class HeadingFinder {
	/** The pieces of a line that has yet to end. */
	readonly #begun: Buffer[] = [];

	constructor(readonly splitter: Splitter, readonly rows: RowBuilder) {}

	push(piece: Buffer, isLast: boolean): void {
		const lineEnd = this.rows.rules.wordDelimiters === '\0' ? 0 : 0x0A;
		const whole = isLast ? piece.length : piece.lastIndexOf(lineEnd) + 1;
		if (whole > 0 || isLast) {
			this.#takeLines(Buffer.concat([...this.#begun.splice(0), piece.subarray(0, whole)]), lineEnd, isLast);
		}

		this.#begun.push(Buffer.from(piece.subarray(whole)));
	}

	#takeLines(bytes: Buffer, lineEnd: number, isLast: boolean): void {
		let taken = 0;
		for (let start = 0, end; start < bytes.length; start = end + 1) {
			const found = bytes.indexOf(lineEnd, start);
			end = found === -1 ? bytes.length : found;
			const line = decodeText(bytes, start, end);
			if (this.rows.isHeading(line)) {
				// No word or quote goes on past a heading.
				if (start > taken || start === 0) {
					this.splitter.push(bytes.subarray(taken, start), true);
				}

				this.rows.heading(line);
				taken = end + 1;
			}
		}

		this.splitter.push(bytes.subarray(taken), isLast);
	}
}
