import {type PreviewContext, type Word} from '../hooks/plugin.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {previewRect} from '../state/concerns/preview.js';
import {type Event} from '../state/event.js';
import {decodeText, wholeLength} from '../text/utf8.js';
import {now, yieldToEvents} from './clock.js';
import {type Menu} from './menu.js';

const mostBytes = 256 * 1024;
const cutNote = `\n\u001B[0;2m[cut at ${mostBytes / 1024} KiB]`;
/** How long the cursor has to rest before a preview starts, so that scrolling starts none. */
const restTime = 30;
/** How long the last preview stays up while the next has yet to say anything. */
const graceTime = 150;

export type PreviewListener = {readonly onEvent: (event: Event) => void; readonly onFailure: (error: unknown) => void};

/** Keeps the preview in step with the menu. One that is stale is aborted, and never waited for. */
export class Previewer {
	/** A preview is made again for a new query, or for new tags, only if it has looked at them. */
	readonly uses = {query: false, tags: false};
	#subject: readonly unknown[] = [];
	#controller: AbortController | undefined;
	#isRunning = false;

	constructor(readonly listener: PreviewListener) {}

	get isRunning(): boolean {
		return this.#isRunning;
	}

	follow(menu: Menu): void {
		const {list: {shown: {list}}, query, tags: {words: tags}} = menu.state;
		const pane = previewRect(menu.state);
		const index = pane && currentIndex(menu.state);
		const subject = [list, index, pane?.columns, pane?.rows, query.text, tags];
		const matters = [true, true, true, true, this.uses.query, this.uses.tags];
		if (subject.every((part, at) => !matters[at] || part === this.#subject[at])) {
			return;
		}

		this.stop();
		this.#subject = subject;
		if (pane && index !== undefined) {
			this.#start(menu, list.word(index), pane);
		} else {
			this.listener.onEvent({type: 'preview', text: '', isNew: true});
		}
	}

	stop(): void {
		this.#controller?.abort();
		this.#subject = [];
		this.#isRunning = false;
	}

	#start(menu: Menu, word: Word, {columns, rows}: {columns: number; rows: number}): void {
		const controller = new AbortController();
		const {signal} = controller;
		const base = menu.result().context;
		const {uses} = this;
		const context: PreviewContext = {
			current: word,
			field: base.field,
			columns,
			rows,
			signal,
			get query() {
				uses.query = true;
				return base.query;
			},
			get tagged() {
				uses.tags = true;
				return base.tagged;
			},
		};

		const timer = setTimeout(() => {
			this.#read(menu.setup.hooks.preview(word, context)!, controller).catch((error: unknown) => signal.aborted || this.listener.onFailure(error));
		}, restTime);
		signal.addEventListener('abort', () => clearTimeout(timer));
		this.#controller = controller;
		this.#isRunning = true;
	}

	async #read(pieces: AsyncIterable<Buffer>, controller: AbortController): Promise<void> {
		const {signal} = controller;
		const bytes = Buffer.allocUnsafe(mostBytes);
		let length = 0;
		let isNew = true;
		const show = (note = ''): void => {
			this.listener.onEvent({type: 'preview', text: decodeText(bytes, 0, wholeLength(bytes.subarray(0, length))) + note, isNew});
			isNew = false;
		};

		let timer = setTimeout(show, graceTime);
		let shownAt = -Infinity;
		signal.addEventListener('abort', () => clearTimeout(timer));
		for await (const piece of pieces) {
			length += piece.copy(bytes, length);
			if (signal.aborted || length === mostBytes) {
				break;
			}

			clearTimeout(timer);
			timer = setTimeout(() => {
				shownAt = now();
				show();
			}, Math.max(0, shownAt + restTime - now()));
			await yieldToEvents();
		}

		if (!signal.aborted) {
			this.#isRunning = false;
			show(length === mostBytes ? cutNote : '');
			controller.abort();
		}
	}
}
