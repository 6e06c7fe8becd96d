// FZF_DEFAULT_OPTS and its file, which are split into words much as a shell would, with nothing expanded.
import {readFileSync} from 'node:fs';
import {reasonFor, TsmenuError} from '../../errors.js';
import {decodeFile} from '../../text/byte-order.js';

const piece = /(?<blank>[ \t\r\n]+)|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\.)*)"|(?<bare>\$\([^)]*\)|\\.|[^'"\\()<>;&| \t\r\n])|(?<stop>[<>;&|])/sy;

const unescaped = (text: string): string => text.replaceAll(/\\(.)/gs, (_, character: string) => ({n: '\n', t: '\t'})[character] ?? character);

export function splitWords(text: string): string[] {
	// The last is the word that is being read, or nothing between two words.
	const words: Array<string | undefined> = [undefined];
	for (let at = 0; at < text.length; at = piece.lastIndex) {
		piece.lastIndex = at;
		const {blank, single, double, bare, stop} = piece.exec(text)?.groups ?? {};
		if (stop !== undefined) {
			break;
		}

		if (bare === '#' && words.at(-1) === undefined) {
			piece.lastIndex = `${text}\n`.indexOf('\n', at);
		} else if (blank !== undefined) {
			words.push(undefined);
		} else if ((single ?? double ?? bare) === undefined) {
			throw new TsmenuError(`a quote is not closed, or a ${text[at]} is out of place`);
		} else {
			words.push((words.pop() ?? '') + (single ?? unescaped(double ?? bare ?? '')));
		}
	}

	return words.filter(word => word !== undefined);
}

/** Each source of options with its name, the weakest first. */
export function defaultOptionTexts({FZF_DEFAULT_OPTS_FILE: file, FZF_DEFAULT_OPTS: text = ''}: NodeJS.ProcessEnv): Array<[string, string]> {
	try {
		return [...file ? [[file, decodeFile(readFileSync(file))] satisfies [string, string]] : [], ['$FZF_DEFAULT_OPTS', text]];
	} catch (error) {
		throw new TsmenuError(`cannot read $FZF_DEFAULT_OPTS_FILE, '${file}': ${reasonFor(error)}`);
	}
}
