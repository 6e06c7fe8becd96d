import {TsmenuError} from 'tsmenu';

/** The characters that are held while waiting for a record to end. */
export const longestRecord = 1024 * 1024;
export const deepestNesting = 256;

export const brokenAt = (line: number, problem: string): TsmenuError => new TsmenuError(`line ${line}: ${problem}`);

export const tooLongAt = (line: number): TsmenuError =>
	brokenAt(line, `the record is over the limit of ${longestRecord} characters; is a quote or a bracket left open?`);

export function lineFeedsIn(text: string): number {
	let count = 0;
	for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
		count++;
	}

	return count;
}
