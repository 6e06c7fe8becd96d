// The shapes of what a terminal says of itself, asked by another program or by none. Its bytes are read as Latin-1.

const sequences = [
	// Focus.
	'[IO]',
	// No key has a private mark: modes, the colour scheme, device attributes, kitty's flags.
	'[<-?][0-?]*[ -/]*[@-~]',
	// Nor an intermediate byte, though rxvt ends a key's one number with `$`.
	String.raw`[\d:;]*[ -#%-/]+[@-~]|\d*;[\d;]*\$[@-~]`,
	// The status, the window's size, the line's parameters, a position with its page, and the end of a paste that was given up on.
	String.raw`\d[\d;]*[ntx]|\d+;\d+;\d+R|201~`,
];

/** OSC, DCS and APC begin as Alt with `]`, `P` and `_` do. */
const stringStart = String.raw`\x1B(?:\][\dlL]|P[\d!$+=>]|_G)`;
/** Nobody types this much of one. */
const sureStringStart = String.raw`\x1B(?:\]\d+;|P\d*[!$+>][r|~]|_G\w=)`;
const text = String.raw`[^\0-\x1F\x7F]*`;

/** A whole report, or a string that something else has cut short. */
export const anyReport = new RegExp(String.raw`\x1B\[(?:${sequences.join('|')})|${stringStart}${text}(?:\x07|\x1B\\)|${sureStringStart}${text}`, 'y');

export const unfinishedString = new RegExp(String.raw`(?:\x1B[\]P_]|${stringStart}${text}\x1B?)$`, 'y');

/** Whether unfinished bytes may yet be keys, the first with Alt. */
export const mayBeAltKey = (bytes: string): boolean => /^\x1B[\]P_]/.test(bytes) && !new RegExp(`^${sureStringStart}`).test(bytes);
