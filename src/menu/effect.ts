import {type Size} from '../layout/boxes.js';
import {type Criteria} from '../search/criteria.js';
import {type WordList} from '../words/word-list.js';
import {type TagSet} from './tags/tag-set.js';

/** All that a preview may depend on. */
export type PreviewSubject = {
	/** The word is known by its list and its index, and is absent if the cursor is on none. */
	readonly list: WordList;
	readonly index: number | undefined;
	/** It grows when an action changes what the list holds. */
	readonly revision: number;
	readonly command: string | undefined;
	/** A new value asks for a run, perhaps of another command than the usual one. */
	readonly request: {readonly command?: string} | undefined;
	/** Absent while the preview is hidden. */
	readonly size: Size | undefined;
	readonly query: string;
	readonly tags: TagSet;
};

/** What the menu wants done. The results come back to it as events. */
export type Effect =
	/** `isRepeated` asks for a ranking that may have been given already. */
	| {readonly type: 'search'; readonly criteria: Criteria; readonly isRepeated?: true}
	/** The input is to be read again, with another number of header lines. */
	| {readonly type: 'reread'}
	| {readonly type: 'preview'; readonly subject: PreviewSubject}
	/** A plugin's action. */
	| {readonly type: 'run'; readonly name: string; readonly argument: string}
	/** The plugins are to be told of an event. */
	| {readonly type: 'tell'; readonly event: string}
	| {readonly type: 'validate'}
	| {readonly type: 'ring'}
	| {readonly type: 'repaint'};
