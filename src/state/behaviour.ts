import {type WindowRules} from '../layout/window.js';
import {type Start} from '../search/start.js';
import {type Regex} from '../text/regex/compile.js';
import {type Buttons, type Delays, type Timeout} from './timing.js';

/** How the selector answers to events. */
export type Behaviour = {
	readonly window: WindowRules;
	readonly start: Start;
	readonly tagging: boolean;
	/** The words that start out tagged. */
	readonly tagged: Pick<Regex, 'test'> | undefined;
	/** Whether typing edits a query, which starts as `query`. */
	readonly narrow: boolean;
	readonly query: string;
	/** Whether that query narrows the list, rather than only being there for bindings. */
	readonly filters: boolean;
	/** Whether a list without words is worth showing, since a key can replace it. */
	readonly opensEmpty: boolean;
	/** The user's bindings: actions by key. */
	readonly bind: Readonly<Record<string, string>>;
	/** The name of the search that `/` opens, and that narrows. */
	readonly search: string;
	/** Whether opening a search again carries on with the last query. */
	readonly incrementalSearch: boolean;
	/** Whether Enter picks at once, even in an open search. */
	readonly autoValidate: boolean;
	readonly visualBell: boolean;
	/** Absent when the mouse is off. */
	readonly buttons: Buttons | undefined;
	readonly timeout: Timeout | undefined;
	readonly delays: Delays;
};
