import {TsmenuError} from '../errors.js';
import {type SearchMethod} from '../hooks/plugin.js';
import {type ActionName, actions} from './actions.js';
import {type Key} from './event.js';
import {openSearch} from './search.js';
import {type Action, type Keymap} from './state.js';

type Bindings = Partial<Record<ActionName, readonly Key[]>>;

// The help lists actions in this order, each with its first two keys.
const leaving: Bindings = {accept: ['Enter'], quit: ['q', 'Q'], abort: ['C-c']};

const moving: Bindings = {
	'left': ['h', 'Left'],
	'down': ['j', 'Down'],
	'up': ['k', 'Up'],
	'right': ['l', 'Right'],
	'page-down': ['J', 'PageDown'],
	'page-up': ['K', 'PageUp'],
	'window-start': ['Home', 'A-k'],
	'window-end': ['End', 'A-j'],
	'first': ['C-k', 'C-Home'],
	'last': ['C-j', 'C-End'],
	'line-start': ['H', 'C-Left', 'S-Home'],
	'line-end': ['L', 'C-Right', 'S-End'],
	'shift-left': ['<'],
	'shift-right': ['>'],
};

const afterSearching: Bindings = {
	'next-match': ['n', ' '],
	'previous-match': ['N'],
	'next-unbroken-match': ['s'],
	'previous-unbroken-match': ['S'],
	'complete': ['Tab'],
	'clear': ['Esc'],
};

const tagging: Bindings = {
	'toggle': ['t'],
	'tag': ['Insert'],
	'untag': ['u', 'Delete'],
	'untag-all': ['C-t'],
	'undo-tags': ['U'],
	'mark': ['m'],
	'unmark': ['M'],
	'tag-matches': ['T'],
	'tag-zone': ['Z'],
	'tag-line': ['r'],
	'tag-in-line': ['R'],
	'tag-column': ['c'],
	'tag-in-column': ['C'],
};

const others: Bindings = {'erase-digit': ['BS'], 'repaint': ['C-l'], 'help': ['?']};
const inSearch: Bindings = {'erase-character': ['BS'], 'anchor-start': ['Home', 'C-a', 'A-k'], 'anchor-end': ['End', 'C-z', 'A-j']};
const inHelp: Bindings = {'help-down': ['j', 'Down'], 'help-up': ['k', 'Up'], 'close-help': ['Esc'], 'help': ['?']};

function bound(bindings: Bindings): Array<[Key, Action]> {
	return Object.entries(bindings).flatMap(([name, keys]) => keys.map((key): [Key, Action] => [key, actions[name as ActionName]]));
}

/** The character that a key types, if it types one. */
export function characterOf(key: Key): string | undefined {
	const controlled = /^C-([@a-z[\\\]^_])$/.exec(key)?.[1];
	return controlled === undefined ? /^.$/su.exec(key)?.[0] : String.fromCharCode(controlled.charCodeAt(0) & 0x1F);
}

function searchBindings(methods: readonly SearchMethod[], byDefault: string): Array<[Key, Action]> {
	const chosen = methods.find(({name}) => name === byDefault);
	if (!chosen) {
		throw new TsmenuError(`there is no search named '${byDefault}'; the searches are ${methods.map(({name}) => name).join(', ')}`);
	}

	const opening = (method: SearchMethod, help: string, keys: readonly Key[]): Array<[Key, Action]> => {
		const action: Action = {help, run: state => openSearch(state, method)};
		return keys.map(key => [key, action]);
	};

	return [
		...opening(chosen, `search (${chosen.name})`, ['/', 'C-f']),
		...methods.flatMap(method => opening(method, `${method.name} search`, [method.key ?? []].flat())),
	];
}

export function createKeymap(methods: readonly SearchMethod[], defaultSearch: string): Keymap {
	const list = [...bound({...leaving, ...moving}), ...searchBindings(methods, defaultSearch), ...bound({...afterSearching, ...tagging, ...others})];
	const keptControls = new Set(['C-c', 'C-j', 'C-k', 'C-l']);
	return {
		list: new Map(list),
		search: new Map([...list.filter(([key]) => characterOf(key) === undefined || keptControls.has(key)), ...bound(inSearch)]),
		help: new Map(bound({...inHelp, ...leaving})),
	};
}
