// The public API but for the menus themselves. It is what `tsmenu` means in `plugins/` and `integrations/`, so that they and the
// entry points do not import each other.
import {type PluginFactory} from './plugin/types.js';
import {formatAttribute, parseAttribute, plain} from './text/attribute.js';
import {compileRegex} from './text/regex/compile.js';
import {applySgr} from './text/sgr.js';
import {decodeText as decodeBuffer, encodeText as encodeToBuffer} from './text/utf8.js';

export {TsmenuError} from './errors.js';
export {type WalkOptions, walkFiles} from './library/files.js';
export {stripEscapes} from './text/ansi.js';
export {nearestName} from './text/nearest.js';
export {parsePlaceholder, type Placeholder} from './text/placeholder.js';
export {shellQuote} from './text/shell-quote.js';
export {widthOf} from './text/width.js';
export {type FieldOptions, pickFields} from './words/fields/pick.js';
export type {
	ActionContext, Batch, Context, Entry, Match, MenuHandle, MenuStatus, PickedWord, Picker, Plugin, PluginAction, PluginFactory,
	PreviewContext, Row, SearchMethod, Side, Sorting, SortKey, Stream, TermMatcher, Terms, Word,
} from './plugin/types.js';
export type {LayoutName} from './options/topics/window.js';
export type {CommandOptions, Options} from './options/options.js';
export type {NumberOptions} from './options/topics/choosing.js';

/** Changes nothing. It gives editors the types of a plugin's hooks. */
export function definePlugin<PluginOptions = Readonly<Record<string, unknown>>>(factory: PluginFactory<PluginOptions>): PluginFactory<PluginOptions> {
	return factory;
}

/** The bytes of a word's text, those that are not UTF-8 among them. */
export function encodeText(text: string): Uint8Array {
	return encodeToBuffer(text);
}

/** The reverse of `encodeText`. No byte is lost. */
export function decodeText(bytes: Uint8Array): string {
	return decodeBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}

export function isLook(notation: string): boolean {
	return parseAttribute(notation) !== undefined;
}

/** Turns the parameters of a colour sequence, such as `01;34`, into a look, such as `4,b`. */
export function lookFromSgr(parameters: string): string | undefined {
	return formatAttribute(applySgr(plain, parameters)) || undefined;
}

/** Compiles a POSIX extended regex that cannot hang, into a function that finds its first match. A bad one throws a `TsmenuError`. */
export function posixRegex(pattern: string, {ignoreCase = false} = {}): (text: string) => {start: number; end: number} | undefined {
	const regex = compileRegex(pattern, {collates: false, ignoreCase});
	return text => {
		const found = regex.find(text, 0);
		return found && {start: found.start, end: found.end};
	};
}
export type {Theme} from './options/topics/themes.js';
