// How the terminal is used for plain lines.
import {type Input} from '../menu/event.js';
import {characterOf} from '../menu/keys/names.js';
import {type Variables} from '../options/settings/locale.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {type PlainRules, type TerminalRules} from '../terminal/placement.js';
import {pasteOff, pasteOn} from '../terminal/sequences.js';
import {now} from './clock.js';

/** More characters than a slow link makes arrive together with their Enter. */
const longestBurst = 16;
/** The milliseconds within which more text is the rest of a paste. */
const pasteGap = 50;

function characterIn(input: Input): string | undefined {
	const controls: Readonly<Record<string, string>> = {'Enter': '\n', 'C-j': '\n', 'Tab': '\t'};
	return input.type === 'key' ? controls[input.key] ?? (characterOf(input.key) === input.key ? input.key : undefined) : undefined;
}

/** For a terminal that does not mark a paste. Nobody types on after Enter, or a long line with its Enter, within one read. */
export function pasteFinder(clock = now): (inputs: readonly Input[]) => readonly Input[] {
	let pastedAt = -Infinity;
	return inputs => {
		const text = inputs.map(input => characterIn(input)).join('');
		const looksPasted = /\n[^\n]/.test(text) || (text.length > longestBurst && /[\n\t]/.test(text)) || clock() < pastedAt + pasteGap;
		if (!looksPasted || text === '') {
			return inputs;
		}

		pastedAt = clock();
		return [{type: 'paste', text}, ...inputs.filter(input => input.type === 'key' && input.key === 'C-c')];
	};
}

/** The one sequence that is sent asks the terminal to mark a paste, since nothing else tells a pasted Enter for sure. It moves and erases nothing. */
export function plainRules({place, afterCursor, mouse, narrow, erase}: TerminalRules, environment: Variables): PlainRules {
	const takesSequences = capabilitiesOf(environment).drawingProblem === undefined;
	const marksPaste = takesSequences && (mouse || narrow);
	return {
		// A panel may be opened from the middle of a shell's line without being told so.
		entrance: (place === 'flow' && afterCursor === undefined ? '' : '\n') + (marksPaste ? pasteOn : ''),
		// Whoever asks for the menu to be erased may go a row up to draw a prompt, and must find an empty one there.
		exit: (marksPaste ? pasteOff : '') + (erase ? '\n' : ''),
		sift: takesSequences ? inputs => inputs : pasteFinder(),
	};
}
