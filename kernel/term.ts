// A term is the address of its record. A text is a byte for each character: ASCII, or else written in the query's alphabet.
import {caseBitTable, lastLetterTable, letterTable, nibbleTable, probeTable, termLength, textsAt} from '../src/kernel/layout';

export function field(term: usize, name: i32): i32 {
	return load<i32>(term + name);
}

/** The last of the term's letters that the character counts as, or -1. */
export function letterAt(term: usize, at: usize): i32 {
	return load<i8>(term + load<u8>(at), lastLetterTable);
}

export function isLetterAt(term: usize, letter: i32, at: usize): bool {
	return letterAt(term, at) === <i32>load<i8>(term + letter, letterTable);
}

/** A bit for each of the 64 bytes from `at` on that lies before `end`. */
function within(at: usize, end: usize): u64 {
	return select<u64>(~0, (1 << <u64>(end - at)) - 1, end - at >= 64);
}

function bitsOf(first: v128, second: v128, third: v128, fourth: v128): u64 {
	const low: u32 = i8x16.bitmask(first) | (i8x16.bitmask(second) << 16);
	const high: u32 = i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16);
	return <u64>low | (<u64>high << 32);
}

/** A bit for each of the 64 bytes of ASCII from `at` on that is this letter. */
function placesOf(term: usize, letter: i32, at: usize): u64 {
	const probe = v128.load8_splat(term + letter, probeTable);
	const caseBit = v128.load8_splat(term + letter, caseBitTable);
	return bitsOf(
		i8x16.eq(v128.or(v128.load(at), caseBit), probe), i8x16.eq(v128.or(v128.load(at, 16), caseBit), probe),
		i8x16.eq(v128.or(v128.load(at, 32), caseBit), probe), i8x16.eq(v128.or(v128.load(at, 48), caseBit), probe),
	);
}

/** Sets the top bit of each byte that is one of the letters, or is not ASCII. */
function markLetters(nibbles: v128, bytes: v128): v128 {
	const low = i8x16.swizzle(nibbles, v128.and(bytes, i8x16.splat(15)));
	const high = i8x16.swizzle(i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0), v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(15)));
	return v128.or(i8x16.ne(v128.and(low, high), i8x16.splat(0)), bytes);
}

/** A bit for each of the 64 characters from `at` on that may be any of the letters. */
export function placesOfAny(term: usize, at: usize, end: usize): u64 {
	const nibbles = v128.load(term, nibbleTable);
	return within(at, end) & bitsOf(
		markLetters(nibbles, v128.load(at)), markLetters(nibbles, v128.load(at, 16)),
		markLetters(nibbles, v128.load(at, 32)), markLetters(nibbles, v128.load(at, 48)),
	);
}

/** Where the first letter first occurs, in a text of ASCII that has it. */
export function firstPlace(term: usize, start: usize): usize {
	let at = start;
	while (placesOf(term, 0, at) === 0) {
		at += 64;
	}

	return at + <usize>ctz(placesOf(term, 0, at));
}

function hasLettersInAlphabet(term: usize, start: usize, end: usize): bool {
	const length = field(term, termLength);
	let letter = 0;
	for (let at = start; at < end && letter < length; at++) {
		letter += <i32>isLetterAt(term, letter, at);
	}

	return letter === length;
}

/** Whether the letters are there in order, which every kind of term needs. */
export function hasLetters(term: usize, start: usize, end: usize): bool {
	if (start < <usize>textsAt) {
		return hasLettersInAlphabet(term, start, end);
	}

	const length = field(term, termLength);
	let letter = 0;
	for (let at = start; at < end; at += 64) {
		let free = within(at, end);
		for (let places = free & placesOf(term, letter, at); places !== 0; places = free & placesOf(term, letter, at)) {
			if (++letter === length) {
				return true;
			}

			// Only what lies after the first of them is left for the next letter.
			free &= ~(places ^ (places - 1));
		}
	}

	return false;
}
