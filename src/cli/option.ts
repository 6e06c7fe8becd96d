import {type PluginRequest} from '../config/load-plugin.js';
import {type CommandOptions} from '../options/options.js';

export type HostName = 'clifm' | 'watchtower';

/** What a command line asks for. */
export type Invocation = CommandOptions & {
	pluginRequests?: PluginRequest[];
	/** A file to read in place of the project's, or `false` for no configuration at all. */
	config?: string | false;
	profile?: string;
	/** The program that is calling, where that is not left to be detected. */
	host?: HostName | 'none';
	/** Whether `--watchtower` prints its picks. */
	printsScripts?: boolean;
};

/** The parts of a command line. Each mode option opens one, and decides what may follow. */
export type Context = 'Main' | 'Columns' | 'Lines' | 'Tabulations' | 'Tagging';

export const allContexts: readonly Context[] = ['Main', 'Columns', 'Lines', 'Tabulations', 'Tagging'];

export type Information = 'help' | 'usage' | 'long-help' | 'version' | 'own-version' | 'copyright';

/** An option as it was given. */
export type Use = {
	readonly option: Option;
	/** The spelling that was typed. */
	readonly spelling: string;
	readonly values: readonly string[];
	readonly context: Context;
	/** The uses in the same opening of the context, this one among them. */
	readonly siblings: readonly Use[];
};

export type Application = Omit<Use, 'values'> & {
	/** The arguments with `\u` and `\U` decoded. */
	readonly values: readonly string[];
	/** The arguments as they were typed. */
	readonly typed: readonly string[];
	readonly warn: (message: string) => void;
};

/** One row of the option table, from which come the parser, the help, the man page and the options page. */
export type Option = {
	/** The spellings, the main one first, separated by spaces. */
	readonly names: string;
	/** The arguments, which also say how many are taken: `[OPTIONAL]`, `SEVERAL...`. */
	readonly operands?: string;
	/** Takes all the arguments up to the next option, whatever `operands` shows. */
	readonly greedy?: boolean;
	/** Refuses more arguments than `operands` shows, where other options leave them to be the file. */
	readonly refusesExtra?: boolean;
	/** Takes the whole rest of the line, dashes and all. */
	readonly takesRest?: boolean;
	/** The values that its first argument may have. */
	readonly choices?: readonly string[];
	readonly repeats?: boolean;
	/** Where it is valid. Everywhere by default. */
	readonly contexts?: readonly Context[];
	readonly opens?: Context;
	/** Main spellings of options that it cannot share the main context with. */
	readonly excludes?: readonly string[];
	/** Main spellings of options, one of which it needs in the same opening of a context. */
	readonly needs?: readonly string[];
	readonly summary: string;
	/** What it prints instead of showing a menu. */
	readonly shows?: Information;
	/** Gives what it changes in the options so far. */
	readonly apply?: (use: Application, options: Readonly<Invocation>) => Invocation;
	/** What it does instead of showing a menu. Gives the exit status. */
	readonly runs?: (use: Use, invocation: Invocation) => Promise<number>;
};

export type Topic = {readonly title: string; readonly options: readonly Option[]};

export function spellingsOf(option: Option): string[] {
	return option.names.split(' ');
}

export function nameOf(option: Option): string {
	return spellingsOf(option)[0]!;
}

export function isValidIn(option: Option, context: Context): boolean {
	return option.contexts?.includes(context) ?? true;
}

export function arityOf({operands = '', greedy}: Option): {least: number; most: number} {
	const words = operands.split(' ').filter(Boolean);
	const least = words.filter(word => !word.startsWith('[')).length;
	return greedy ? {least: 1, most: Infinity} : {least, most: operands.includes('...') ? Infinity : words.length};
}
