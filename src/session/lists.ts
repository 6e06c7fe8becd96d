import {type Resolved} from '../options/resolve.js';
import {wordRules} from '../settings/word-rules.js';
import {type WordList} from '../words/word-list.js';
import {Feed, type FeedListener, type Opener, type Source, sourceOf} from './feed.js';
import {type Setup} from './setup.js';

function * linesOf(list: WordList, end: string): Generator<string> {
	yield * list.headerLines.sources.map(source => source + end);
	for (let index = 0; index < list.count; index++) {
		yield list.source(index) + end;
	}
}

/** The input of a session: the first list, and each that a reload puts in its place. */
export class Lists {
	#feed: Feed;
	#isSync = false;

	constructor(readonly setup: Setup, source: Source, readonly listener: FeedListener) {
		this.#feed = new Feed(setup, source, listener);
	}

	get newest(): WordList {
		return this.#feed.list;
	}

	/** Whether the newest has enough to take the place of the one on show. */
	get isReady(): boolean {
		return this.newest.isComplete || (this.newest.count > 0 && !this.#isSync);
	}

	/** It is opened once the last has been stopped, and read by the `options` that are in force by now. */
	reload(open: Opener, options: Resolved, isSync: boolean): void {
		const {setup, listener} = this;
		this.#feed.stop();
		this.#isSync = isSync;
		this.#feed = new Feed(setup, sourceOf(open), listener, wordRules(options, setup.settings.behaviour.layout.styling, setup.locale));
	}

	/** Header lines are set apart as they are read, so for another number of them the list is read again. */
	follow(options: Resolved): void {
		const {list, rules} = this.#feed;
		if (list.isComplete && rules.literal && (options.headerLines ?? 0) !== rules.headerLines) {
			this.reload(() => linesOf(list, rules.wordDelimiters), options, true);
		}
	}

	stop(): void {
		this.#feed.stop();
	}
}
