// Finds the ends and the letters of lines, sixteen bytes at a time. `src/words/read/run-finder.ts` has the plain form.
import {batchSize, endsAt, extrasAt, spareAt, tablesAt} from '../src/kernel/layout';

const endOfWord = -2;

/** Of those that `findLines` has just found. */
export let longestLine: u32 = 0;
export let lettersOfAll = 0;

/** What `passPrintable` has seen. */
let letters = 0;

/** Each 16-bit lane gets the bits of both its bytes: those of `low` below, and those of `high` above. */
function paired(low: v128, high: v128): v128 {
	return v128.bitselect(v128.or(low, i16x8.shr_u(low, 8)), v128.or(high, i16x8.shl(high, 8)), i16x8.splat(0xFF));
}

/** A set of letters is gathered as its four bytes, each spread over a vector of its own. */
function joined(first: v128, second: v128, third: v128, fourth: v128): i32 {
	const low = paired(first, second);
	const high = paired(third, fourth);
	const quarters = v128.or(v128.shuffle<u16>(low, high, 0, 8, 1, 9, 2, 10, 3, 11), v128.shuffle<u16>(low, high, 4, 12, 5, 13, 6, 14, 7, 15));
	const halves = i64x2.extract_lane(quarters, 0) | i64x2.extract_lane(quarters, 1);
	return <i32>(halves | (halves >>> 32));
}

/** Gives the address of the first byte that is not printable ASCII. */
function passPrintable(start: usize): usize {
	const lowBits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
	const highBits = i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, -128);
	const lastBits = i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 0, 0);
	const digitBits = i8x16(4, 8, 16, 32, 4, 8, 16, 32, 4, 8, 0, 0, 0, 0, 0, 0);
	const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
	let first = i8x16.splat(0);
	let second = first;
	let third = first;
	let fourth = first;
	let at = start;
	let stops = 0;
	// The step is fixed, so that the next load need not wait for this one.
	for (; stops === 0; at += 16) {
		let bytes = v128.load(at);
		stops = i8x16.bitmask(i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x21)));
		if (stops !== 0) {
			bytes = v128.and(bytes, i8x16.lt_s(lanes, i8x16.splat(<i8>ctz(stops))));
		}

		// A swizzle gives 0 for any index beyond its table.
		const fromA = i8x16.sub(v128.or(bytes, i8x16.splat(0x20)), i8x16.splat(0x61));
		const fromQ = i8x16.sub(fromA, i8x16.splat(16));
		first = v128.or(first, i8x16.swizzle(lowBits, fromA));
		second = v128.or(second, i8x16.swizzle(highBits, fromA));
		third = v128.or(third, i8x16.swizzle(lowBits, fromQ));
		fourth = v128.or(fourth, v128.or(i8x16.swizzle(lastBits, fromQ), i8x16.swizzle(digitBits, i8x16.sub(bytes, i8x16.splat(0x30)))));
	}

	letters = joined(first, second, third, fourth);
	return at - 16 + ctz(stops);
}

/** Finds lines in the spare bytes, up to the first that is empty, too long, unfinished or out of the ordinary. The byte at `end` must be 0. */
export function findLines(from: u32, end: u32, mostLength: u32): u32 {
	let count: u32 = 0;
	longestLine = 0;
	lettersOfAll = 0;
	for (let start = from; count < <u32>batchSize; count++) {
		let at = <u32>passPrintable(spareAt + start) - spareAt;
		let meaning = 0;
		while (at < end && (meaning = load<i32>(4 * <u32>load<u8>(at, spareAt), tablesAt)) >= 0) {
			letters |= meaning;
			at++;
		}

		if (at >= end || meaning !== endOfWord || at === start || at - start > mostLength) {
			break;
		}

		store<u32>(4 * count, at, endsAt);
		store<i32>(4 * count, letters, extrasAt);
		longestLine = max(longestLine, at - start);
		lettersOfAll |= letters;
		start = at + 1;
	}

	return count;
}
