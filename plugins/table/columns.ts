import {fieldNumber, placeOfBareName, placeOfName, placeOfNumber, unknownField} from './fields.js';

const mayNeedEscapes = /["\\\0-\x1F\uD800-\uDFFF]/;
const quoted = (cell: string): string => (mayNeedEscapes.test(cell) ? JSON.stringify(cell) : `"${cell}"`);

/** The columns of a table whose records are rows of cells. */
export class Columns {
	/** A column without a heading goes by its number. */
	readonly names: readonly string[];
	readonly #keys = new Set<string>();
	/** What stands before each cell in a record's JSON. */
	readonly #leads: string[] = [];

	constructor(readonly headings: readonly string[] | undefined, width: number) {
		this.names = Array.from({length: headings?.length ?? width}, (_, place) => headings?.[place]?.trim() || String(place + 1));
	}

	/** The place of a column, or -1. A heading such as 2024 wins over the number. */
	find(name: string): number {
		const place = placeOfName(this.names, name);
		return place === -1 ? Math.max(placeOfNumber(this.names.length, name), placeOfBareName(this.names, name)) : place;
	}

	require(name: string): number {
		const place = this.find(name);
		if (place === -1) {
			throw unknownField(name, this.names);
		}

		return place;
	}

	/** A number may also reach the extra cells of a ragged row. */
	field(cells: readonly string[], name: string): string | undefined {
		const place = this.find(name);
		const number = place === -1 ? fieldNumber(name) : place + 1;
		return number === undefined ? undefined : cells[number - 1] ?? '';
	}

	/** An object of strings, or an array if there are no headings. A repeated heading gives way to the column's number. */
	json(cells: readonly string[]): string {
		if (!this.headings) {
			return JSON.stringify(cells);
		}

		let json = '{';
		for (let place = 0; place < Math.max(cells.length, this.names.length); place++) {
			json += (this.#leads[place] ??= this.#newLead(place)) + quoted(cells[place] ?? '');
		}

		return `${json}}`;
	}

	#newLead(place: number): string {
		const name = this.names[place];
		const key = name === undefined || this.#keys.has(name) ? String(place + 1) : name;
		this.#keys.add(key);
		return `${place === 0 ? '' : ','}${JSON.stringify(key)}:`;
	}
}
