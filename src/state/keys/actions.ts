import {cursorActions} from '../concerns/cursor.js';
import {digitActions} from '../concerns/digits.js';
import {helpActions} from '../concerns/help.js';
import {listActions} from '../concerns/list.js';
import {outcomeActions} from '../concerns/outcome.js';
import {previewActions} from '../concerns/preview.js';
import {queryActions} from '../concerns/query.js';
import {screenActions} from '../concerns/screen.js';
import {searchActions} from '../concerns/search.js';
import {sidewaysActions} from '../concerns/sideways.js';
import {tagActions} from '../concerns/tags.js';
import {type Actions} from '../state.js';

/** All that a key can do without a plugin. */
export const actions: Actions = {
	...outcomeActions, ...cursorActions, ...sidewaysActions, ...digitActions, ...searchActions, ...queryActions,
	...tagActions, ...listActions, ...previewActions, ...screenActions, ...helpActions,
};
