import {splitKeys} from '../bindings.js';
import {boolean, type Declarations, oneOf, text, texts, whole} from '../declaration.js';

/** How the menu answers to keys, commands and signals, where programs differ on that. */
export type ConductOptions = {
	/** The most words that can be tagged. It implies `multi`. */
	maxTags?: number;
	/** The cursor keeps its position when the list changes, rather than going to the best match. A reload then drops the tags. */
	keepPosition?: boolean;
	/** The cursor follows its word when the list changes. */
	track?: boolean;
	/** The fields by which a word is known again after a reload. */
	idNth?: string;
	/** A page is the words in sight less one, rather than `height` lines. */
	pageOverlap?: boolean;
	/** A double click, and a click on a header, count when the button comes up. */
	clickOnRelease?: boolean;
	/** In the query, only `/` ends a word. */
	filepathWord?: boolean;
	/** All the actions of a binding see the list as it was before them, and `change` follows the last. */
	atomicChains?: boolean;
	/** Whose keys the menu has before any are bound. */
	keyStyle?: 'tsmenu' | 'fzf';
	/** Other names for actions, or for chains of them: `{'next-tag': 'toggle+down'}`. */
	aliases?: Record<string, string>;
	/** Placeholders are written into a command in quotes, as fzf does, rather than reaching it as variables. */
	quotePlaceholders?: boolean;
	/** Nothing is said of a command that fails, as long as the menu can go on. */
	quietCommands?: boolean;
	/** The preview's command runs again whenever the tags change, and not only if it has `{+}`. */
	previewFollowsTags?: boolean;
	/** Shows the menu at once, before there is any input. */
	openEmpty?: boolean;
	/** A file of earlier queries, for Ctrl-P and Ctrl-N, and how many it keeps. */
	queryHistory?: string;
	queryHistorySize?: number;
	/** A port, `address:port` or a path that ends in `.sock`, at which actions and questions are taken over HTTP. */
	listen?: string;
	/** Lets other machines run commands that way. */
	listenUnsafe?: boolean;
	/** The terminal's device, in place of `/dev/tty`. */
	tty?: string;
	/** The milliseconds for which ESC waits for the rest of a key. */
	escapeDelay?: number;
	/** Whether SIGINT ends the menu. By default only Ctrl-C does. */
	obeySigint?: boolean;
	/** `start` leaves the terminal's cursor at the start of the line on which it was found. */
	cursorAtExit?: 'after' | 'start';
};

export type EndingOptions = {
	/** Keys that pick as Enter does. The one that was pressed, or an empty line, is printed before the picks. */
	expect?: string[];
	/** Prints the query first. */
	printQuery?: boolean;
	/** A shell command whose output is read in place of the standard input. */
	source?: string;
	/** The field that `{}` stands for in commands, in place of the whole record. */
	wordField?: string;
};

export const conduct = {
	source: {schema: text, runsCode: true, flag: '--source COMMAND', summary: 'Read this command\'s output in place of the standard input, and end it at exit.'},
	wordField: {schema: text},
	printQuery: {schema: boolean, flag: '--print-query', summary: 'Print the query before the picks.'},
	expect: {
		schema: texts, flag: '--expect KEYS', summary: 'Let these keys pick too, and print the one that did, or an empty line, before the picks.',
		read: (operand, before = []) => [...before, ...splitKeys(operand)],
	},
	maxTags: {schema: whole(1), flag: '--max-tags COUNT', summary: 'Let at most this many words be tagged. Implies --multi.'},
	keepPosition: {schema: boolean, flag: '--keep-position', summary: 'Leave the cursor at its position when the list changes.'},
	track: {schema: boolean, flag: '--track', summary: 'Keep the cursor on its word when the list changes.'},
	idNth: {schema: text, flag: '--id-nth FIELDS', summary: 'Know a word again after a reload by these fields.'},
	filepathWord: {schema: boolean, isPersonal: true, flag: '--filepath-word', summary: 'In the query, let only / end a word.'},
	atomicChains: {schema: boolean, flag: '--atomic-chains', summary: 'Let all the actions of a binding see the list as it was before them.'},
	keyStyle: {schema: oneOf('tsmenu', 'fzf'), flag: '--key-style STYLE', summary: 'Start from the keys of tsmenu, or from those of fzf.'},
	aliases: {schema: {type: 'object', additionalProperties: text}, isPersonal: true, runsCode: true},
	quotePlaceholders: {schema: boolean, runsCode: true, flag: '--quote-placeholders', summary: 'Write placeholders into commands in quotes, as fzf does.'},
	quietCommands: {schema: boolean, flag: '--quiet-commands', summary: 'Say nothing of a command that fails, as long as the menu can go on.'},
	previewFollowsTags: {schema: boolean},
	openEmpty: {schema: boolean, flag: '--open-empty', summary: 'Show the menu before there is any input.'},
	queryHistory: {schema: text, runsCode: true, flag: '--query-history FILE', summary: 'Keep queries in this file, and bring them back with Ctrl-P and Ctrl-N.'},
	queryHistorySize: {schema: whole(1), flag: '--history-size COUNT', summary: 'Keep this many there instead of 1,000.'},
	listen: {
		schema: text, runsCode: true, flag: '--listen [ADDRESS]', summary: 'Take actions and questions over HTTP, at a port, ADDRESS:PORT or PATH.sock.',
		read: operand => operand || '0',
	},
	listenUnsafe: {schema: boolean, runsCode: true, flag: '--listen-unsafe', summary: 'Let other machines run commands that way.'},
	tty: {schema: text, runsCode: true, flag: '--tty-default DEVICE', summary: 'Use this terminal instead of /dev/tty.'},
	escapeDelay: {schema: whole(0), isPersonal: true},
	pageOverlap: {schema: boolean},
	clickOnRelease: {schema: boolean},
	obeySigint: {schema: boolean},
	cursorAtExit: {schema: oneOf('after', 'start')},
} as const satisfies Declarations<ConductOptions & EndingOptions>;
