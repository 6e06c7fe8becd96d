import {nearestName, type Row, TsmenuError} from 'tsmenu';
import {type Request} from './table.js';

const mostListed = 60;

export function fieldsOf({label = [], match = [], value}: Request): string[] {
	return [...label, ...match, ...value === undefined ? [] : [value]];
}

export function fieldNumber(name: string): number | undefined {
	return /^\s*-?[1-9]\d*\s*$/.test(name) ? Number(name) : undefined;
}

/** The fields that are asked for by name rather than by number. */
export function namedFieldsOf(request: Request): string[] {
	return fieldsOf(request).filter(name => fieldNumber(name) === undefined);
}

const folded = (name: string): string => name.trim().replaceAll(/\s+/g, ' ').normalize().toLowerCase();

/** The place of a name among others, or -1. The same spelling wins over one in another case or with other spaces. */
export function placeOfName(names: readonly string[], name: string): number {
	const exact = names.indexOf(name);
	if (exact !== -1) {
		return exact;
	}

	const wanted = folded(name);
	return names.findIndex(other => folded(other) === wanted);
}

const bare = (name: string): string => name.normalize().toLowerCase().replaceAll(/[^\p{L}\p{M}\p{N}]/gu, '');

/** The place of the only name that is this one but for punctuation, as `%CPU` is `cpu`, or -1. */
export function placeOfBareName(names: readonly string[], name: string): number {
	const wanted = bare(name);
	const places = /\p{L}/u.test(wanted) ? [...names.keys()].filter(place => bare(names[place]!) === wanted) : [];
	return places.length > 1 ? -1 : places[0] ?? -1;
}

/** Reads a field from its cell, which is quicker than from the record, unless it has none or the screen may show it otherwise. */
export function shownOr(cell: number, inRecord: (record: string) => string): (row: Row) => string {
	return row => {
		const {text} = row;
		return cell === -1 || /[^\t -[\]-~]/.test(text) ? inRecord(text) : row.cells[cell] ?? '';
	};
}

/** The place that a number stands for among `count` fields, or -1. Negative numbers count from the end. */
export function placeOfNumber(count: number, name: string): number {
	const number = fieldNumber(name);
	if (number === undefined || Math.abs(number) > count) {
		return -1;
	}

	return number > 0 ? number - 1 : count + number;
}

export function unknownField(name: string, real: readonly string[]): TsmenuError {
	const more = real.length > mostListed ? ` and ${real.length - mostListed} more` : '';
	const nearest = fieldNumber(name) === undefined ? nearestName(name, real.filter(other => fieldNumber(other) === undefined)) : undefined;
	const known = real.length > 0 ? `the fields are ${real.slice(0, mostListed).join(', ')}${more}` : 'the records have none';
	return new TsmenuError(`there is no field '${name}'; ${known}${nearest === undefined ? '' : `; did you mean ${nearest}?`}`);
}
