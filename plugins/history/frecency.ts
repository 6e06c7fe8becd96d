// Each pick adds 1 to a word's score, and a score halves every two weeks.
import {createHash} from 'node:crypto';

/** `score` is as it stood at `time`, the last pick, in milliseconds since 1970. */
export type Memory = {readonly word: string; readonly score: number; readonly time: number};

const mostWords = 1000;
const longestKey = 256;
const halfLife = 14 * 24 * 60 * 60 * 1000;
/** So many words of a selection get a place even in a store that is full of favourites. */
const sparedPicks = 100;

/** A long word is kept as its hash, which bounds the store. */
export function keyOf(text: string): string {
	return text.length > longestKey ? `sha256:${createHash('sha256').update(text, 'utf16le').digest('hex')}` : text;
}

/** A clock that was set back must not make scores grow. */
const scoreAt = ({score, time}: Memory, now: number): number => score * (0.5 ** (Math.max(0, now - time) / halfLife));

export function priorities(memories: readonly Memory[], now: number): Map<string, number> {
	return new Map(memories.map(memory => {
		const score = scoreAt(memory, now);
		return [memory.word, score / (score + 1)];
	}));
}

export function withPicks(memories: readonly Memory[], texts: readonly string[], now: number): Memory[] {
	const byWord = new Map(memories.map(memory => [memory.word, memory]));
	const picked = [...new Set(texts.map(text => keyOf(text)))];
	for (const word of picked) {
		const before = byWord.get(word);
		byWord.set(word, {word, score: 1 + (before ? scoreAt(before, now) : 0), time: now});
	}

	const spared = new Set(picked.slice(0, sparedPicks));
	return [...byWord.values()]
		.sort((a, b) => Number(spared.has(b.word)) - Number(spared.has(a.word)) || scoreAt(b, now) - scoreAt(a, now))
		.slice(0, mostWords);
}
