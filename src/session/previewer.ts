import {type PreviewContext, type Word} from '../hooks/plugin.js';
import {type Size} from '../layout/boxes.js';
import {currentIndex} from '../state/concerns/cursor.js';
import {previewRect} from '../state/concerns/preview.js';
import {type Event} from '../state/event.js';
import {type Arrangement} from '../state/state.js';
import {decodeText, wholeLength} from '../text/utf8.js';
import {now, yieldToEvents} from './clock.js';
import {type Menu} from './menu.js';

/** How long the cursor has to rest before a preview starts, so that scrolling starts none. */
const restTime = 30;
/** How long the last preview stays up while the next has yet to say anything. */
const graceTime = 150;
const clearScreen = '\u001B[2J';

export type PreviewListener = {readonly onEvent: (event: Event) => void; readonly onFailure: (error: unknown) => void};

/** Keeps the preview in step with the menu. One that is stale is aborted, and never waited for. */
export class Previewer {
	/** A preview is made again for a new query, or for new tags, only if it has looked at them. */
	readonly uses = {query: false, tags: false};
	#subject: readonly unknown[] = [];
	#request: unknown;
	#openedOn: unknown;
	#controller: AbortController | undefined;
	#isRunning = false;
	#hasShown = false;

	constructor(readonly listener: PreviewListener) {}

	get isRunning(): boolean {
		return this.#isRunning;
	}

	/** Whether the menu still has the preview before this one. */
	get isStale(): boolean {
		return this.#isRunning && !this.#hasShown;
	}

	follow(menu: Menu): void {
		const {list: {shown: {list}, rankedAt}, query, tags, preview: {request}, options, arrangement: {preview: {followsSize}}} = menu.state;
		const pane = previewRect(menu.state);
		// A preview of no size is there for what its command does, so that gets its moment to run.
		if (pane?.columns === 0 && this.isStale) {
			return;
		}

		const {openedOn} = menu.state.preview;
		const index = openedOn !== this.#openedOn && openedOn?.list === list ? openedOn.index : currentIndex(menu.state);
		this.#openedOn = openedOn;
		const subject = [list, rankedAt, index, request, options.preview, Boolean(pane), pane?.columns, pane?.rows, query.text, tags.words];
		const matters = [followsSize, followsSize, this.uses.query, this.uses.tags];
		if (subject.every((part, at) => matters[at - subject.length + matters.length] === false || part === this.#subject[at])) {
			return;
		}

		const command = (request === this.#request ? undefined : request?.command) ?? options.preview;
		[this.#subject, this.#request] = [subject, pane ? request : this.#request];
		// With no command of its own, the pane keeps what was last asked for.
		if (command === '' && pane) {
			return;
		}

		this.stop();
		if (pane) {
			this.#start(menu, index === undefined ? undefined : list.word(index), pane, command);
		} else {
			this.listener.onEvent({type: 'preview', text: '', isNew: true});
		}
	}

	stop(): void {
		this.#controller?.abort();
		this.#isRunning = false;
	}

	#start(menu: Menu, word: Word | undefined, {columns, rows}: Size, command: string | undefined): void {
		const controller = new AbortController();
		const {signal} = controller;
		const base = menu.result().context;
		const {uses} = this;
		const context: PreviewContext = {
			current: word,
			field: base.field,
			menu: base.menu,
			command,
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
			this.#read(menu.setup.hooks.preview(word, context)!, controller, menu.state.arrangement.preview)
				.catch((error: unknown) => signal.aborted || this.listener.onFailure(error));
		}, restTime);
		signal.addEventListener('abort', () => clearTimeout(timer));
		this.#controller = controller;
		this.#isRunning = true;
		this.#hasShown = false;
	}

	async #read(pieces: AsyncIterable<Buffer>, controller: AbortController, {mostBytes, mayClear}: Arrangement['preview']): Promise<void> {
		const {signal} = controller;
		let unshown: Buffer[] = [];
		let length = 0;
		let isNew = true;
		const show = (note = ''): void => {
			const bytes = Buffer.concat(unshown);
			const whole = wholeLength(bytes);
			this.#hasShown = true;
			this.listener.onEvent({type: 'preview', text: decodeText(bytes, 0, whole) + note, isNew, isRunning: this.#isRunning});
			[unshown, isNew] = [[bytes.subarray(whole)], false];
		};

		let timer = setTimeout(show, graceTime);
		let shownAt = -Infinity;
		signal.addEventListener('abort', () => clearTimeout(timer));
		for await (const piece of pieces) {
			const clearsAt = mayClear ? piece.lastIndexOf(clearScreen) : -1;
			if (clearsAt >= 0) {
				[unshown, length, isNew] = [[], 0, true];
			}

			unshown.push(Buffer.from(piece.subarray(Math.max(0, clearsAt)).subarray(0, mostBytes - length)));
			length += unshown.at(-1)!.length;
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
			show(length === mostBytes ? `\n\u001B[0;2m[cut at ${mostBytes / 1024} KiB]` : '');
			controller.abort();
		}
	}
}
