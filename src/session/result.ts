import {type Context, type MenuHandle, type Word} from '../hooks/plugin.js';
import {type Cells} from '../layout/cells.js';
import {resultJson} from '../output/json.js';
import {printedText} from '../output/picks.js';
import {type Outcome} from '../state/concerns/outcome.js';
import {type WordList} from '../words/word-list.js';
import {type Setup} from './setup.js';

/** Words are given by their index in the list. */
export type Facts = {
	readonly outcome: Outcome;
	readonly query: string;
	readonly picked: readonly number[];
	readonly current?: number | undefined;
	readonly tagged?: () => readonly number[];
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

export class Result {
	/** What a plugin that took over has ended with. */
	status: number | undefined;

	constructor(readonly setup: Setup, readonly list: WordList, readonly facts: Facts) {}

	get words(): Word[] {
		return this.facts.picked.map(index => this.list.word(index));
	}

	/** What hooks are told of the selector. */
	get context(): Context {
		const {list, facts: {query, current, tagged, menu}, setup: {hooks}} = this;
		let taggedWords: Word[] | undefined;
		return {
			query,
			menu,
			current: current === undefined ? undefined : list.word(current),
			get tagged() {
				taggedWords ??= tagged?.().map(index => list.word(index)) ?? [];
				return taggedWords;
			},
			// An earlier hook may have rewritten the text, and fields are those of the word as it was read.
			field: (word, name) => hooks.field(list.count > 0 ? list.word(list.indexAt(word.index)) : word, name),
		};
	}

	/** What plugins have against the picks. */
	async objection(): Promise<string | undefined> {
		return this.setup.hooks.validatePicks(this.words);
	}

	/** What the command prints for the picks. Call it only once the terminal is given back. */
	async output(): Promise<string> {
		const {list, facts: {outcome, query, picked, cells}, setup: {hooks, settings: {output}}} = this;
		const picks = picked.map(index => ({index: list.position(index), text: printedText(list, cells, output, index)}));
		const decorated = picks.length > 0 ? await hooks.decorate(picks, this.context) : [];
		return output.form === 'json' ? resultJson(outcome, query, decorated) : this.#preface() + decorated.map(pick => pick.text).join('');
	}

	/** The same as `output`, piece by piece. Many picks that no plugin changes go straight from where they are stored. */
	async pieces(): Promise<Iterable<string | Buffer>> {
		const {list, facts: {picked}, setup: {hooks, settings: {output: {form, separator, endsLast, spaces, afterNumber}}}} = this;
		const isAsStored = form === 'text' && spaces === 'keep' && afterNumber === undefined && endsLast && /^[\0\n]$/.test(separator)
			&& hooks.plugins.filter(({decorate}) => decorate).length === 1;
		const bytes = isAsStored ? list.printedBytes(picked, separator.charCodeAt(0)) : undefined;
		return bytes ? after(this.#preface(), bytes) : [await this.output()];
	}

	/** The query, the key and the printed lines, as far as they were asked for. */
	#preface(): string {
		const {facts: {outcome: {kind, key = ''}, query, printed = []}, setup: {options: {printQuery, expect = [], print0, filter}}} = this;
		const asked = [...printQuery ? [query] : [], ...expect.length > 0 && filter === undefined ? [key] : [], ...printed];
		return (kind === 'query' ? [query] : (kind === 'accept' || kind === 'empty' ? asked : [])).map(line => line + (print0 ? '\0' : '\n')).join('');
	}
}
