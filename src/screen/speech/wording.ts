import {stripEscapes} from '../../text/ansi.js';

/** The characters of one text that are said unasked, and that are ever said. */
export const lengths = {short: 200, whole: 10_000} as const;

/** On one line, without its padding or its escape sequences. */
export function compact(text: string, most: number = lengths.short): string {
	const bare = stripEscapes(text.trim().slice(0, 4 * lengths.whole)).replaceAll(/.[\b]/gu, '').replaceAll(/\s+/g, ' ').trim();
	return bare.length > most ? `${bare.slice(0, most).replace(/[\uD800-\uDBFF]$/, '')}...` : bare;
}

export function counted(count: number, one: string, several = `${one}s`): string {
	return `${count === 0 ? 'No' : count} ${count === 1 ? one : several}`;
}

export const joined = (parts: ReadonlyArray<string | false | undefined>, between = ', '): string => parts.filter(Boolean).join(between);
