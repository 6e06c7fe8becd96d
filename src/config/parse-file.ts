import {readFileSync, statSync} from 'node:fs';
import {basename, extname} from 'node:path';
import type {ParseError} from 'jsonc-parser';
import {reasonFor, TsmenuError} from '../errors.js';
import {isRecord} from '../hooks/results.js';
import {isBun} from '../terminal/bun.js';
import {byteOrderMark, decodeFile} from '../text/byte-order.js';
import {largestFile} from './find.js';

export function isScript(path: string): boolean {
	return /\.[cm]?[jt]s$/.test(path);
}

/** The YAML parser's message is several lines, with the file's name and a picture of the place. */
function oneLine(error: unknown): string {
	const {mark, reason} = error as {mark?: {line: number}; reason?: string};
	return mark ? `line ${mark.line + 1}: ${reason}` : reasonFor(error).replace(/^\w+ Error in .*:\n/, '').split('\n', 1)[0]!;
}

/** Engines differ in whether they say where JSON goes wrong, and this parser always does. */
async function brokenLine(text: string): Promise<number> {
	const {parse: parseLoosely} = await import('jsonc-parser');
	const errors: ParseError[] = [];
	parseLoosely(text, errors, {disallowComments: true});
	return text.slice(0, errors[0]?.offset).split('\n').length;
}

async function parse(path: string, bytes: Buffer, text: string): Promise<unknown> {
	if (!isScript(path)) {
		try {
			// The usual file is sound JSON, which is not worth loading a library for.
			return text.trim() === '' ? {} : JSON.parse(text) as unknown;
		} catch (error) {
			if (extname(path) === '.json') {
				throw new Error(`line ${await brokenLine(text)}: ${reasonFor(error).replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '')}`, {cause: error});
			}
		}
	} else if (byteOrderMark(bytes)?.encoding.startsWith('utf-16')) {
		// Node reads scripts only as UTF-8.
		const source = /\bexport\s/.test(text) ? text : `const module = {};${text}\n;export default module.exports;`;
		return (await import(`data:text/javascript,${encodeURIComponent(source)}`) as {default: unknown}).default;
	}

	// Only the loaders are used. An explorer would run the current folder's `.config/config.js`, and obey `$import` unasked.
	const {defaultLoaders} = await import('cosmiconfig');
	const loaders: Readonly<Record<string, (path: string, content: string) => unknown>> = defaultLoaders;
	const extension = isBun && isScript(path) ? '.js' : extname(path);
	return (loaders[extension] ?? defaultLoaders.noExt)(path, text);
}

/** The value that a file holds. A script is run, so the caller must have decided to trust it. */
export async function parseFile(path: string): Promise<unknown> {
	try {
		if (statSync(path).size > largestFile) {
			throw new Error(`it is over the limit of ${largestFile} bytes`);
		}

		const bytes = readFileSync(path);
		const value = await parse(path, bytes, decodeFile(bytes));
		return (basename(path) === 'package.json' && isRecord(value) ? value.tsmenu : value) ?? {};
	} catch (error) {
		throw new TsmenuError(`${path}: ${oneLine(error)}`);
	}
}
