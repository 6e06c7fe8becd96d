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

	return typeof value === 'object' ? (Array.isArray(value) ? 'an array' : 'an object') : `the ${typeof value} ${JSON.stringify(value) ?? ''}`.trim();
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

export function asText(value: unknown): string | undefined {
	return typeof value === 'string' ? value : (isNothing(value) ? undefined : wrong(value, 'a string'));
}

export function asLines(value: unknown): string[] {
	return isStrings(value) ? value as string[] : wrong(value, 'an array of strings');
}

export function asAttribute(value: unknown): Attribute | undefined {
	const notation = asText(value);
	return notation ? parseAttribute(notation) ?? wrong(value, 'a look of the form fg/bg,toggles') : undefined;
}

export function asPriority(value: unknown): number | undefined {
	return typeof value === 'number' && value >= 0 && value <= 1 ? value : (isNothing(value) ? undefined : wrong(value, 'a number from 0 to 1'));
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

export function asTerms(value: unknown): Terms | undefined {
	const isTerms = isRecord(value) && typeof value.rest === 'string' && typeof value.score === 'function';
	return isTerms ? value as Terms : (isNothing(value) ? undefined : wrong(value, '{rest, score}'));
}

export function asScore(value: unknown): number | undefined {
	return Number.isFinite(value) ? value as number : (isNothing(value) ? undefined : wrong(value, 'a score'));
}

export function asHighlights(value: unknown): number[][] {
	return Array.isArray(value) && value.every(cell => Array.isArray(cell)) ? value as number[][] : wrong(value, 'an array of positions for each cell');
}

export function asSorting(value: unknown): Sorting | undefined {
	return isRecord(value) && typeof value.key === 'function' ? value as Sorting : (isNothing(value) ? undefined : wrong(value, '{key}'));
}

export function asSortKey(value: unknown): SortKey {
	return typeof value === 'number' ? (Number.isNaN(value) ? undefined : value) : asText(value);
}

export function asObjection(value: unknown): string | undefined {
	const isRefusal = value === false || typeof value === 'string';
	return isRefusal ? value || 'That cannot be picked' : (value === true ? undefined : wrong(value, 'true or a message'));
}

export function asPicks(value: unknown): readonly PickedWord[] {
	return Array.isArray(value) && value.every(pick => isRecord(pick) && typeof pick.text === 'string')
		? value as PickedWord[]
		: wrong(value, 'an array of picks, each with a text');
}

function isEntry(value: unknown): value is Entry {
	return isRecord(value) && typeof value.text === 'string' && isOptionalText(value.keywords) && isOptionalText(value.underHeading)
		&& (isOptionalText(value.label) || isStrings(value.label));
}

export function asBatch(value: unknown): Batch {
	if (!isRecord(value) || !isIterable(value.entries) || (value.header !== undefined && !isStrings(value.header))) {
		wrong(value, '{entries, header}');
	}

	const entries = Array.from(value.entries as Iterable<unknown>).map(entry => (isEntry(entry) ? entry : wrong(entry, 'an entry with a text')));
	return {entries, header: value.header as string[] | undefined};
}

export function asStream(value: unknown): Stream {
	return isNothing(value) ? '' : (typeof value === 'string' || isIterable(value) ? value as Stream : wrong(value, 'a string or a stream'));
}
