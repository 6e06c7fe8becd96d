import {brokenAt, deepestNesting, lineFeedsIn, unendedAt} from '../limits.js';
import {parseRecord} from './record.js';

/** The way from an outermost value to one in it: keys, and places in arrays from 1. */
export type Path = ReadonlyArray<string | number>;

/** The text of one value. An object or an array that is read in parts comes as a frame for each, and then an empty one for its end. */
export type Frame = {readonly text: string; readonly line: number; readonly path: Path};

/** An object or an array that is being read in parts. `after` is what came last in it. */
type Container = {readonly closer: '}' | ']'; readonly line: number; step: string | number; after: 'bracket' | 'key' | 'colon' | 'value' | 'comma'};

/** Each level that is entered costs another scan of all that is held. */
const deepestEntry = 16;

export type Framing = {
	/** Whether a value ends with its line, and an array is a record and not a list of them. */
	readonly isByLine: boolean;
	readonly mostHeld: number;
	/** Whether a value that is too large to hold may have records in it. */
	readonly mayEnter: (path: Path) => boolean;
	/** May take the record that starts at a place, and give its text. It then makes no frame. The path is that of the value before. */
	readonly takeKnown: (text: string, start: number, path: Path) => string | undefined;
};

/**
Finds where each record ends, so that it can be parsed and shown before the rest has come. It follows only strings and
brackets, and leaves it to the parser to say what is wrong inside a record.
*/
export class Framer {
	#held = '';
	#line = 1;
	#hasFramed = false;
	readonly #open: Container[] = [];

	constructor(readonly framing: Framing) {}

	get #path(): Path {
		return this.#open.map(({step}) => step);
	}

	/** Each frame is to be parsed before the next is asked for: a broken record throws the framer off, and its own fault is the one to report. */
	* take(piece: string, isLast: boolean): Generator<Frame> {
		const text = this.#held + piece;
		let at = 0;
		while ((at = this.#skipKnown(text, at)) < text.length) {
			const character = text[at]!;
			const container = this.#open.at(-1);
			if (character === container?.closer && (container.after === 'bracket' || container.after === 'value')) {
				this.#open.pop();
				at++;
				yield {text: '', line: container.line, path: this.#path};
			} else if (this.#passes(character, container)) {
				at++;
			} else {
				const isList = character === '[' && !container && !this.framing.isByLine;
				const end = isList ? Infinity : this.#endOfValue(text, at) ?? (isLast ? text.length : undefined);
				if ((end ?? text.length) - at > this.framing.mostHeld) {
					this.#enter(text[at++]!, container);
				} else if (end === undefined) {
					break;
				} else {
					const frame = this.#frame(text.slice(at, end), container);
					at = end;
					if (frame) {
						yield frame;
					}
				}
			}
		}

		this.#held = text.slice(at);
		const unclosed = isLast ? this.#open.at(-1)?.closer : undefined;
		if (unclosed) {
			throw brokenAt(this.#line, unclosed === ']' ? 'the input ends before the ] of its list' : 'a } is missing');
		}
	}

	/** Passes blanks, and the records that need no frame. */
	#skipKnown(text: string, start: number): number {
		const container = this.#open.at(-1);
		for (let at = start; ;) {
			at = this.#skipBlanks(text, at);
			const isDue = at < text.length && (container ? container.closer === ']' && container.after === 'comma' : this.framing.isByLine || text[at] !== '[');
			const record = isDue ? this.framing.takeKnown(text, at, this.#path) : undefined;
			if (record === undefined) {
				return at;
			}

			count(container);
			this.#line += this.framing.isByLine ? 0 : lineFeedsIn(record);
			at += record.length;
		}
	}

	#skipBlanks(text: string, start: number): number {
		let at = start;
		let lines = 0;
		for (; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (code === 0x0A) {
				lines++;
			} else if (code !== 0x20 && code !== 0x09 && code !== 0x0D) {
				break;
			}
		}

		this.#line += lines;
		return at;
	}

	/** Takes a sign that stands between values. Any other starts a value or a key. */
	#passes(character: string, container: Container | undefined): boolean {
		const due = container?.after === 'value' ? ',' : (container?.after === 'key' ? ':' : undefined);
		if (character === due) {
			container!.after = due === ',' ? 'comma' : 'colon';
		} else if (due ?? ',]}'.includes(character)) {
			throw brokenAt(this.#line, `${due ? (due === ',' ? 'a comma' : 'a colon') : 'a value'} is missing before '${character}'`);
		} else if (awaitsKey(container) && character !== '"') {
			throw brokenAt(this.#line, `a name in double quotes is missing before '${character}'`);
		} else {
			return false;
		}

		return true;
	}

	#endOfValue(text: string, start: number): number | undefined {
		const {isByLine, mostHeld} = this.framing;
		const isBare = !'{["'.includes(text[start]!);
		let depth = 0;
		let isInString = false;
		for (let at = start; at < text.length && at - start <= mostHeld; at++) {
			const character = text[at]!;
			if (isBare ? ' \n\t\r,]}'.includes(character) : character === '\n' && (isInString || isByLine)) {
				return at;
			}

			if (character === '"') {
				isInString = !isInString;
			} else if (isInString) {
				at += character === '\\' ? 1 : 0;
			} else if ((character === '{' || character === '[') && ++depth > deepestNesting) {
				throw brokenAt(this.#line + lineFeedsIn(text.slice(start, at)), `the nesting is over the limit of ${deepestNesting} levels`);
			} else if (character === '}' || character === ']') {
				depth--;
			}

			if (depth === 0 && !isInString && !isBare) {
				return at + 1;
			}
		}

		return undefined;
	}

	/** Nothing for a key. */
	#frame(text: string, container: Container | undefined): Frame | undefined {
		const line = this.#line;
		if (this.framing.isByLine && !this.#hasFramed && /^[[{]\s*$/.test(text)) {
			throw brokenAt(line, 'the value goes on past its line; use --format json');
		}

		this.#line += lineFeedsIn(text);
		this.#hasFramed = true;
		if (awaitsKey(container)) {
			[container!.step, container!.after] = [parseRecord(text, line).value as string, 'key'];
			return undefined;
		}

		count(container);
		return {text, line, path: this.#path};
	}

	#enter(bracket: string, container: Container | undefined): void {
		const {isByLine, mostHeld, mayEnter} = this.framing;
		count(container);
		if (isByLine || !'[{'.includes(bracket) || this.#open.length === deepestEntry || !mayEnter(this.#path)) {
			throw unendedAt(this.#line, mostHeld);
		}

		this.#open.push({closer: bracket === '[' ? ']' : '}', line: this.#line, step: 0, after: 'bracket'});
	}
}

function awaitsKey(container: Container | undefined): boolean {
	return container?.closer === '}' && container.after !== 'colon';
}

/** Notes that a value has come. */
function count(container: Container | undefined): void {
	if (container) {
		container.step = container.closer === ']' ? Number(container.step) + 1 : container.step;
		container.after = 'value';
	}
}
