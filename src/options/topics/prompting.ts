import {boolean, type Declarations} from '../declaration.js';

/** What makes a menu one question among others. */
export type PromptingOptions = {
	/** Shows the main keys, where the theme puts them. */
	hints?: boolean;
	/** If false the menu has no words, and Enter gives its query. It implies `narrow`. */
	list?: boolean;
	/** Space tags the cursor's word. It implies `multi`. */
	spaceTags?: boolean;
	/** Leaves one line in the menu's place, with the title and the picks. */
	answer?: boolean;
};

export const prompting = {
	hints: {schema: boolean, isPersonal: true, flag: '--hints --no-hints', summary: 'Show the main keys, as --narrow does by default, or do not.'},
	list: {schema: boolean, default: true},
	spaceTags: {schema: boolean, flag: '--space-tags', summary: 'Tag with Space. Implies --multi.'},
	answer: {schema: boolean, flag: '--answer', summary: 'Leave one line in the menu\'s place, with the title and the picks.'},
} as const satisfies Declarations<PromptingOptions>;
