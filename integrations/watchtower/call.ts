/** Whether watchtower is the caller. Its arguments, `-d [-T TAB]`, are too ordinary to tell, but they spare nearly every run a look at the parent. */
export async function isWatchtowerCall(words: readonly string[]): Promise<boolean> {
	const fits = words[0] === '-d' && (words.length === 1 || (words.length === 3 && words[1] === '-T' && words[2] === '\t'));
	return fits && (await import('./parent.js')).isParentWatchtower();
}
