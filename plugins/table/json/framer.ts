import {brokenAt, deepestNesting, lineFeedsIn, longestRecord, tooLongAt} from '../limits.js';
import {parseRecord} from './record.js';

/** The text of one value. `isOutermost` is false for the items of a list. */
export type Frame = {readonly text: string; readonly line: number; readonly isOutermost: boolean};

/** Where the framer is between values: outside any list, or in one after its bracket, an item or a comma. */
type Place = 'outside' | 'opened' | 'item' | 'comma';

/**
Finds where each record ends, so that it can be parsed and shown before the rest has come. It follows only strings and
brackets, and leaves it to the parser to say what is wrong inside a record.
*/
export class Framer {
	#held = '';
	#line = 1;
	#place: Place = 'outside';
	#hasFramed = false;
	/** The start of an object too large to hold, whose list is being read as it comes. */
	#wrapperStart: string | undefined;
	/** Where the outermost array that is still open starts, in the value that was last scanned. */
	#openList: number | undefined;

	/** With `isByLine` a value ends with its line, and an array is a record and not a list of them. */
	constructor(readonly isByLine: boolean) {}

	take(piece: string, isLast: boolean): Frame[] {
		const frames: Frame[] = [];
		try {
			this.#cut(this.#held + piece, isLast, frames);
		} catch (error) {
			// A broken record throws the framer off, and its own fault is the one to report.
			for (const {text, line} of frames) {
				parseRecord(text, line);
			}

			throw error;
		}

		return frames;
	}

	#cut(text: string, isLast: boolean, frames: Frame[]): void {
		let at = 0;
		while (at < text.length && !this.#isPastWrappedList) {
			if (this.#passes(text[at]!)) {
				at++;
				continue;
			}

			const end = this.#endOfValue(text, at) ?? (isLast ? text.length : undefined);
			if ((end ?? text.length) - at > longestRecord) {
				at = this.#enterWrapper(text, at);
			} else if (end === undefined) {
				break;
			} else {
				frames.push(this.#frame(text.slice(at, end)));
				at = end;
			}
		}

		this.#held = text.slice(at);
		if (this.#held.length > longestRecord) {
			throw tooLongAt(this.#line);
		}

		if (isLast) {
			this.#finish();
		}
	}

	get #isPastWrappedList(): boolean {
		return this.#wrapperStart !== undefined && this.#place === 'outside';
	}

	/** Takes a character that stands between values. Any other starts a value. */
	#passes(character: string): boolean {
		const place = this.#place;
		if (' \n\t\r'.includes(character)) {
			this.#line += character === '\n' ? 1 : 0;
		} else if (character === '[' && place === 'outside' && !this.isByLine) {
			this.#place = 'opened';
		} else if (character === ']' && (place === 'opened' || place === 'item')) {
			this.#place = 'outside';
		} else if (character === ',' && place === 'item') {
			this.#place = 'comma';
		} else if (place === 'item' || ',]}'.includes(character)) {
			throw brokenAt(this.#line, `${place === 'item' ? 'a comma' : 'a value'} is missing before '${character}'`);
		} else {
			return false;
		}

		return true;
	}

	#endOfValue(text: string, start: number): number | undefined {
		const isBare = !'{["'.includes(text[start]!);
		let depth = 0;
		let listDepth = 0;
		let isInString = false;
		this.#openList = undefined;
		for (let at = start; at < text.length && at - start <= longestRecord; at++) {
			const character = text[at]!;
			if (isBare ? ' \n\t\r,]'.includes(character) : character === '\n' && (isInString || this.isByLine)) {
				return at;
			}

			if (character === '"') {
				isInString = !isInString;
			} else if (isInString) {
				at += character === '\\' ? 1 : 0;
			} else if (character === '{' || character === '[') {
				if (++depth > deepestNesting) {
					throw brokenAt(this.#line + lineFeedsIn(text.slice(start, at)), `the nesting is over the limit of ${deepestNesting} levels`);
				}

				if (character === '[' && this.#openList === undefined) {
					[this.#openList, listDepth] = [at, depth];
				}
			} else if ((character === '}' || character === ']') && depth-- === listDepth) {
				this.#openList = undefined;
			}

			if (depth === 0 && !isInString && !isBare) {
				return at + 1;
			}
		}

		return undefined;
	}

	#frame(text: string): Frame {
		if (this.isByLine && !this.#hasFramed && /^[[{]\s*$/.test(text)) {
			throw brokenAt(this.#line, 'the value goes on past its line; use --format json');
		}

		const frame = {text, line: this.#line, isOutermost: this.#place === 'outside'};
		this.#line += lineFeedsIn(text);
		this.#place = frame.isOutermost ? 'outside' : 'item';
		this.#hasFramed = true;
		return frame;
	}

	/** A first value that is too large for a record can still be a wrapper, around the list that makes it so large. */
	#enterWrapper(text: string, start: number): number {
		if (this.isByLine || this.#hasFramed || this.#place !== 'outside' || this.#openList === undefined) {
			throw tooLongAt(this.#line);
		}

		this.#wrapperStart = text.slice(start, this.#openList);
		this.#line += lineFeedsIn(this.#wrapperStart);
		this.#place = 'opened';
		return this.#openList + 1;
	}

	#finish(): void {
		if (this.#place !== 'outside') {
			throw brokenAt(this.#line, 'the input ends before the ] of its list');
		}

		if (this.#wrapperStart !== undefined) {
			const text = `${this.#wrapperStart}[]${this.#held}`;
			const line = this.#line - lineFeedsIn(this.#wrapperStart);
			// The scan refuses nesting that is too deep for the parser.
			this.#endOfValue(text, 0);
			parseRecord(text, line);
		}
	}
}
