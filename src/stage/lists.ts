import {type Reload} from '../menu/event.js';
import {type Resolved} from '../options/options.js';
import {wordRules} from '../options/settings/word-rules.js';
import {type WordList} from '../words/word-list.js';
import {Feed, type FeedListener, type Opener, type Source, sourceOf} from './feed.js';
import {type Setup} from './setup.js';

/** With an empty line for each that was dropped, so that every word keeps its position. */
function * linesOf(list: WordList, end: string): Generator<string> {
	yield * list.headerLines.sources.map(source => source + end);
	let next = list.headerLines.count;
	for (let index = 0; index < list.count; index++) {
		const position = Math.max(next, list.position(index));
		yield end.repeat(position - next) + list.source(index) + end;
		next = position + 1;
	}
}

/** The input of a session: the first list, and each that a reload puts in its place. */
export class Lists {
	#feed: Feed;
	/** Those by which the newest is read. */
	options: Resolved;
	#isSync = false;
	/** The options by which the list is to be read again, once it has ended. */
	#rereadBy: Resolved | undefined;

	constructor(readonly setup: Setup, source: Source, readonly listener: FeedListener) {
		this.#feed = new Feed(setup, source, listener);
		this.options = setup.options;
	}

	get newest(): WordList {
		return this.#feed.list;
	}

	/** Whether the newest has enough to take the place of the one on show. */
	get isReady(): boolean {
		return this.newest.isComplete || (this.newest.count > 0 && !this.#isSync);
	}

	/** It is opened once the last has been stopped, and read by the `options` that are in force by now. */
	reload(open: Opener, options: Resolved, manner: Omit<Reload, 'list'>): Reload {
		this.#feed.stop();
		this.options = options;
		this.#isSync = manner.isSync;
		this.#rereadBy = undefined;
		this.#feed = new Feed(this.setup, sourceOf(open), this.listener, wordRules(options, this.setup.settings.behaviour.layout.styling, this.setup.locale));
		return {...manner, list: this.newest};
	}

	/** Header lines are set apart as they are read, so for another number of them the list has to be read again. */
	askToReread(options: Resolved): void {
		this.#rereadBy = this.#feed.rules.literal && (options.headerLines ?? 0) !== this.#feed.rules.headerLines ? options : undefined;
	}

	/** Does what `askToReread` has asked for, as soon as all of the newest list is on show. */
	rereadIfDue(shown: WordList): Reload | undefined {
		const {list, rules} = this.#feed;
		if (!this.#rereadBy || list !== shown || !list.isComplete) {
			return undefined;
		}

		return this.reload(() => linesOf(list, rules.wordDelimiters), this.#rereadBy, {isSync: true, keepsTags: true, isSameInput: true});
	}

	stop(): void {
		this.#feed.stop();
	}
}
