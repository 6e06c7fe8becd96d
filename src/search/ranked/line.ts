import {bisect} from '../../words/store/bisect.js';

/** Code points. */
export type Codes = Uint8Array | Uint32Array;

/** Works a number out once for each character, and gives it by code point. */
export function byCodePoint(work: (character: string) => number): (code: number) => number {
	const low = new Int32Array(256).fill(-1);
	const high = new Map<number, number>();
	return code => {
		if (code < low.length) {
			return low[code]! < 0 ? (low[code] = work(String.fromCodePoint(code))) : low[code]!;
		}

		return high.get(code) ?? high.set(code, work(String.fromCodePoint(code))).get(code)!;
	};
}

/** Whether a text may read otherwise once it is composed. The range is that of the parts of a Hangul syllable. */
export function hasPartsToCompose(text: string): boolean {
	return /[\p{M}\u1100-\u11FF]/u.test(text) || text !== text.normalize('NFC');
}

const partFlag = byCodePoint(character => Number(hasPartsToCompose(character)));
const mayCompose = (code = 0): boolean => code >= 0x300 && partFlag(code) === 1;

/** A character with the parts that follow it. */
function clusterAt(text: string, index: number): string {
	const cluster = /.[\p{M}\u1160-\u11FF]{0,30}/suy;
	cluster.lastIndex = index;
	return cluster.exec(text)![0];
}

/** A text as the matcher reads it. */
export class Line {
	readonly codes: Codes;
	/** Where each code came from in the text. Absent where that is its own position. */
	readonly #indexes: Uint32Array | undefined;

	/** With `composes`, a letter and its accents are one code, and the accents that cannot be composed are passed over. */
	constructor(readonly text: string, composes: boolean) {
		if (!/[^\0-\x7F]/.test(text)) {
			this.codes = Buffer.from(text, 'latin1');
			return;
		}

		const hasParts = composes && hasPartsToCompose(text);
		const codes = new Uint32Array(text.length);
		const indexes = new Uint32Array(text.length);
		let count = 0;
		for (let index = 0; index < text.length;) {
			const code = text.codePointAt(index)!;
			const next = index + (code > 0xFFFF ? 2 : 1);
			const cluster = hasParts && (mayCompose(code) || mayCompose(text.codePointAt(next))) ? clusterAt(text, index) : undefined;
			if (cluster === undefined) {
				codes[count] = code;
				indexes[count++] = index;
			} else {
				for (const character of cluster.normalize('NFC').replaceAll(/\p{M}/gu, '')) {
					codes[count] = character.codePointAt(0)!;
					indexes[count++] = index;
				}
			}

			index = cluster ? index + cluster.length : next;
		}

		// Any byte that is not UTF-8 reads as the replacement character.
		this.codes = text.isWellFormed() ? codes.subarray(0, count) : codes.subarray(0, count).map(code => (code >= 0xD800 && code <= 0xDFFF ? 0xFFFD : code));
		this.#indexes = hasParts || count < text.length ? indexes : undefined;
	}

	/** The index in the text of the code at a position. */
	indexOf(position: number): number {
		return this.#indexes?.[position] ?? position;
	}

	/** The position of the first code from an index in the text on. */
	positionOf(index: number): number {
		return this.#indexes ? bisect(0, this.codes.length, position => this.indexOf(position) >= index) : index;
	}
}
