import {endsAt, spareAt, startsAt} from '../src/kernel/layout';

/** Copies texts to the spare bytes, each with the separator after it, and gives their length. The caller sees to it that they fit. */
export function join(count: u32, separator: u8): u32 {
	let to: usize = spareAt;
	for (let text: u32 = 0; text < count; text++) {
		const start = load<u32>(4 * text, startsAt);
		const length = load<u32>(4 * text, endsAt) - start;
		for (let offset: u32 = 0; offset < length; offset += 32) {
			v128.store(to + offset, v128.load(start + offset));
			v128.store(to + offset, v128.load(start + offset, 16), 16);
		}

		store<u8>(to + length, separator);
		to += length + 1;
	}

	return <u32>to - spareAt;
}
