const pageWidth = 80;

export function wrap(words: readonly string[], indent: string, firstIndent = indent): string {
	const lines = [firstIndent + words[0]];
	for (const word of words.slice(1)) {
		const longer = `${lines.at(-1)} ${word}`;
		lines.splice(-1, 1, ...longer.length <= pageWidth ? [longer] : [lines.at(-1)!, indent + word]);
	}

	return lines.join('\n');
}

/** An entry of a help text. */
export function helpEntry(spellings: readonly string[], operands: string | undefined, summary: string): string {
	return `${wrap([...spellings.join(', ').split(' '), ...operands ? [operands] : []], '  ')}\n${wrap(summary.split(' '), '      ')}`;
}
