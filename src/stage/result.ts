import {type Cells} from '../layout/grid/cells.js';
import {type Listed, type Outcome} from '../menu/state.js';
import {printedText} from '../menu/tags/picks.js';
import {type Context, type MenuHandle, type Word} from '../plugin/types.js';
import {type WordList} from '../words/word-list.js';
import {resultJson} from './output/json.js';
import {type Setup} from './setup.js';

export type Facts = {
	readonly outcome: Outcome;
	readonly query: string;
	/** A filter may have millions, and gives each as its index in the list. */
	readonly picked: readonly Listed[] | readonly number[];
	readonly current?: Listed | undefined;
	readonly tagged?: () => readonly Listed[];
	readonly printed?: readonly string[] | undefined;
	readonly wasReloaded?: boolean;
	/** Absent if no menu was shown. */
	readonly cells?: Cells;
	readonly menu?: MenuHandle | undefined;
};

function * after(first: string, rest: Iterable<Buffer>): Generator<string | Buffer> {
	yield first;
	yield * rest;
}

const wordOf = ({list, index}: Listed): Word => list.word(index);

/** Nothing if some of the picks are of an earlier list. */
function indexesIn(list: WordList, picked: Facts['picked']): readonly number[] | undefined {
	if (typeof picked[0] === 'number') {
		return picked as readonly number[];
	}

	const words = picked as readonly Listed[];
	return words.every(word => word.list === list) ? words.map(({index}) => index) : undefined;
}

export class Result {
	/** What a plugin that took over has ended with. */
	status: number | undefined;
	#earlier: ReadonlyMap<number, Word> | undefined;

	constructor(readonly setup: Setup, readonly list: WordList, readonly facts: Facts) {}

	get picks(): Listed[] {
		return this.facts.picked.map(pick => (typeof pick === 'number' ? {list: this.list, index: pick} : pick));
	}

	get words(): Word[] {
		return this.picks.map(pick => wordOf(pick));
	}

	/** What hooks are told of the selector. */
	get context(): Context {
		const {facts: {query, current, tagged, menu}, setup: {hooks}} = this;
		let taggedWords: Word[] | undefined;
		return {
			query,
			menu,
			current: current && wordOf(current),
			get tagged() {
				return taggedWords ??= tagged?.().map(word => wordOf(word)) ?? [];
			},
			original: pick => this.#asRead(pick),
			field: (word, name) => hooks.field(this.#asRead(word), name),
		};
	}

	/** What plugins have against the picks. */
	async objection(): Promise<string | undefined> {
		return this.setup.hooks.validatePicks(this.words);
	}

	/** What the command prints for the picks. Call it only once the terminal is given back. */
	async output(): Promise<string> {
		const {facts: {outcome, query, cells}, setup: {hooks, settings: {output}}} = this;
		const picks = this.picks.map(({list, index}) =>
			list.word(index, printedText(list, list === this.list ? cells : undefined, output, index)));
		const decorated = picks.length > 0 ? await hooks.decorate(picks, this.context) : [];
		return output.form === 'json' ? resultJson(outcome, query, decorated) : this.#preface() + decorated.map(pick => pick.text).join('');
	}

	/** The same as `output`, piece by piece. Many picks that no plugin changes go straight from where they are stored. */
	async pieces(): Promise<Iterable<string | Buffer>> {
		const {list, facts: {picked}, setup: {hooks, settings: {output: {form, separator, endsLast, spaces, afterNumber}}}} = this;
		const isAsStored = form === 'text' && spaces === 'keep' && afterNumber === undefined && endsLast && /^[\0\n]$/.test(separator)
			&& hooks.plugins.filter(({decorate}) => decorate).length === 1;
		const indexes = isAsStored ? indexesIn(list, picked) : undefined;
		const bytes = indexes && list.printedBytes(indexes, separator.charCodeAt(0));
		return bytes ? after(this.#preface(), bytes) : [await this.output()];
	}

	/** An earlier hook may have rewritten a word's text. One that a reload has yet to bring has its position in an earlier list. */
	#asRead(word: Word): Word {
		const {list, facts: {current, tagged}} = this;
		this.#earlier ??= new Map([...tagged?.() ?? [], ...current ? [current] : []]
			.filter(each => each.list !== list).map(each => [each.list.position(each.index), wordOf(each)]));
		const own = list.count > 0 ? list.word(list.indexAt(word.index)) : word;
		return own.text === word.text && own.data === word.data ? own : this.#earlier.get(word.index) ?? own;
	}

	/** The query, the key and the printed lines, as far as they were asked for. */
	#preface(): string {
		const {facts: {outcome: {kind, key = ''}, query, printed = []}, setup: {options: {printQuery, expect = [], print0, filter}}} = this;
		const asked = [...printQuery ? [query] : [], ...expect.length > 0 && filter === undefined ? [key] : [], ...printed];
		const lines: Partial<Record<Outcome['kind'], string[]>> = {query: [query], accept: asked, empty: asked};
		return (lines[kind] ?? []).map(line => line + (print0 ? '\0' : '\n')).join('');
	}
}
