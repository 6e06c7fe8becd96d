import {type Key} from '../event.js';

/** Keys by what they do. The help lists them in this order. */
export type Bindings = Readonly<Record<string, readonly Key[]>>;

export const leaving: Bindings = {accept: ['Enter'], quit: ['q', 'Q'], abort: ['C-c']};

export const moving: Bindings = {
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
	'search': ['/', 'C-f'],
};

const everywhere: Bindings = {
	'show-tagged': ['A-t'],
	'preview-down': ['S-Down'],
	'preview-up': ['S-Up'],
	'clear-screen': ['C-l'],
};

export const afterSearching: Bindings = {
	'next-match': ['n', ' '],
	'previous-match': ['N'],
	'next-unbroken-match': ['s'],
	'previous-unbroken-match': ['S'],
	'complete': ['Tab'],
	'clear-search': ['Esc'],
	'toggle': ['t'],
	'select': ['Insert'],
	'deselect': ['u', 'Delete'],
	'deselect-all': ['C-t'],
	'undo-tags': ['U'],
	'mark': ['m'],
	'unmark': ['M'],
	'tag-matches': ['T'],
	'tag-zone': ['Z'],
	'tag-line': ['r'],
	'tag-in-line': ['R'],
	'tag-column': ['c'],
	'tag-in-column': ['C'],
	'erase-digit': ['BS'],
	...everywhere,
	'help': ['?', 'F1'],
};

export const inSearch: Bindings = {'backward-delete-char': ['BS'], 'anchor-start': ['Home', 'C-a', 'A-k'], 'anchor-end': ['End', 'C-z', 'A-j']};

/** The control characters that stay commands in a search. All others are typed into it. */
export const controlsInSearch: readonly Key[] = ['C-c', 'C-j', 'C-k', 'C-l'];

export const inHelp: Bindings = {'help-down': ['j', 'Down'], 'help-up': ['k', 'Up'], 'close-help': ['Esc'], 'help': ['?', 'F1'], ...leaving};

export const narrowing: Bindings = {
	'accept': ['Enter'],
	'quit': ['Esc', 'C-g', 'C-q'],
	'abort': ['C-c'],
	'down': ['Down', 'C-n', 'C-j'],
	'up': ['Up', 'C-p'],
	'left': ['Left'],
	'right': ['Right'],
	'page-down': ['PageDown'],
	'page-up': ['PageUp'],
	'first': ['C-Home'],
	'last': ['C-End'],
	'shift-left': ['S-Left'],
	'shift-right': ['S-Right'],
	'toggle+next': ['Tab'],
	'toggle+previous': ['S-Tab'],
	'backward-delete-char': ['BS'],
	'delete-char': ['Delete'],
	'delete-char/eof': ['C-d'],
	'backward-char': ['C-b'],
	'forward-char': ['C-f'],
	'backward-word': ['A-b', 'C-Left', 'A-Left'],
	'forward-word': ['A-f', 'C-Right', 'A-Right'],
	'beginning-of-line': ['C-a', 'Home'],
	'end-of-line': ['C-e', 'End'],
	'unix-line-discard': ['C-u'],
	'unix-word-rubout': ['C-w'],
	'backward-kill-word': ['A-BS'],
	'kill-word': ['A-d'],
	'kill-line/up': ['C-k'],
	'yank': ['C-y'],
	...everywhere,
	'help': ['F1', 'C-_'],
};

export const pointing: Bindings = {
	'toggle': ['right-click', 'shift-left-click', 'shift-right-click'],
	'up': ['scroll-up'],
	'down': ['scroll-down'],
	'toggle+up': ['shift-scroll-up'],
	'toggle+down': ['shift-scroll-down'],
	'preview-up': ['preview-scroll-up'],
	'preview-down': ['preview-scroll-down'],
	'accept': ['double-click'],
};

/** In tsmenu's own style, the mouse does more with Ctrl. */
export const pointingWithControl: Bindings = {
	'toggle-mark': ['ctrl-left-click'],
	'tag-zone': ['ctrl-right-click'],
	'page-up': ['ctrl-scroll-up'],
	'page-down': ['ctrl-scroll-down'],
};

export const spoken: Bindings = {'preview-page-down': ['C-v', 'F2'], 'help': ['F1']};

/** fzf's other names for actions and for chains of them. */
export const aliases: Readonly<Record<string, string>> = {
	'top': 'first',
	'toggle-down': 'toggle+next',
	'toggle-out': 'toggle+next',
	'toggle-up': 'toggle+previous',
	'toggle-in': 'toggle+previous',
	'clear-selection': 'deselect-all',
	'clear-multi': 'deselect-all',
	'line-discard': 'unix-line-discard',
	'word-rubout': 'unix-word-rubout',
	'track': 'track-current',
	'previous-history': 'prev-history',
	'next-selected': 'down-selected',
	'prev-selected': 'up-selected',
};
