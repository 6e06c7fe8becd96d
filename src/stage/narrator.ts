import {dueAt, type Moment, type Narrator, speak} from '../screen/speech/speech.js';
import {type Menu} from './menu.js';

/** Remembers what was last heard of a menu. */
export function narratorOf(menu: Menu): Narrator {
	const {hooks, settings: {output}} = menu.setup;
	let heard: Moment | undefined;
	return now => {
		const due = dueAt(heard, now);
		if (due > now.state.timers.now) {
			return {lines: [], due};
		}

		const lines = speak(heard, now, {hooks, output, context: () => menu.result().context});
		heard = now;
		return {lines, due: Infinity};
	};
}
