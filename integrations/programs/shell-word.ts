import {shellQuote} from 'tsmenu';

/** A word as a person would type it into a shell. */
export function asTyped(word: string): string {
	return /^[\w./@+-]+$/.test(word) ? word : shellQuote(word);
}
