import fc from 'fast-check';
import {TsmenuError} from '../../src/errors.js';

/** `TSMENU_SEED` tries other cases. */
const seed = Number(process.env.TSMENU_SEED ?? 20_261_221);

export function check(t, property, numRuns = 300) {
	t.notThrows(() => fc.assert(property, {seed, numRuns}));
}

export async function checkAsync(t, property, numRuns) {
	await t.notThrowsAsync(fc.assert(property, {seed, numRuns, includeErrorInReport: true}));
}

/** Texts put together from these pieces. */
export const textOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), {maxLength, size: 'max'}).map(parts => parts.join(''));

/** Gives the result, or the message of tsmenu's own error. Any other error goes through. */
export function resultOrRefusal(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof TsmenuError) {
			return error.message;
		}

		throw error;
	}
}

/** Cuts bytes at these places. */
export function cut(bytes, places) {
	const ends = [...places.map(place => place % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
	return ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end));
}
