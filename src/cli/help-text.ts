const pageWidth = 80;

/** Fills lines with words, or with whatever else must stay whole. */
export function wrap([first = '', ...words]: readonly string[], indent: string, firstIndent = indent): string {
	let text = firstIndent + first;
	for (const word of words) {
		const column = text.length - text.lastIndexOf('\n');
		text += column + word.length <= pageWidth ? ` ${word}` : `\n${indent}${word}`;
	}

	return text;
}

/** An entry of a help text. */
export function helpEntry(spellings: readonly string[], operands: string | undefined, summary: string): string {
	return `${wrap([...spellings.join(', ').split(' '), ...operands ? [operands] : []], '  ')}\n${wrap(summary.split(' '), '      ')}`;
}
