import {TsmenuError} from '../../errors.js';
import {suggestion} from '../../text/nearest.js';
import {type Key} from '../event.js';

const controlNames: Readonly<Record<string, Key>> = {'\r': 'Enter', '\t': 'Tab', '\u007F': 'BS', '\u001B': 'Esc'};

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

/** These are bound like keys, as is `every(SECONDS)`. */
export const eventKeys: readonly Key[] = [
	'start', 'load', 'change', 'result', 'result-final', 'one', 'zero', 'focus', 'multi', 'resize',
	'backward-eof', 'jump', 'jump-cancel', 'click-header', 'click-footer',
];

/** So is what the mouse does. */
export function isOfMouse(name: string): boolean {
	return /^(?:double-click|(?:shift-|ctrl-)?(?:left|right)-click|(?:shift-|ctrl-|preview-)?scroll-(?:up|down))$/i.test(name);
}

export function isEvent(name: string): boolean {
	return eventKeys.includes(name.toLowerCase()) || /^every\((?:\d+\.?\d*|\.\d+)\)$/i.test(name);
}

/** Terminals differ on which of two bytes Backspace sends. Ctrl-H is that key too, unless it has a binding of its own. To fzf's mouse, Ctrl is Shift. */
export const sameUnlessBound: Readonly<Record<Key, Key>> = {
	'C-h': 'BS', 'A-C-h': 'A-BS', 'C-BS': 'C-h',
	'ctrl-left-click': 'shift-left-click', 'ctrl-right-click': 'shift-right-click',
	'ctrl-scroll-up': 'shift-scroll-up', 'ctrl-scroll-down': 'shift-scroll-down',
};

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
function keyNamed(name: string): Key {
	const [, written = '', bare = ''] = /^((?:(?:[cas]|ctrl|alt|shift)-)*)(.+)$/is.exec(name) ?? [];
	const initials = written.split('-').map(modifier => `${modifier.charAt(0).toUpperCase()}-`);
	const modifiers = ['C-', 'A-', 'S-'].filter(modifier => initials.includes(modifier)).join('');
	const key = named.get(bare.toLowerCase()) ?? /^.$/su.exec(bare)?.[0];
	if (key === undefined) {
		const known = [...[...named.keys()].map(other => written + other), `ctrl-${name.at(-1)}`, `alt-${name.at(-1)}`, ...eventKeys];
		throw new TsmenuError(`there is no key '${name}'${suggestion(name, known)}`);
	}

	// As a terminal sends it, so that ctrl-m is Enter.
	const code = ({'/': 0x1F, '6': 0x1E} as Record<string, number>)[key] ?? key.charCodeAt(0) & 0x1F;
	if (key === 'BS' && modifiers.startsWith('C-')) {
		return `${modifiers.slice(2)}C-h`;
	}

	return modifiers.startsWith('C-') && key.length === 1 ? modifiers.slice(2) + nameOfCharacter(String.fromCharCode(code)) : modifiers + key;
}

/** Reads the name of a key or an event in a binding. */
export function keyOf(name: string): Key {
	if (name.length === 1 && name > ' ') {
		return name;
	}

	return isEvent(name) || isOfMouse(name) ? name.toLowerCase() : keyNamed(name.replace(/^<(.+)>$/, '$1'));
}

const longNames: Readonly<Record<Key, string>> = {' ': 'space', 'BS': 'backspace', 'PageUp': 'page-up', 'PageDown': 'page-down'};

/** The name that fzf has for a key. */
export function longNameOf(key: Key): string {
	const [, modifiers = '', bare = ''] = /^((?:[CAS]-)*)(.*)$/s.exec(key.replace('C-@', 'C- ').replace('C-_', 'C-/'))!;
	const prefix = ['ctrl-', 'alt-', 'shift-'].filter(modifier => modifiers.includes(modifier[0]!.toUpperCase())).join('');
	return prefix + (longNames[bare] ?? (bare.length > 2 || /^(?:F\d|Up)/.test(bare) ? bare.toLowerCase() : bare));
}

/** `Ctrl-L`, which is read more easily than `C-l`. */
export function readableNameOf(key: Key): string {
	return key.length === 1 && key !== ' ' ? key : longNameOf(key).replaceAll(/(?<=^|-)[a-z]/g, initial => initial.toUpperCase());
}

/** Reads keys written as in `jj<Enter>`. A `<` that begins no name is itself. */
export function parseKeys(notation: string): Key[] {
	return Array.from(notation.matchAll(/<([a-z][^<>\s]+)>|./gisu), ([character, name]) =>
		(name === undefined ? nameOfCharacter(character) : keyNamed(name)));
}
