import {type Start} from '../search/start.js';
import {type Regex} from '../text/regex/engines.js';

/** What the state needs beyond the plain options: their patterns compiled, and what the plugins bring. */
export type Behaviour = {
	readonly start: Start;
	/** The words that start out tagged. */
	readonly tagged: Pick<Regex, 'test'> | undefined;
	/** Whether a list without words is worth showing, since a key can replace it. */
	readonly opensEmpty: boolean;
	readonly hasPreview: boolean;
	readonly hasDescription: boolean;
};
