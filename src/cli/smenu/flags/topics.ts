import {choosing} from '../../../options/topics/choosing.js';
import {conduct} from '../../../options/topics/conduct.js';
import {fields} from '../../../options/topics/fields.js';
import {interaction as interacting} from '../../../options/topics/interaction.js';
import {caseFlags, matching} from '../../../options/topics/matching.js';
import {narrowing} from '../../../options/topics/narrowing.js';
import {panel, previewBorder} from '../../../options/topics/panel.js';
import {prompting} from '../../../options/topics/prompting.js';
import {rows} from '../../../options/topics/rows.js';
import {scripting} from '../../../options/topics/scripting.js';
import {tables} from '../../../options/topics/tables.js';
import {theming} from '../../../options/topics/themes.js';
import {walker} from '../../../options/topics/walker.js';
import {flagsOf} from '../../declared-flags.js';
import {declared, type Flag, type Topic} from '../flag.js';
import {configuration} from './configuration.js';
import {history} from './history.js';
import {hosts} from './hosts.js';
import {information} from './information.js';
import {input} from './input.js';
import {interaction, picks} from './interaction.js';
import {numbers} from './numbers.js';
import {shells} from './shell.js';
import {layouts, looks} from './window.js';
import {rewriting, selecting} from './words.js';

const topics: readonly Topic[] = [
	layouts,
	picks,
	{title: 'Narrowing', options: declared([...flagsOf(narrowing), ...flagsOf(choosing)])},
	{title: 'Asking a question', options: declared(flagsOf(prompting))},
	{title: 'Screen readers', options: declared(flagsOf(interacting))},
	{title: 'Matching', options: declared([...flagsOf(matching), ...caseFlags.flatMap(flag => flagsOf({case: flag}))])},
	{title: 'Fields', options: declared(flagsOf(fields))},
	{title: 'Scripting', options: declared(flagsOf(scripting))},
	{title: 'Tables', options: declared(flagsOf(tables))},
	{title: 'Listing files', options: declared(flagsOf(walker))},
	history,
	configuration,
	hosts,
	shells,
	input,
	selecting,
	rewriting,
	numbers,
	interaction,
	looks,
	information,
];

/** Most runs need no others, and making them all takes time. */
export const usualFlags: readonly Flag[] = topics.flatMap(topic => topic.options);

export function allTopics(): Topic[] {
	const more: Topic[] = [
		{title: 'Keys, commands and endings', options: declared(flagsOf(conduct))},
		{title: 'Themes, boxes and colours', options: declared([...flagsOf(theming), ...flagsOf(panel), ...flagsOf({previewWindow: previewBorder})])},
		{title: 'The rows of a list', options: declared(flagsOf(rows))},
	];
	return topics.toSpliced(topics.indexOf(history), 0, ...more);
}

export const flagsIn = (some: readonly Topic[]): Flag[] => some.flatMap(topic => topic.options);
