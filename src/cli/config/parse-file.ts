import {readFileSync, statSync} from 'node:fs';
import {basename, extname} from 'node:path';
import {pathToFileURL} from 'node:url';
import type {ParseError} from 'jsonc-parser';
import {reasonFor, TsmenuError} from '../../errors.js';
import {importDefault, isTypeScript} from '../../plugin/loading/import-module.js';
import {isRecord} from '../../plugin/results.js';
import {byteOrderMark, decodeFile} from '../../text/byte-order.js';
import {isShared, largestFile} from './find.js';

export function isScript(path: string): boolean {
	return /\.[cm]?[jt]s$/.test(path);
}

/** The messages of the parsers of YAML and TypeScript are several lines, with the file's name and a picture of the place. */
function oneLine(error: unknown): string {
	const {mark, reason} = error as {mark?: {line: number}; reason?: string};
	const message = reasonFor(error).replace(/^\w+ Error in .*:\n/, '').replace(/^ParseError: (.*?)\s*\n (.*)/, '$1, at $2');
	return mark ? `line ${mark.line + 1}: ${reason}` : message.replace(/\n.*/s, '');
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
	} else if (isTypeScript(path)) {
		return importDefault(pathToFileURL(path).href);
	} else if (byteOrderMark(bytes)?.encoding.startsWith('utf-16')) {
		// Node reads scripts only as UTF-8.
		const source = /\bexport\s/.test(text) ? text : `const module = {};${text}\n;export default module.exports;`;
		return (await import(`data:text/javascript,${encodeURIComponent(source)}`) as {default: unknown}).default;
	}

	// Only the loaders are used. An explorer would run the current folder's `.config/config.js`, and obey `$import` unasked.
	return (await import('cosmiconfig')).defaultLoaders[isScript(path) ? '.js' : '.yaml'](path, text);
}

/** The value that a file holds. A script is run, so the caller must have decided to trust it. */
export async function parseFile(path: string, note: (message: string) => void): Promise<unknown> {
	try {
		if (statSync(path).size > largestFile) {
			throw new Error(`it is over the limit of ${largestFile} bytes`);
		}

		const bytes = readFileSync(path);
		const text = decodeFile(bytes);
		const value = await parse(path, bytes, text);
		// A comment in another encoding does no harm.
		const spoiltLine = text.split('\n').findIndex(line => /^(?!\s*(?:#|\/\/)).*\uFFFD/.test(line));
		if (spoiltLine >= 0 && !bytes.includes('\uFFFD')) {
			note(`${path}, line ${spoiltLine + 1}: some letters are lost, since the file is not UTF-8; save it as that`);
		}

		if (value === undefined && isScript(path)) {
			throw new Error('it has no default export');
		}

		const isUnderKey = isRecord(value) && isShared(path) && ('tsmenu' in value || basename(path).startsWith('package.'));
		return (isUnderKey ? value.tsmenu : value) ?? {};
	} catch (error) {
		throw new TsmenuError(`${path}: ${oneLine(error)}`);
	}
}
