import {type ActionContext, type Batch, type Stream} from '../hooks/plugin.js';
import {bytesOf} from '../hooks/stream.js';
import {WordReader} from '../words/reader.js';
import {type WordList} from '../words/word-list.js';
import {now, yieldToEvents} from './clock.js';
import {type Setup} from './setup.js';

type AnyIterable<Item> = Iterable<Item> | AsyncIterable<Item>;

/** Where words come from. A piece of bytes may be overwritten by the next. Calling `onStop` says how to let go of a slow producer. */
export type Source =
	| {readonly bytes: (onStop: (stop: () => void) => void) => AnyIterable<Buffer>}
	| {readonly batches: AnyIterable<Batch>; readonly stop?: () => void};

/** A source of a plugin's making, which its signal tells to stop. */
export function sourceOf(open: (signal: AbortSignal) => Stream): Source {
	return {
		bytes(onStop) {
			const controller = new AbortController();
			onStop(() => controller.abort());
			return bytesOf(open(controller.signal));
		},
	};
}

/** The same for a reload, which may also give its words ready made. */
export function reloadSource(open: Parameters<ActionContext['reload']>[0]): Source {
	const controller = new AbortController();
	const stop = (): void => controller.abort();
	const opened = open(controller.signal);
	if (typeof opened === 'object' && 'batches' in opened) {
		return {batches: opened.batches, stop};
	}

	return {
		bytes(onStop) {
			onStop(stop);
			return bytesOf(opened);
		},
	};
}

export type FeedListener = {readonly onGrowth: () => void; readonly onFailure: (error: unknown) => void};

/** The milliseconds for which reading may go on before the keyboard has a turn. */
const slice = 6;

/** Reads a source into a list, in the background. */
export class Feed {
	readonly list: WordList;
	readonly #reader: WordReader;
	#isStopped = false;
	#onStop: (() => void) | undefined;

	constructor(readonly setup: Setup, source: Source, readonly listener: FeedListener, readonly rules = setup.settings.words) {
		this.#reader = new WordReader(rules);
		this.list = this.#reader.words;
		this.#read(source).catch((error: unknown) => this.#isStopped || listener.onFailure(error));
	}

	stop(): void {
		this.#isStopped = true;
		this.#onStop?.();
	}

	async #read(source: Source): Promise<void> {
		const reader = this.#reader;
		if ('batches' in source) {
			this.#onStop = source.stop;
			await this.#take(source.batches, batch => reader.pushBatch(batch));
		} else {
			const bytes = source.bytes(stop => {
				this.#onStop = stop;
			});
			const batches = this.setup.hooks.read(this.#copies(bytes));
			await (batches ? this.#take(batches, batch => reader.pushBatch(batch)) : this.#take(bytes, piece => reader.push(piece)));
		}

		if (!this.#isStopped) {
			reader.end();
			this.listener.onGrowth();
		}
	}

	async #take<Item>(items: AnyIterable<Item>, add: (item: Item) => void): Promise<void> {
		let restedAt = now();
		for await (const item of items) {
			if (this.#isStopped) {
				break;
			}

			add(item);
			this.listener.onGrowth();
			if (now() - restedAt > slice) {
				await yieldToEvents();
				restedAt = now();
			}
		}
	}

	/** A plugin may keep the pieces that it is given. */
	async * #copies(bytes: AnyIterable<Buffer>): AsyncGenerator<Buffer> {
		for await (const piece of bytes) {
			this.#reader.countBytes(piece.length);
			yield Buffer.from(piece);
		}
	}
}
