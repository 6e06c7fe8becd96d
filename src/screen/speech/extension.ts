// This folder is loaded only in the accessible mode. Here is what that changes in a menu: a few keys, and the actions that only a screen gives a meaning.
import {actions as ownActions} from '../../menu/actions/table.js';
import {screenActions} from '../../menu/boxes/lay-out.js';
import {type Direction, move, moveAlong} from '../../menu/cursor/cursor.js';
import {extensionFor, together} from '../../menu/old-extension.js';
import {type Action, type Actions} from '../../menu/state.js';
import {type CommandOptions} from '../../options/options.js';
import {type Extension} from '../../stage/extension.js';
import {type Surroundings} from '../../stage/setup.js';
import {helpAction} from './help.js';
import {forgettingReading, readingActions} from './reading.js';

/** Nobody sees that all the words are on one line, so there Up and Down go along it. */
function acrossOrAlong(across: Action, direction: Direction): Action {
	return move(across.help, state => (state.screen.layout.lines.count === 1 && state.list.shown.count > 1 ? moveAlong(state, direction) : across.run(state, '')));
}

export function spokenExtension(given: CommandOptions, surroundings: Surroundings): Extension {
	// Speech has no bottom for a list to rise from: Down goes to the next word. A refused key is known by the count of bells.
	const base = extensionFor({...given, visualBell: false, ...given.panelLayout === 'default' && {panelLayout: 'reverse'}}, surroundings);
	const usual: Actions = {...ownActions, ...base.actions};
	const moves = Object.entries({...usual, up: acrossOrAlong(usual.up!, -1), down: acrossOrAlong(usual.down!, 1)}).filter(([, action]) => action.move);
	return {
		...base,
		actions: {
			...base.actions,
			...Object.fromEntries(moves.map(([name, action]) => [name, forgettingReading(action)])),
			...readingActions,
			'help': helpAction,
			'clear-screen': {...screenActions['clear-screen']!, help: 'repeat'},
		},
		bindings: together(base.bindings, {'preview-page-down': ['C-v', 'F2'], 'help': ['F1']}),
	};
}
