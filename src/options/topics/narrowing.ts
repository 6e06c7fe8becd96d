import {withBindings} from '../bindings.js';
import {boolean, type Declarations, text} from '../declaration.js';

export type NarrowingOptions = {
	/** Typing filters and ranks the list, which is shown as it arrives. */
	narrow?: boolean;
	/** The query to start with. It implies `narrow`. */
	query?: string;
	/** The query narrows nothing, and is there for bindings. It implies `narrow`. */
	disabled?: boolean;
	/** Picks the only match without showing the menu. */
	selectOne?: boolean;
	/** Ends without showing the menu if nothing matches. */
	exitZero?: boolean;
	/** Waits for the end of the input before showing the menu. */
	sync?: boolean;
	/** A shell command whose output is shown beside the list. */
	preview?: string;
	/** What runs the commands of previews and bindings, with its flags. By default `/bin/sh -c`. */
	withShell?: string;
	/** The method for `/` and for narrowing: `prefix`, `substring`, `fuzzy`, or a plugin's. */
	search?: string;
	/** Actions by key: `{'ctrl-r': 'reload(ls)'}`. */
	bind?: Record<string, string>;
	/** The name under which picks are remembered, to be offered first next time. */
	history?: string;
};

export const narrowing = {
	narrow: {
		schema: boolean, flag: '--narrow',
		summary: 'Filter and rank the list by typing, and show it as it arrives. Lines are literal unless -c, -l or -W is given.',
	},
	query: {schema: text, default: '', flag: '--query TEXT', summary: 'Narrow, starting with this query.'},
	disabled: {schema: boolean, flag: '--disabled', summary: 'Take a query but leave the list alone, for bindings such as change:reload(…).'},
	selectOne: {schema: boolean, flag: '--select-1', summary: 'Pick the only match without showing the menu.'},
	exitZero: {schema: boolean, flag: '--exit-0', summary: 'End with status 1 if nothing matches, without showing the menu.'},
	sync: {schema: boolean, flag: '--sync', summary: 'Wait for the end of the input before showing the menu.'},
	search: {
		schema: text, default: 'fuzzy', isPersonal: true, flag: '--search NAME',
		summary: 'Search and narrow by prefix, substring, fuzzy, typo, regex, initials or a plugin\'s method.',
	},
	preview: {
		schema: text, isPersonal: true, runsCode: true, flag: '--preview COMMAND',
		summary: 'Show the output of a shell command, in which {} is the word under the cursor.',
	},
	withShell: {
		schema: text, isPersonal: true, runsCode: true, flag: '--with-shell COMMAND',
		summary: 'Run the commands of previews and bindings with this shell and flags, such as \'bash -c\'.',
	},
	bind: {
		schema: {type: 'object', additionalProperties: text}, default: {}, isPersonal: true, merges: true, flag: '--bind KEY:ACTION',
		summary: 'Bind keys to actions, as in ctrl-r:reload(ls),tab:toggle+down. May be repeated.',
		read: (operand, before = {}) => withBindings(before, operand),
	},
	history: {schema: text, flag: '--history NAME', summary: 'Offer first the words that were picked often and lately under this name.'},
} as const satisfies Declarations<NarrowingOptions>;
