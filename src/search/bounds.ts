/** Where a text begins and ends, the blanks at its edges aside. */
export function contentBounds(text: string): {start: number; end: number} {
	return {start: text.length - text.trimStart().length, end: text.trimEnd().length};
}
