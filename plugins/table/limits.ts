import {TsmenuError} from 'tsmenu';

/** The characters that are held while waiting for a record to end, unless records may be longer still. */
export const mostHeld = 1024 * 1024;
export const deepestNesting = 256;

export const brokenAt = (line: number, problem: string): TsmenuError => new TsmenuError(`line ${line}: ${problem}`);

export const unendedAt = (line: number, limit: number): TsmenuError =>
	brokenAt(line, `the record is over the length limit of ${limit} characters; raise it with -lim l:N, unless a quote or a bracket is left open`);

export const isOver = (record: string, limit: number): boolean => record.length > limit && [...record].length > limit;

export const tooLongAt = (line: number, limit: number): TsmenuError =>
	brokenAt(line, `the record is over the length limit of ${limit} characters; raise it with -lim l:N`);

export function lineFeedsIn(text: string): number {
	let count = 0;
	for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
		count++;
	}

	return count;
}
