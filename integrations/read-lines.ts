import {decodeText, type Entry, type Plugin} from 'tsmenu';

/** A line is not waited for beyond this, so that an endless one meets the selector's limit for a word. */
const longestLine = 1024 * 1024;

/** Turns a string with a character for each byte into text, without loss. */
export function textOfBytes(bytes: string): string {
	return /[\x80-\xFF]/.test(bytes) ? decodeText(Buffer.from(bytes, 'latin1')) : bytes;
}

/** A `read` hook that makes an entry of each line. Unlike `literal` it repairs nothing: a name may start with a byte-order mark or end with CR. */
export function readLines(entryOf: (bytes: string) => Entry): Plugin['read'] {
	const entriesOf = (lines: readonly string[]): Entry[] => lines.map(line => entryOf(line)).filter(({text}) => text !== '');
	return async function * (input) {
		let unfinished = '';
		for await (const piece of input) {
			const lines = Buffer.from(piece).toString('latin1').split('\n');
			lines[0] = unfinished + lines[0];
			unfinished = lines.at(-1)!.length > longestLine ? '' : lines.pop()!;
			yield {entries: entriesOf(lines)};
		}

		yield {entries: entriesOf([unfinished])};
	};
}
