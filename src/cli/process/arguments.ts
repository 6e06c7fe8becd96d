import {readFileSync} from 'node:fs';
import {decodeText} from '../../text/utf8.js';

/** The arguments of this process. Node spoils bytes that are not UTF-8, such as a Latin-1 file name; Linux still has them. */
export function ownArguments(): string[] {
	const words = process.argv.slice(2);
	try {
		return words.some(word => word.includes('\uFFFD')) ? decodeText(readFileSync('/proc/self/cmdline')).split('\0').slice(-words.length - 1, -1) : words;
	} catch {
		return words;
	}
}
