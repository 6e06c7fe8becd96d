// What a byte of the input can be. Up to `other` it is simply part of a word.

/** Printable ASCII. */
export const plain = 0;
export const other = 1;
export const wordEnd = 2;
export const rowEnd = 3;
export const quote = 4;
export const escape = 5;
/** The first byte of a delimiter that has several. */
export const delimiterLead = 6;
