import {TsmenuError} from '../errors.js';
import {type Key} from '../state/event.js';
import {nameOfCharacter} from './key-names.js';

const namedKeys = ['Enter', 'Esc', 'Tab', 'BS', 'Up', 'Down', 'Left', 'Right', 'Home', 'End', 'PageUp', 'PageDown', 'Insert', 'Delete'];
const namedCharacters: Readonly<Record<string, string>> = {lt: '<', space: ' '};

function keyNamed(name: string): Key {
	const [, written = '', bare = ''] = /^((?:[CAS]-)*)(.+)$/isu.exec(name) ?? [];
	const modifiers = ['C-', 'A-', 'S-'].filter(modifier => written.toUpperCase().includes(modifier)).join('');
	const character = Object.hasOwn(namedCharacters, bare.toLowerCase()) ? namedCharacters[bare.toLowerCase()] : /^.$/su.exec(bare)?.[0];
	if (character !== undefined && modifiers.startsWith('C-')) {
		// As a terminal sends it, so that <C-m> is Enter.
		return modifiers.slice(2) + nameOfCharacter(String.fromCharCode(character.charCodeAt(0) & 0x1F));
	}

	const key = character ?? namedKeys.find(known => known.toLowerCase() === bare.toLowerCase());
	if (key === undefined) {
		throw new TsmenuError(`there is no key <${name}>; the names are ${namedKeys.join(', ')}, Space, lt, and forms such as C-x, A-x and S-Tab`);
	}

	return modifiers + key;
}

/** Reads keys written as in `jj<Enter>`. A `<` that begins no name is itself. */
export function parseKeys(notation: string): Key[] {
	return Array.from(notation.matchAll(/<([a-z][^<>\s]+)>|./gisu), ([character, name]) => (name === undefined ? nameOfCharacter(character) : keyNamed(name)));
}
