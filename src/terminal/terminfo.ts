// The few facts that are wanted from a compiled terminfo entry. term(5) describes the format.
import {existsSync, readFileSync} from 'node:fs';
import {unlessItFails} from '../errors.js';
import {type Variables} from '../options/settings/locale.js';

/** Where each capability stands among the strings of an entry. */
const stringSlots = {cursorUp: 19, blink: 26, dim: 30, invisible: 32, italic: 311} as const;
const colorsSlot = 13;
const headerSize = 12;
const magicNumberSizes = new Map([[0o432, 2], [0o1036, 4]]);
const systemFolders = ['/etc/terminfo', '/lib/terminfo', '/usr/share/terminfo', '/usr/lib/terminfo', '/usr/local/share/terminfo'];

export type Terminfo = {readonly colors: number; readonly has: (capability: keyof typeof stringSlots) => boolean};

function parse(entry: Buffer): Terminfo | undefined {
	const header = (field: number): number => entry.readUInt16LE(field * 2);
	const numberSize = entry.length < headerSize ? undefined : magicNumberSizes.get(header(0));
	if (!numberSize) {
		return undefined;
	}

	const numbersStart = headerSize + header(1) + header(2) + ((header(1) + header(2)) % 2);
	const stringsStart = numbersStart + (header(3) * numberSize);
	if (entry.length < stringsStart + (header(4) * 2)) {
		return undefined;
	}

	return {
		colors: colorsSlot < header(3) ? entry.readIntLE(numbersStart + (colorsSlot * numberSize), numberSize) : 0,
		has: capability => stringSlots[capability] < header(4) && entry.readInt16LE(stringsStart + (stringSlots[capability] * 2)) >= 0,
	};
}

export function readTerminfo(name: string, {TERMINFO, TERMINFO_DIRS, HOME}: Variables): Terminfo | undefined {
	const folders = [TERMINFO, HOME && `${HOME}/.terminfo`, ...TERMINFO_DIRS?.split(':') ?? [], ...systemFolders].filter(Boolean);
	// macOS names the subfolder by the initial's code.
	const initials = [name.charAt(0), name.charCodeAt(0).toString(16)];
	const path = folders.flatMap(folder => initials.map(initial => `${folder}/${initial}/${name}`)).find(candidate => existsSync(candidate));
	return path === undefined ? undefined : unlessItFails(() => parse(readFileSync(path)));
}
