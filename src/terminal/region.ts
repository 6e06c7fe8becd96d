import {type Size} from '../layout/boxes.js';
import {type Frame, type Segment} from '../screen/frame.js';
import {type Palette} from '../theme/colors.js';
import {type Position} from './decoder.js';
import {type Device} from './device.js';
import {Painter} from './painter.js';
import {marksPaste, modesOff, modesOn, placementFor, type TerminalRules} from './placement.js';
import {lastPatience, type Questions, within} from './questions.js';
import {mayDrift, measureDrift, type Narrowing, xtermJs} from './rewrap.js';
import {askIdentity, bell, eraseBelow, mainScreen, otherScreen, pasteOn, showCursor, synchronized, toCorner} from './sequences.js';

/** The milliseconds for which the first frame waits to be told where the cursor is. */
const patience = 200;
/** How long it takes to read what was typed ahead, where no answer marks the end of that. */
const typedAheadTime = 15;

/** The rows of the terminal that a menu has: finding them, drawing in them, following them through a resize, and leaving them. */
export class Region {
	/** Whether something has been written there, and the modes are on. */
	isOnShow = false;
	/** Set while it is being found out where a resize has left the cursor. The newest frame is held meanwhile. */
	searchForCursor: Promise<void> | undefined;
	#paintHeld: (() => void) | undefined;
	readonly painter: Painter;
	/** Bytes to send ahead of the next frame. */
	#preamble = '';
	/** Bytes that lead from the frame's first row back to where the cursor was found. */
	#wayBack = '';
	/** The screen row of the frame's first one, once the terminal has told. */
	#top: number | undefined;

	constructor(private readonly device: Device, private readonly questions: Questions, palette: Palette, public rules: TerminalRules, public size: Size) {
		this.painter = new Painter(palette, rules.classicColors);
	}

	/** A frame that did not fit under the cursor has scrolled the screen. */
	get top(): number | undefined {
		return this.#top === undefined ? undefined : Math.min(this.#top, this.size.rows - this.painter.reach);
	}

	/** Finds a fresh row. The keyboard must be read meanwhile. */
	async find(): Promise<void> {
		const {rules} = this;
		if (rules.plain) {
			return within(typedAheadTime);
		}

		const isOwnScreen = rules.place === 'screen';
		this.#top = isOwnScreen ? 0 : undefined;
		const noteTop = ({x, y}: Position): void => {
			this.#top = y + placementFor(rules, x, this.size).rowsDown;
		};

		const position = isOwnScreen ? undefined : await within(patience, this.questions.position(noteTop, rules.isXterm ? askIdentity : ''));
		({entrance: this.#preamble, exit: this.#wayBack} = placementFor(rules, position?.x, this.size));
	}

	paint(frame: Frame, rings: boolean): void {
		if (this.searchForCursor) {
			this.#paintHeld = () => this.paint(frame, rings);
			return;
		}

		const question = marksPaste(this.rules) ? this.questions.aboutPaste() : '';
		const modes = this.isOnShow ? '' : modesOn(this.rules);
		this.device.write(synchronized(this.#preamble + question + this.painter.paint(frame) + modes) + (rings ? bell : ''));
		this.#preamble = '';
		this.isOnShow = true;
	}

	say(lines: readonly string[]): void {
		const entrance = this.isOnShow ? '' : this.rules.plain?.entrance ?? '';
		this.device.write(entrance + lines.map(line => `${line}\n`).join(''));
		this.isOnShow = true;
	}

	leave(erase = this.rules.erase || this.rules.afterCursor !== undefined): void {
		if (this.isOnShow) {
			this.device.write(this.rules.plain?.exit ?? this.#modesAsFound() + synchronized(this.#wayOut(erase)));
		}

		this.isOnShow = false;
		this.#paintHeld = undefined;
	}

	/** Leaves one row in the menu's place. */
	conclude(row: readonly Segment[]): void {
		this.leave(true);
		const painter = new Painter(this.painter.palette, this.painter.classicColors);
		const {entrance} = placementFor({...this.rules, place: 'flow'}, undefined, this.size);
		this.device.write(synchronized(entrance + painter.paint({rows: [row]}) + painter.leave(false, false)));
	}

	/** Keeps the frame where it is, and turns to the other screen until `comeBack`. */
	stepAside(): void {
		this.device.write(this.#modesAsFound() + showCursor + otherScreen);
		this.isOnShow = false;
	}

	comeBack(): void {
		this.device.write(mainScreen + this.painter.restart(0));
	}

	resize(size: Size): void {
		const narrowing = this.#narrowingTo(size);
		this.size = size;
		this.#paintHeld = undefined;
		if (narrowing && mayDrift(narrowing)) {
			this.#findCursor(narrowing);
		} else {
			this.startAfresh();
		}
	}

	/** Has the next frame erase the last one, wherever that is by now. A resize may have moved the cursor `drift` rows too far. */
	startAfresh(drift = 0): void {
		this.searchForCursor = undefined;
		if (!this.isOnShow || this.rules.plain) {
			return;
		}

		const {restingRow} = this.painter;
		const isOwnScreen = this.rules.place === 'screen';
		if (this.#top !== undefined && !isOwnScreen) {
			void this.questions.position(({y}) => {
				this.#top = Math.max(0, y - restingRow - drift);
			});
		}

		this.#preamble += this.painter.restart(drift) + (isOwnScreen ? toCorner + eraseBelow : '');
	}

	#modesAsFound(): string {
		return modesOff(this.rules) + (this.questions.foundPaste === 'on' ? pasteOn : '');
	}

	#wayOut(erase: boolean): string {
		return this.#preamble + this.painter.leave(erase, this.rules.cursorAtExit === 'start') + (erase ? this.#wayBack : '');
	}

	/** Nothing where a resize cannot move the cursor off its row of the frame. */
	#narrowingTo({columns, rows}: Size): Narrowing | undefined {
		const {top, painter: {widths, restingRow}} = this;
		if (this.questions.identity !== xtermJs || !this.isOnShow || top === undefined || this.rules.place === 'screen') {
			return undefined;
		}

		// A lower screen loses the rows under the cursor first, and a taller one may bring rows back above it.
		const y = Math.min(top + restingRow, rows - 1);
		const added = widths.slice(0, restingRow + rows - y).map(width => Math.max(0, Math.ceil(width / columns) - 1));
		return {added, restingRow, lowestY: y + Math.max(0, rows - this.size.rows)};
	}

	#findCursor(narrowing: Narrowing): void {
		const measuring = measureDrift(narrowing, async (before, after) => this.questions.position(undefined, before, after));
		const search = within(lastPatience, measuring).then(drift => {
			// A later resize has taken over otherwise.
			if (this.searchForCursor === search) {
				this.startAfresh(drift);
				this.#paintHeld?.();
			}
		});
		this.searchForCursor = search;
	}
}
