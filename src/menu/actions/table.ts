import {outcomeActions} from '../agenda/outcome.js';
import {screenActions} from '../boxes/lay-out.js';
import {cursorActions} from '../cursor/cursor.js';
import {digitActions} from '../cursor/digits.js';
import {searchActions} from '../cursor/search.js';
import {sidewaysActions} from '../cursor/sideways.js';
import {helpActions} from '../keys/help.js';
import {listActions} from '../list/show.js';
import {previewActions} from '../preview/content.js';
import {queryActions} from '../query/edit.js';
import {type Actions} from '../state.js';
import {tagActions} from '../tags/tags.js';

/** All that a key can do without a plugin. */
export const actions: Actions = {
	...outcomeActions, ...cursorActions, ...sidewaysActions, ...digitActions, ...searchActions, ...queryActions,
	...tagActions, ...listActions, ...previewActions, ...screenActions, ...helpActions,
};
