import {bytesOf} from '../plugin/stream.js';
import {type Batch, type Opened} from '../plugin/types.js';
import {WordReader} from '../words/reader.js';
import {type WordList} from '../words/word-list.js';
import {now, yieldToEvents} from './clock.js';
import {type Setup} from './setup.js';

type AnyIterable<Item> = Iterable<Item> | AsyncIterable<Item>;

/** Where words come from. A piece of bytes may be overwritten by the next. `stop` lets go of a slow producer. */
export type Source = ({readonly bytes: () => AnyIterable<Buffer>} | {readonly batches: AnyIterable<Batch>}) & {readonly stop?: () => void};

export type Opener = (signal: AbortSignal) => Opened;

/** Opens a source of a plugin's making, which its signal tells to stop. */
export function sourceOf(open: Opener): Source {
	const controller = new AbortController();
	const opened = open(controller.signal);
	return {...typeof opened === 'object' && 'batches' in opened ? {batches: opened.batches} : {bytes: () => bytesOf(opened)}, stop: () => controller.abort()};
}

export type FeedListener = {readonly onGrowth: () => void; readonly onFailure: (error: unknown) => void};

/** The milliseconds for which reading may go on before the keyboard has a turn. */
const slice = 6;

/** Reads a source into a list, in the background. */
export class Feed {
	readonly list: WordList;
	readonly #reader: WordReader;
	#isStopped = false;

	constructor(readonly setup: Setup, readonly source: Source, readonly listener: FeedListener, readonly rules = setup.settings.words) {
		this.#reader = new WordReader(rules);
		this.list = this.#reader.words;
		this.#read(source).catch((error: unknown) => this.#isStopped || listener.onFailure(error));
	}

	stop(): void {
		this.#isStopped = true;
		this.source.stop?.();
	}

	async #read(source: Source): Promise<void> {
		const bytes = 'bytes' in source ? source.bytes() : [];
		const batches = 'batches' in source ? source.batches : this.setup.hooks.read(this.#copies(bytes));
		await (batches ? this.#take(batches, batch => this.#reader.pushBatch(batch)) : this.#take(bytes, piece => this.#reader.push(piece)));
		if (!this.#isStopped) {
			this.#reader.end();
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
