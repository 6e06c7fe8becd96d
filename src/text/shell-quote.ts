/** One word of shell code that stands for this text, less any NUL, which no word can have. Every shell but fish counts as a POSIX one. */
export function shellQuote(text: string, shell = 'sh'): string {
	const word = text.replaceAll('\0', '');
	return `'${shell === 'fish' ? word.replaceAll(/['\\]/g, '\\$&') : word.replaceAll('\'', '\'\\\'\'')}'`;
}
