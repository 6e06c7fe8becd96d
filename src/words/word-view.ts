import {EvenLines, type LineMap, Lines} from './store/lines.js';
import {type WordList} from './word-list.js';

/** Some of a list's words, or of its rows, in an order of their own. */
export type Order = {
	readonly count: number;
	readonly ofRows: boolean;
	at(place: number): number;
	/** -1 for one that is left out. */
	placeOf(member: number): number;
};

export function orderOf(members: readonly number[]): Order {
	return {count: members.length, ofRows: false, at: place => members[place]!, placeOf: member => members.indexOf(member)};
}

/** `headings` are places. */
type Arranged = {readonly order: Order; readonly rows: Lines; readonly headings?: readonly number[]};

/** The words of an order of rows. Any other order needs no arranging. */
function spread(list: WordList, order: Order | undefined): Arranged | undefined {
	if (!order?.ofRows) {
		return undefined;
	}

	// The rows at the top in which nothing is selectable, such as the header of `ps`, stay whatever else is shown.
	const header = list.rows.of(new WordView(list).nextSelectable(0) ?? 0);
	const chosen = Array.from({length: order.count}, (_, place) => order.at(place)).filter(row => row >= header);
	const rows = new Lines();
	const indexes: number[] = [];
	for (const row of [...Array.from({length: header}).keys(), ...chosen]) {
		for (let index = list.rows.first(row); index <= list.rows.last(row); index++) {
			rows.add(index === list.rows.first(row));
			indexes.push(index);
		}
	}

	return {order: orderOf(indexes), rows};
}

/** Where a heading goes among the places of its words. In a list that runs up the screen it comes last, so as to be above them. */
export type HeadingPlace = 'first' | 'last' | 'nowhere';

/** The words of a view group by group, each in the order that they had, with the headings of the groups that have any. */
function grouped(words: WordView, headingPlace: HeadingPlace): Arranged {
	const members: number[][] = [];
	for (let place = 0; place < words.count; place++) {
		const index = words.indexAt(place);
		if (!words.list.isHeading(index)) {
			(members[words.list.groups.of(index)] ??= []).push(place);
		}
	}

	const rows = new Lines();
	const indexes: number[] = [];
	const headings: number[] = [];
	const add = (index: number, startsRow: boolean): number => {
		rows.add(startsRow);
		return indexes.push(index) - 1;
	};

	const addHeading = (group: number, where: HeadingPlace): unknown =>
		group > 0 && where === headingPlace && headings.push(add(words.list.groups.headings[group - 1]!, true));
	members.forEach((places, group) => {
		addHeading(group, 'first');
		places.forEach((place, at) => add(words.indexAt(place), at === 0 || words.rows.of(place) !== words.rows.of(places[at - 1]!)));
		addHeading(group, 'last');
	});
	return {order: orderOf(indexes), rows, headings};
}

/**
The words that are on show, in the order in which they are shown. A word's `place` is here, and its `index` is in the list.

A view never changes. Words that join the list later are in the next one.
*/
export class WordView {
	readonly count: number;
	readonly rows: LineMap;
	readonly #order: Order | undefined;
	readonly #headings: readonly number[];

	/** Without `headingPlace`, the list's groups play no part. */
	constructor(readonly list: WordList, order?: Order, headingPlace?: HeadingPlace) {
		const isGrouped = headingPlace !== undefined && list.groups.headings.length > 0;
		const arranged = isGrouped ? grouped(new WordView(list, order), headingPlace) : spread(list, order);
		this.#order = arranged?.order ?? order;
		this.#headings = arranged?.headings ?? [];
		this.count = this.#order?.count ?? list.count;
		this.rows = arranged?.rows ?? (order ? new EvenLines(this.count, Math.max(1, this.count)) : list.rows.snapshot());
	}

	get isInListOrder(): boolean {
		return this.#order === undefined;
	}

	indexAt(place: number): number {
		return this.#order ? this.#order.at(place) : place;
	}

	placeOf(index: number): number | undefined {
		const place = this.#order ? this.#order.placeOf(index) : index;
		return place >= 0 && place < this.count ? place : undefined;
	}

	shown(place: number): string {
		return this.list.shown(this.indexAt(place));
	}

	isSelectable(place: number): boolean {
		return this.list.isSelectable(this.indexAt(place));
	}

	isHeading(place: number): boolean {
		return this.list.isHeading(this.indexAt(place));
	}

	/** The number of a place among those that are no headings, from 0. */
	ordinalOf(place: number): number {
		return place - this.#headings.filter(heading => heading < place).length;
	}

	/** The reverse of `ordinalOf`. One below 0 counts from the end, and one beyond either end stands for that end. */
	placeOfOrdinal(ordinal: number): number {
		const count = this.count - this.#headings.length;
		const within = Math.max(0, Math.min(ordinal < 0 ? count + ordinal : ordinal, count - 1));
		return this.#headings.reduce((place, heading) => place + Number(heading <= place), within);
	}

	/** The first selectable word from `from` on, up to `limit`. */
	nextSelectable(from: number, limit = this.count - 1): number | undefined {
		for (let place = from; place <= limit; place++) {
			if (this.isSelectable(place)) {
				return place;
			}
		}

		return undefined;
	}

	/** The first selectable word from `from` back, down to `limit`. */
	previousSelectable(from: number, limit = 0): number | undefined {
		for (let place = from; place >= limit; place--) {
			if (this.isSelectable(place)) {
				return place;
			}
		}

		return undefined;
	}
}
