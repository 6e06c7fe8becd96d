import {isBusy} from '../state/concerns/agenda.js';
import {bindingOf} from '../state/concerns/events.js';
import {type Event, isInput, isKey} from '../state/event.js';
import {characterOf} from '../state/keys/names.js';
import {modeOf, type State} from '../state/state.js';
import {type Menu} from './menu.js';

function leadingCharacters(events: readonly Event[], from: number): string[] {
	const characters: string[] = [];
	for (let event = events[from]; event?.type === 'key' && characterOf(event.key) === event.key; event = events[from + characters.length]) {
		characters.push(event.key);
	}

	return characters;
}

/** Ctrl-C does not wait behind other keys unless it has another use. Nor does a key that leaves wait for a reload or a validation. */
function overtaking(state: State, event: Event): 'interrupt' | 'quit' | undefined {
	const name = event.type === 'key' && !state.outcome ? bindingOf(state, event.key)?.[0]?.name : undefined;
	const isStalled = state.proposal !== undefined || (state.list.reload === 'stale' && !state.agenda.effect);
	if (name === 'abort' && (isStalled || isKey(event, 'C-c'))) {
		return 'interrupt';
	}

	return name === 'quit' && isStalled && (state.options.narrow || state.proposal) ? 'quit' : undefined;
}

/** The events that have yet to reach a menu. Keys keep their order, and wait while it is busy. */
export class EventQueue {
	waiting: readonly Event[] = [];
	/** How many keys and pastes the menu has had. */
	keys = 0;

	add(events: readonly Event[]): void {
		this.waiting = [...this.waiting, ...events];
	}

	addFirst(event: Event): void {
		this.waiting = [event, ...this.waiting];
	}

	/** Sends those whose turn has come, and tells whether there were any. */
	deliver(menu: Menu): boolean {
		const events = this.waiting;
		let held: Event[] = [];
		for (let at = 0; at < events.length; at++) {
			const event = events[at]!;
			if (!isInput(event) && event.type !== 'sent') {
				menu.send(event);
			} else if (held.length === 0 && !isBusy(menu.state) && !menu.state.outcome) {
				const characters = modeOf(menu.state) === 'search' ? leadingCharacters(events, at) : [];
				menu.send(characters.length > 1 ? {type: 'typing', characters} : event);
				at += Math.max(0, characters.length - 1);
				this.keys += Number(isInput(event));
			} else {
				const type = overtaking(menu.state, event);
				held.push(event);
				if (type) {
					menu.send({type});
					// The keys that were overtaken were meant for this menu, and not for the next.
					held = [];
				}
			}
		}

		this.waiting = held;
		return held.length < events.length;
	}
}
