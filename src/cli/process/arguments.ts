import {readFileSync} from 'node:fs';
import {unlessItFails} from '../../errors.js';
import {decodeText} from '../../text/utf8.js';

/** The arguments of this process. Node spoils bytes that are not UTF-8, such as a Latin-1 file name; Linux still has them. */
export function ownArguments(): string[] {
	const words = process.argv.slice(2);
	const intact = words.some(word => word.includes('\uFFFD')) ? unlessItFails(() => readFileSync('/proc/self/cmdline')) : undefined;
	return intact ? decodeText(intact).split('\0').slice(-words.length - 1, -1) : words;
}
