export type Shell = 'bash' | 'zsh' | 'fish';

/** One word of shell code that stands for exactly this text. */
export function quoteFor(shell: Shell, text: string): string {
	return `'${shell === 'fish' ? text.replaceAll(/['\\]/g, '\\$&') : text.replaceAll('\'', '\'\\\'\'')}'`;
}
