import {type LayoutRules} from '../layout/grid/cells.js';
import {type Word} from '../plugin/types.js';
import {type Start} from '../search/start.js';
import {type Regex} from '../text/regex/engines.js';
import {type MenuOptions} from '../theme/rules.js';

/** What the state needs beyond the plain options: their patterns compiled, and what the plugins bring. */
export type Behaviour = {
	/** The options as they were before any action changed them. */
	readonly firstOptions: MenuOptions;
	readonly layout: LayoutRules;
	readonly start: Start;
	/** The words that start out tagged. */
	readonly tagged: Pick<Regex, 'test'> | undefined;
	/** Whether a list without words is worth showing, since a key can replace it. */
	readonly opensEmpty: boolean;
	/** What a word is known by after a reload. */
	readonly identityOf: (word: Word) => string;
	readonly hasPreview: boolean;
	readonly hasDescription: boolean;
	readonly validates: boolean;
};
