const pageWidth = 80;

/** Fills lines with words, or with whatever else must stay whole. */
export function wrap([first = '', ...words]: readonly string[], indent: string, firstIndent = indent): string {
	return words.reduce((text, word) => {
		const column = text.length - text.lastIndexOf('\n');
		return column + word.length <= pageWidth ? `${text} ${word}` : `${text}\n${indent}${word}`;
	}, firstIndent + first);
}

/** An entry of a help text. */
export function helpEntry(spellings: readonly string[], operands: string | undefined, summary: string): string {
	return `${wrap([...spellings.join(', ').split(' '), ...operands ? [operands] : []], '  ')}\n${wrap(summary.split(' '), '      ')}`;
}
