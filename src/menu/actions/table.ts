// To add an action, write it into one of these tables. Its name can then be bound, and the help has it under that topic.
import {outcomeActions} from '../agenda/outcome.js';
import {digitActions} from '../cursor/digits.js';
import {jumpActions} from '../cursor/jump.js';
import {moveActions} from '../cursor/moves.js';
import {searchActions} from '../cursor/search.js';
import {sidewaysActions} from '../cursor/sideways.js';
import {helpActions} from '../help/help.js';
import {showActions} from '../list/show.js';
import {previewActions} from '../preview/actions.js';
import {queryActions} from '../query/edit.js';
import {type Action, type Actions} from '../state.js';
import {tagActions} from '../tags/tags.js';
import {bindingActions} from './bindings.js';
import {listActions} from './list.js';
import {lookActions} from './looks.js';

const byTopic: Readonly<Record<string, ReadonlyArray<() => Actions>>> = {
	Leave: [outcomeActions],
	Move: [moveActions, sidewaysActions, jumpActions, digitActions],
	Tag: [tagActions, showActions],
	Preview: [previewActions],
	Search: [searchActions, listActions],
	Query: [queryActions],
	Screen: [lookActions, helpActions, bindingActions],
};

export const topics = Object.keys(byTopic);

/** All that a key can do without a plugin. The tables are functions, since a first frame has no need of them. */
export function builtInActions(): Map<string, Action> {
	return new Map(Object.entries(byTopic).flatMap(([topic, tables]) =>
		tables.flatMap(table => Object.entries(table()).map(([name, action]): [string, Action] => [name, {...action, topic}]))));
}
