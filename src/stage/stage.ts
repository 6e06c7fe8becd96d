import {placeOf, wordsNeeded} from '../menu/boxes/height.js';
import {type Display} from '../terminal/display.js';
import {type TerminalRules} from '../terminal/placement.js';
import {Terminal} from '../terminal/terminal.js';
import {rulesOf} from '../theme/rules.js';
import {now, yieldToEvents} from './clock.js';
import {handleOf} from './handle.js';
import {Loop} from './loop.js';
import {Menu} from './menu.js';
import {type FullWorld} from './plan.js';
import {type Result} from './result.js';
import {type Session} from './session.js';

async function terminalRulesOf({setup, plan: {afterCursor}}: Session, {environment}: FullWorld): Promise<TerminalRules> {
	const rules: TerminalRules = {...setup.options, place: placeOf(rulesOf(setup)), afterCursor, isXterm: environment.TERM?.startsWith('xterm') === true};
	return setup.options.accessible ? {...rules, plain: (await import('./plain-terminal.js')).plainRules(rules, environment)} : rules;
}

async function openMenu(session: Session, display: Display): Promise<Menu> {
	const {setup, ranker, plan} = session;
	await session.readUntil(() => session.list.count >= wordsNeeded(rulesOf(setup), display.size));
	const menu = new Menu(setup, ranker, display.size);
	menu.handle = handleOf(menu, session, display);
	plan.onMenu?.(menu);
	return menu;
}

/** Owns the terminal, and holds a stack of menus. Going from one to another keeps the terminal: only `close` gives it back. */
export class Stage {
	/** The menus under `top`, from the lowest. */
	readonly below: Session[] = [];
	/** The terminal is opened for the first menu that is shown. */
	display: Display | undefined;
	#isTaken = false;

	constructor(public top: Session, readonly world: FullWorld) {
		this.display = world.display;
	}

	get sessions(): Session[] {
		return [this.top, ...this.below.toReversed()];
	}

	/** Runs the menu on top until it has an outcome. */
	async run(): Promise<Result> {
		const {top: session, world} = this;
		const rules = await terminalRulesOf(session, world);
		const display = this.display ??= await Terminal.open(world.capabilities, rules);
		const menu = session.menu ??= await openMenu(session, display);
		const narrator = rules.plain && (await import('./narrator.js')).narratorOf(menu);
		const taking = this.#isTaken ? display.changeTo?.(rules) : this.#take(display);
		if (!narrator) {
			// The first frame is the slowest to make, and the terminal has yet to answer.
			menu.frame();
		}

		await taking;
		await new Loop(session, menu, display, world.clock ?? {now, yieldToEvents}, narrator).run();
		return menu.result();
	}

	/** Takes the menu on top out of sight, and its outcome back, so that it can go on later. What is printed now stays above the next menu. */
	setAside(): void {
		this.top.post(this.top.takeUnusedInput());
		this.top.menu?.send({type: 'reopen'});
		this.#erase();
	}

	/** The keys that were typed ahead go along, here and in `pop`. */
	push(session: Session): void {
		session.post(this.top.takeUnusedInput());
		this.below.push(this.top);
		this.top = session;
	}

	/** Stops the menu on top, and goes back to the one under it. */
	pop(): void {
		const left = this.top;
		left.stop();
		this.#erase();
		this.top = this.below.pop() ?? left;
		this.top.post(left.takeUnusedInput());
	}

	/** Stops all the menus, and gives the terminal back. A Ctrl-C that comes meanwhile still changes the outcome. */
	async close(): Promise<void> {
		const {menu} = this.top;
		this.#stopAll();
		if (await this.display?.drain?.()) {
			menu?.send({type: 'interrupt'});
		}

		this.display?.giveBack(!menu || menu.state.outcome?.kind === 'interrupt' ? [] : this.top.takeUnusedInput());
	}

	async #take(display: Display): Promise<void> {
		this.#isTaken = true;
		await display.take({
			// A menu that is out of sight must still come back at the right size.
			onEvents: events => this.sessions.forEach(session => session.post(events.filter(({type}) => session === this.top || type === 'resize'))),
			onFailure: error => this.top.fail(error),
			onExit: () => this.#stopAll(),
		});
	}

	#erase(): void {
		if (this.top.menu && !this.top.setup.options.accessible) {
			this.display?.paint({rows: []});
		}
	}

	#stopAll(): void {
		this.sessions.forEach(session => session.stop());
	}
}
