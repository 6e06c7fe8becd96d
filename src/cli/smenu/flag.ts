import {type DeclaredFlag} from '../declared-flags.js';
import {type Invocation} from '../invocation.js';

/** What smenu's command line can ask for beyond any other. */
export type Call = Invocation & {
	/** The program that is calling, or `none`, where that is not left to be detected. */
	host?: string;
	/** Whether a host's own menu prints its picks. */
	printsPicks?: boolean;
};

/** The parts of a command line. Each mode option opens one, and decides what may follow. */
export type FlagContext = 'Main' | 'Columns' | 'Lines' | 'Tabulations' | 'Tagging';

export const allContexts: readonly FlagContext[] = ['Main', 'Columns', 'Lines', 'Tabulations', 'Tagging'];

export const outsideTagging = allContexts.filter(context => context !== 'Tagging');

export type Information = 'help' | 'usage' | 'long-help' | 'version' | 'own-version' | 'copyright';

/** An option as it was given. */
export type Use = {
	readonly option: Flag;
	/** The spelling that was typed. */
	readonly spelling: string;
	readonly values: readonly string[];
	readonly context: FlagContext;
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

/** An option as it is written on the command line. From these come the parser, the help, the man page and the options page. */
export type Flag = {
	/** The spellings, the main one first, separated by spaces. */
	readonly names: string;
	/** The arguments, which also say how many are taken: `[OPTIONAL]`, `SEVERAL...`. */
	readonly operands?: string | undefined;
	/** Takes all the arguments up to the next option, whatever `operands` shows. */
	readonly greedy?: boolean;
	/** Refuses more arguments than `operands` shows, where other options leave them to be the file. */
	readonly refusesExtra?: boolean;
	/** Takes the whole rest of the line, dashes and all. */
	readonly takesRest?: boolean;
	/** The values that its first argument may have. */
	readonly choices?: readonly string[] | undefined;
	readonly repeats?: boolean;
	/** Where it is valid. Everywhere by default. */
	readonly contexts?: readonly FlagContext[];
	readonly opens?: FlagContext;
	/** Main spellings of options that it cannot share the main context with. */
	readonly excludes?: readonly string[];
	/** Main spellings of options, one of which it needs in the same opening of a context. */
	readonly needs?: readonly string[];
	readonly summary: string;
	/** What it prints instead of showing a menu. */
	readonly shows?: Information;
	/** Gives what it changes in the options so far. */
	readonly apply?: (use: Application, options: Readonly<Call>) => Call;
	/** What it does instead of showing a menu. Gives the exit status. */
	readonly runs?: (use: Use, call: Call, allFlags: () => readonly Flag[]) => Promise<number>;
};

export type Topic = {readonly title: string; readonly options: readonly Flag[]};

export function declared(flags: readonly DeclaredFlag[]): Flag[] {
	return flags.map(({set, ...flag}) => ({...flag, apply: ({spelling, values}, options) => set(spelling, values[0], options)}));
}

export function spellingsOf(option: Flag): string[] {
	return option.names.split(' ');
}

export function nameOf(option: Flag): string {
	return spellingsOf(option)[0]!;
}

export function isValidIn(option: Flag, context: FlagContext): boolean {
	return option.contexts?.includes(context) ?? true;
}

export function arityOf({operands = '', greedy}: Flag): {least: number; most: number} {
	const words = operands.split(' ').filter(Boolean);
	const least = words.filter(word => !word.startsWith('[')).length;
	return greedy ? {least: 1, most: Infinity} : {least, most: operands.includes('...') ? Infinity : words.length};
}
