import {type Size} from '../layout/boxes.js';
import {type Event, type PreviewSubject} from '../menu/event.js';
import {previewManner} from '../menu/preview/content.js';
import {type PreviewContext, type Word} from '../plugin/types.js';
import {decodeText, wholeLength} from '../text/utf8.js';
import {type Manner} from '../theme/presets.js';
import {now, yieldToEvents} from './clock.js';
import {type Menu} from './menu.js';

/** How long the cursor has to rest before a preview starts, so that scrolling starts none. */
const restTime = 30;
/** How long the last preview stays up while the next has yet to say anything. */
const graceTime = 150;
const clearScreen = '\u001B[2J';

/** Keeps the preview in step with the menu. One that is stale is aborted, and never waited for. */
export class Previewer {
	/** A preview is made again for a new query, or for new tags, only if it has looked at them. */
	readonly uses = {query: false, tags: false};
	isRunning = false;
	#subject: PreviewSubject | undefined;
	#request: unknown;
	#next: (() => void) | undefined;
	#controller: AbortController | undefined;
	#hasShown = false;

	constructor(readonly listener: {readonly onEvent: (event: Event) => void; readonly onFailure: (error: unknown) => void}) {}

	/** Whether the menu still has the preview before this one. */
	get isStale(): boolean {
		return this.isRunning && !this.#hasShown;
	}

	follow(menu: Menu, subject: PreviewSubject): void {
		const {list, index, request, size: pane} = subject;
		// A preview of no size is there for what its command does, so that gets its moment to run.
		this.#next = pane?.columns === 0 && this.isStale ? () => this.follow(menu, subject) : undefined;
		if (this.#next ?? !this.#callsForAnother(subject, previewManner(menu.state).followsSize)) {
			return;
		}

		const command = (request === this.#request ? undefined : request?.command) ?? subject.command;
		this.#subject = subject;
		this.#request = pane ? request : this.#request;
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
		this.isRunning = false;
	}

	#callsForAnother(subject: PreviewSubject, followsSize: boolean): boolean {
		const partsOf = ({list, index, revision, command, request, size, query, tags}: PreviewSubject): unknown[] => [
			list, index, revision, command, request, Boolean(size),
			followsSize && size?.columns, followsSize && size?.rows, this.uses.query && query, this.uses.tags && tags,
		];
		const last = this.#subject && partsOf(this.#subject);
		return partsOf(subject).some((part, at) => !last || part !== last[at]);
	}

	#start(menu: Menu, word: Word | undefined, {columns, rows}: Size, command: string | undefined): void {
		const controller = new AbortController();
		const base = menu.result().context;
		const {uses} = this;
		const context: PreviewContext = {
			current: word,
			field: base.field,
			menu: base.menu,
			command,
			columns,
			rows,
			signal: controller.signal,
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
			this.#read(menu.setup.hooks.preview(word, context)!, controller, previewManner(menu.state))
				.catch((error: unknown) => controller.signal.aborted || this.listener.onFailure(error));
		}, restTime);
		controller.signal.addEventListener('abort', () => clearTimeout(timer));
		this.#controller = controller;
		this.isRunning = true;
		this.#hasShown = false;
	}

	async #read(pieces: AsyncIterable<Buffer>, controller: AbortController, {mostBytes, mayClear}: Manner['preview']): Promise<void> {
		const {signal} = controller;
		let unshown: Buffer[] = [];
		let length = 0;
		let isNew = true;
		const show = (note = ''): void => {
			const bytes = Buffer.concat(unshown);
			const whole = wholeLength(bytes);
			this.#hasShown = true;
			this.listener.onEvent({type: 'preview', text: decodeText(bytes, 0, whole) + note, isNew, isRunning: this.isRunning});
			[unshown, isNew] = [[bytes.subarray(whole)], false];
			this.#next?.();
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
			this.isRunning = false;
			show(length === mostBytes ? `\n\u001B[0;2m[cut at ${mostBytes / 1024} KiB]` : '');
			controller.abort();
		}
	}
}
