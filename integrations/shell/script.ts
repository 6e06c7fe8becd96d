import {shellQuote} from 'tsmenu';
import {type Shell} from './shells.js';

/** Fills in `@COMMAND@` with the words that start tsmenu. */
export function withCommand(shell: Shell, parts: readonly string[], command: readonly string[]): string[] {
	const words = command.map(word => shellQuote(word, shell)).join(' ');
	return parts.map(part => part.replace('@COMMAND@', () => words));
}

/** The code for a start-up file to evaluate. */
export function scriptOf(shell: Shell, parts: readonly string[]): string {
	const code = parts.join('\n');
	// The user's aliases and options must not change how zsh reads the functions.
	return shell === 'zsh' ? `() { emulate -L zsh -o no_aliases; eval ${shellQuote(code, shell)} }\n` : code;
}
