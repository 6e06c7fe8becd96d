import {type Option, type Topic} from '../option.js';
import {history} from './history.js';
import {hosts} from './hosts.js';
import {information} from './information.js';
import {input} from './input.js';
import {interaction, picks} from './interaction.js';
import {numbers} from './numbers.js';
import {shells} from './shell.js';
import {configuration, narrowing, scripting, tables} from './toolkit.js';
import {layouts, looks} from './window.js';
import {rewriting, selecting} from './words.js';

/** The option table. */
export const topics: readonly Topic[] = [
	layouts,
	picks,
	narrowing,
	scripting,
	tables,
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

export const allOptions: readonly Option[] = topics.flatMap(topic => topic.options);
