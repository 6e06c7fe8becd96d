import {TsmenuError} from '../../errors.js';
import {suggestion} from '../../text/nearest.js';
import {type Key} from '../event.js';

const controlNames: Readonly<Record<string, Key>> = {'\r': 'Enter', '\t': 'Tab', '\b': 'BS', '\u007F': 'BS', '\u001B': 'Esc'};

const ownNames = [
	'Enter', 'Esc', 'Tab', 'BS', 'Up', 'Down', 'Left', 'Right', 'Home', 'End', 'PageUp', 'PageDown', 'Insert', 'Delete',
	...Array.from({length: 12}, (_, number) => `F${number + 1}`),
];

/** Keys by name in lower case: their own names, and fzf's. */
const named = new Map<string, Key>([
	...ownNames.map((name): [string, Key] => [name.toLowerCase(), name]),
	...Object.entries({
		'space': ' ', 'lt': '<', 'return': 'Enter', 'btab': 'S-Tab', 'bspace': 'BS', 'backspace': 'BS', 'del': 'Delete',
		'pgup': 'PageUp', 'page-up': 'PageUp', 'pgdn': 'PageDown', 'page-down': 'PageDown',
	}),
]);

/** These are bound like keys: the menu has opened, the input has ended, the query has changed. */
export const eventKeys: readonly Key[] = ['start', 'load', 'change'];

export function nameOfCharacter(character: string): Key {
	const code = character.charCodeAt(0);
	return controlNames[character] ?? (code < 0x20 ? `C-${String.fromCharCode(code + 0x40).toLowerCase()}` : character);
}

/** The character that a key types, if it types one. */
export function characterOf(key: Key): string | undefined {
	const controlled = /^C-([@a-z[\\\]^_])$/.exec(key)?.[1];
	return controlled === undefined ? /^.$/su.exec(key)?.[0] : String.fromCharCode(controlled.charCodeAt(0) & 0x1F);
}

/** Reads a key's name in either style: `C-x`, `PageUp` and `S-Tab`, or `ctrl-x`, `pgup` and `btab`. */
export function keyNamed(name: string): Key {
	const [, written = '', bare = ''] = /^((?:(?:[cas]|ctrl|alt|shift)-)*)(.+)$/is.exec(name) ?? [];
	const initials = written.split('-').map(modifier => `${modifier.charAt(0).toUpperCase()}-`);
	const modifiers = ['C-', 'A-', 'S-'].filter(modifier => initials.includes(modifier)).join('');
	const key = named.get(bare.toLowerCase()) ?? /^.$/su.exec(bare)?.[0];
	if (key === undefined) {
		const known = [...[...named.keys()].map(other => written + other), `ctrl-${name.at(-1)}`, `alt-${name.at(-1)}`, ...eventKeys];
		throw new TsmenuError(`there is no key '${name}'${suggestion(name, known)}`);
	}

	// As a terminal sends it, so that ctrl-m is Enter.
	const code = key === '/' ? 0x1F : key.charCodeAt(0) & 0x1F;
	return modifiers.startsWith('C-') && key.length === 1 ? modifiers.slice(2) + nameOfCharacter(String.fromCharCode(code)) : modifiers + key;
}

/** Reads keys written as in `jj<Enter>`. A `<` that begins no name is itself. */
export function parseKeys(notation: string): Key[] {
	return Array.from(notation.matchAll(/<([a-z][^<>\s]+)>|./gisu), ([character, name]) => (name === undefined ? nameOfCharacter(character) : keyNamed(name)));
}
