import {type Entry, posixRegex, stripEscapes} from 'tsmenu';

const keyOf = (text: string): string => stripEscapes(text.split('\n', 1)[0]!).trim();

/** Hides the lines of `--heading` from a reader, to which they would be broken records, and puts them back among those that it gives. */
export class Headings {
	readonly #isHeading: (line: string) => unknown;
	#unended = '';
	#isQuoted = false;
	#heading: Entry | undefined;
	/** The lines whose records have yet to come, each with its heading. */
	#awaited: Array<{readonly key: string; readonly heading: Entry | undefined}> = [];
	#given: Entry | undefined;

	/** With `hasQuotes`, a line within a quoted cell is none. A line of more than `longest` characters is the reader's to refuse. */
	constructor(pattern: string, readonly hasQuotes: boolean, readonly longest: number) {
		this.#isHeading = posixRegex(pattern);
	}

	/** An empty line takes a heading's place, so that the others keep their numbers. */
	hide(piece: string, isLast: boolean): string {
		const lines = piece.split('\n');
		lines[0] = this.#unended + lines[0]!;
		const rest = lines.pop()!;
		const isHeld = !isLast && rest.length <= this.longest;
		this.#unended = isHeld ? rest : '';
		return lines.map(line => `${this.#take(line)}\n`).join('') + (isHeld ? '' : this.#take(rest));
	}

	restore(records: readonly Entry[]): Entry[] {
		const awaited = this.#awaited;
		let next = 0;
		const entries = records.flatMap(record => {
			// The header, and whatever else the reader has skipped, is passed over.
			for (const key = keyOf(record.text); next < awaited.length && awaited[next]!.key !== key;) {
				next++;
			}

			const last = this.#given;
			this.#given = next < awaited.length ? awaited[next++]!.heading : this.#heading;
			return this.#given === last ? [record] : [this.#given!, record];
		});
		this.#awaited = next > 0 ? awaited.slice(next) : awaited;
		return entries;
	}

	#take(line: string): string {
		const wasQuoted = this.#isQuoted;
		if (!wasQuoted && this.#isHeading(stripEscapes(line))) {
			this.#heading = {text: stripEscapes(line)};
			return '';
		}

		this.#isQuoted = this.hasQuotes && wasQuoted !== (line.split('"').length % 2 === 0);
		if (!wasQuoted && line.trim() !== '') {
			this.#awaited.push({key: keyOf(line), heading: this.#heading});
		}

		return line;
	}
}
