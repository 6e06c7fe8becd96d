import {type Chain, type Event} from '../menu/event.js';
import {type ActionContext} from '../plugin/types.js';
import {type Display} from '../terminal/display.js';
import {type Clock} from './clock.js';
import {type Errand, type Menu} from './menu.js';
import {type Session} from './session.js';

/** Does what a menu has asked for, and nothing else. The results go back to it as events. */
export class EffectRunner {
	/** How often the menu has rung, and how often it was to be shown afresh. The next frame does both. */
	bells = 0;
	repaints = 0;
	isLent = false;
	/** Set while a plugin is at work. */
	actingSince: number | undefined;
	/** The time spent in that, which does not count towards any timeout. */
	timeActing = 0;

	constructor(private readonly session: Session, private readonly menu: Menu, private readonly display: Display, private readonly clock: Clock) {}

	runAll(): void {
		for (let errand = this.menu.errands.shift(); errand; errand = this.menu.errands.shift()) {
			this.#run(errand);
		}
	}

	#run(errand: Errand): unknown {
		const {menu, session: {lists, previewer, setup: {hooks, options}}} = this;
		const isOver = menu.state.outcome !== undefined;
		switch (errand.type) {
			case 'ring': return this.bells++;
			case 'repaint': return this.repaints++;
			case 'reread': return lists.askToReread(menu.state.options);
			// Nobody sees the frames of the option `keys`.
			case 'preview': return isOver || options.keys !== undefined || previewer.follow(menu, errand.subject);
			case 'validate': return isOver || this.#act(async () => ({type: 'validated', objection: await menu.result().objection()}));
			case 'tell': return isOver || this.#callPlugin(async context => hooks.onEvent(errand.event, context));
			case 'run': return isOver || this.#callPlugin(context => hooks.actions.get(errand.name)?.run(context, errand.argument));
		}
	}

	#callPlugin(call: (context: ActionContext) => unknown): void {
		const {menu, session: {lists}} = this;
		const chains: Chain[] = [];
		const context: ActionContext = Object.assign(menu.result().context, {
			perform(actions, options) {
				menu.state.keymap.steps(actions);
				chains.push({...options, actions});
			},
			reload(open, {sync = false, keepTags = true} = {}) {
				menu.send({type: 'reload', reload: lists.reload(open, menu.state.options, {isSync: sync, keepsTags: keepTags, isSameInput: false})});
			},
			lendTerminal: async (use, {erase = false} = {}) => this.#lend(use, erase),
		} satisfies Partial<ActionContext>);

		this.#act(async () => {
			await call(context);
			return {type: 'acted', chains};
		});
	}

	/** Keys and time wait for the work, and the event that it gives goes ahead of them. */
	#act(work: () => Promise<Event>): void {
		const since = this.clock.now();
		this.actingSince = since;
		work().then(event => {
			this.actingSince = undefined;
			this.timeActing += this.clock.now() - since;
			this.session.post([event]);
		}, error => this.session.fail(error));
	}

	async #lend(use: (signal: AbortSignal) => unknown, erase: boolean): Promise<void> {
		this.isLent = true;
		try {
			await this.display.lend(() => use(this.session.signalOfEnd()), erase);
		} finally {
			this.isLent = false;
			this.repaints++;
		}
	}
}
