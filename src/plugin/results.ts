// Checks on what hooks return, since a plugin in JavaScript has had no compiler's.
import {type Attribute, parseAttribute} from '../text/attribute.js';
import {type Batch, type Entry, type Match, type PickedWord, type Sorting, type SortKey, type Stream, type Terms} from './types.js';

function kindOf(value: unknown): string {
	if (value instanceof Promise) {
		// Nobody will wait for it, and its failure must not end the process.
		value.catch(() => undefined);
		return 'a promise';
	}

	if (value === undefined || value === null) {
		return 'nothing';
	}

	const container = Array.isArray(value) ? 'an array' : 'an object';
	return typeof value === 'object' ? container : `the ${typeof value} ${JSON.stringify(value) ?? ''}`.trim();
}

export class WrongResult extends TypeError {}

export function wrong(value: unknown, wanted: string): never {
	throw new WrongResult(`it gave ${kindOf(value)} instead of ${wanted}`);
}

/** For a hook that came late: a wrong result shows a method of the plugin's own under that name, and is no answer. */
export function unlessWrong<Result>(value: unknown, as: (value: unknown) => Result): Result | undefined {
	try {
		return as(value);
	} catch (error) {
		if (error instanceof WrongResult) {
			return undefined;
		}

		throw error;
	}
}

export function isRecord(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isNothing = (value: unknown): boolean => value === undefined || value === null || value === false;
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(item => typeof item === 'string');
const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';
const isIterable = (value: unknown): boolean => typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);

/** Makes a check that gives the value back, with its type. */
function required<Result>(wanted: string, fits: (value: unknown) => boolean): (value: unknown) => Result {
	return value => (fits(value) ? value as Result : wrong(value, wanted));
}

/** The same, for a hook that may give no answer. */
function optional<Result>(wanted: string, fits: (value: unknown) => boolean): (value: unknown) => Result | undefined {
	const check = required<Result>(wanted, fits);
	return value => (isNothing(value) ? undefined : check(value));
}

export const asText = optional<string>('a string', value => typeof value === 'string');
export const asScore = optional<number>('a score', Number.isFinite);
export const asPriority = optional<number>('a number from 0 to 1', value => typeof value === 'number' && value >= 0 && value <= 1);
export const asSorting = optional<Sorting>('{key}', value => isRecord(value) && typeof value.key === 'function');
export const asTerms = optional<Terms>('{rest, score}', value => isRecord(value) && typeof value.rest === 'string' && typeof value.score === 'function');
export const asStream = optional<Stream>('a string or a stream', value => typeof value === 'string' || isIterable(value));

export const asLines = required<string[]>('an array of strings', isStrings);
export const asHighlights = required<number[][]>('an array of positions for each cell', value =>
	Array.isArray(value) && value.every(cell => Array.isArray(cell)));
export const asPicks = required<readonly PickedWord[]>('an array of picks, each with a text', value =>
	Array.isArray(value) && value.every(pick => isRecord(pick) && typeof pick.text === 'string'));
const asEntry = required<Entry>('an entry with a text', value => isRecord(value) && typeof value.text === 'string'
	&& isOptionalText(value.keywords) && isOptionalText(value.underHeading) && (isOptionalText(value.label) || isStrings(value.label)));

export function asAttribute(value: unknown): Attribute | undefined {
	const notation = asText(value);
	return notation ? parseAttribute(notation) ?? wrong(value, 'a look of the form fg/bg,toggles') : undefined;
}

export function asMatch(value: unknown): Match | undefined {
	if (isNothing(value)) {
		return undefined;
	}

	const {score, positions = []} = isRecord(value) ? value : {} as Record<string, unknown>;
	if (typeof score !== 'number' || Number.isNaN(score) || !Array.isArray(positions) || !positions.every(position => Number.isInteger(position))) {
		wrong(value, '{score, positions}');
	}

	return {score: Math.max(score, -Number.MAX_VALUE), positions: (positions as number[]).toSorted((a, b) => a - b)};
}

export function asSortKey(value: unknown): SortKey {
	const key = typeof value === 'number' ? value : asText(value);
	return Number.isNaN(key) ? undefined : key;
}

export function asObjection(value: unknown): string | undefined {
	if (value === false || typeof value === 'string') {
		return value || 'That cannot be picked';
	}

	return value === true ? undefined : wrong(value, 'true or a message');
}

export function asBatch(value: unknown): Batch {
	if (!isRecord(value) || !isIterable(value.entries) || (value.header !== undefined && !isStrings(value.header))) {
		wrong(value, '{entries, header}');
	}

	return {entries: Array.from(value.entries as Iterable<unknown>).map(entry => asEntry(entry)), header: value.header as string[] | undefined};
}
