// Where things lie in a kernel's memory. The kernel's own source imports this too, so it has only whole numbers.

/** The most texts that one call takes. */
export const batchSize = 2048;

// Arrays with an item for each text of a batch: three of 32-bit numbers, and two of 64-bit floats.
export const startsAt = 1024;
export const endsAt = startsAt + (4 * batchSize);
/** In reading, the letters of each text. In ranking, where its list of parts ends. */
export const extrasAt = endsAt + (4 * batchSize);
export const scoresAt = extrasAt + (4 * batchSize);
export const tiesAt = scoresAt + (8 * batchSize);

/** The start and the end of each part that is searched, for all the texts of a batch. */
export const partsAt = tiesAt + (8 * batchSize);
export const mostParts = 16 * batchSize;

/** In reading, the meaning of each byte. In ranking, the query. */
export const tablesAt = partsAt + (8 * mostParts);

// The query. Each field is a 32-bit number, and then come its tables and its terms.
export const termCount = 0;
export const queryCeiling = 4;
export const isBackward = 8;
export const classAtStart = 12;
export const bonusAfterWhite = 16;
export const highestBonus = 20;
export const tiesNeedPlaces = 24;
export const classTable = 64;
export const bonusTable = classTable + 256;
export const firstTerm = 1024;
export const mostTerms = 32;

// A term. Its twin in the case that was typed, if it has one, follows it.
export const termKind = 0;
export const termIsInverse = 4;
export const termLength = 8;
/** The best score of the term, and of any in its group. */
export const termCeiling = 12;
export const groupCeiling = 16;
export const termEndsGroup = 20;
export const termHasTwin = 24;
export const termLongestText = 28;
export const termStartsWhite = 32;
export const termEndsWhite = 36;
export const termHasCapital = 40;
/** The kernel's notes on the text in hand. */
export const termScore = 44;
export const termPart = 48;
/** For each code, the last of the term's letters that it counts as, or -1. */
export const lastLetterTable = 64;
export const mostLetters = 127;
/** For each letter: the last letter that is the same, and the nearest such before it. */
export const letterTable = lastLetterTable + 256;
export const sameBeforeTable = letterTable + 128;
/** For each letter: an ASCII byte is that letter if, with the case bit set, it equals the probe. */
export const probeTable = sameBeforeTable + 128;
export const caseBitTable = probeTable + 128;
/** By the low half of an ASCII byte, a bit for each high half with which it is one of the letters. */
export const nibbleTable = caseBitTable + 128;
export const termSize = 1024;

export const fuzzyKind = 0;
export const exactKind = 1;
export const boundaryKind = 2;
export const prefixKind = 3;
export const suffixKind = 4;
export const wholeKind = 5;

/** Bytes that pass through: input to split, texts in a query's alphabet, or output. */
export const spareAt = tablesAt + firstTerm + (2 * mostTerms * termSize);
export const spareSize = 4 * 1024 * 1024;

/** The kernel reads this far past the end of a text. */
export const overreach = 64;
export const textsAt = spareAt + spareSize + overreach;
