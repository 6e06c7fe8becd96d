/** Where a text begins and ends, the blanks at its edges aside. */
export function contentBounds(text: string): {start: number; end: number} {
	return {start: text.length - text.trimStart().length, end: text.trimEnd().length};
}

/** The index after the character that covers `position`, which may be either half of a surrogate pair. */
export function indexAfter(text: string, position: number): number {
	return position + ((text.codePointAt(position) ?? 0) > 0xFFFF ? 2 : 1);
}
