/** The flags of a word. A plain word, which is ASCII and shown as it is, has none set, and so costs no flag at all. */
export const flag = {
	excluded: 1,
	notAscii: 2,
	mayDifferOnScreen: 4,
	hasOriginal: 8,
	hasKeywords: 16,
	hasCells: 32,
	heading: 64,
	unavailable: 128,
	initial: 256,
} as const;

/** Its special level is in the bits above those. */
export const levelShift = 9;
