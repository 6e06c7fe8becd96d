import {type Plugin} from '../plugin/types.js';
import {type Declaration, type Defaulted, defaultsOf} from './declaration.js';
import {choosing, type ChoosingOptions} from './topics/choosing.js';
import {conduct, type ConductOptions, type EndingOptions} from './topics/conduct.js';
import {fields, type FieldsOptions} from './topics/fields.js';
import {type Delays, interaction, type InteractionOptions} from './topics/interaction.js';
import {matching, type MatchingOptions} from './topics/matching.js';
import {narrowing, type NarrowingOptions} from './topics/narrowing.js';
import {panel, type PanelOptions} from './topics/panel.js';
import {prompting, type PromptingOptions} from './topics/prompting.js';
import {reading, type ReadingOptions} from './topics/reading.js';
import {type RowOptions, rows} from './topics/rows.js';
import {type PrintingOptions, scripting, type ScriptingOptions} from './topics/scripting.js';
import {type TableOptions, tables} from './topics/tables.js';
import {theming, type ThemingOptions} from './topics/themes.js';
import {walker, type WalkerOptions} from './topics/walker.js';
import {window, type WindowOptions} from './topics/window.js';

/**
All that can be asked of the selector, as plain data. The command line and configuration files both come down to this.

Regexes are POSIX extended, and looks are written `fg/bg,toggles`.
*/
export type Options = ReadingOptions & ChoosingOptions & WindowOptions & NarrowingOptions & MatchingOptions & FieldsOptions
	& InteractionOptions & PromptingOptions & ScriptingOptions & ConductOptions & ThemingOptions & PanelOptions & RowOptions
	& {plugins?: Plugin[]};

/** What only the command has, since the library reads and prints nothing. */
export type CommandOptions = Options & WalkerOptions & TableOptions & PrintingOptions & EndingOptions;

/** Those that a program which calls smenu does not expect. */
export const panelDeclarations = {theme: theming.theme, ...panel, ...rows};

export const declarations = {
	...reading, ...choosing, ...window, ...narrowing, ...matching, ...fields, ...interaction, ...prompting, ...scripting, ...tables, ...walker,
	...conduct, ...theming, ...panel, ...rows,
};

type Implied = 'narrow' | 'literal' | 'layout' | 'multi' | 'erase';

/** Options with their defaults, and all that they imply, filled in. */
export type Resolved = Readonly<CommandOptions & Required<Pick<CommandOptions, Implied | Defaulted<typeof declarations>>> & {delays: Delays}>;

const merging = Object.entries<Declaration>(declarations).filter(([, {merges}]) => merges).map(([key]) => key as keyof CommandOptions);

/** Later layers win. Limits, looks, delays and bindings are merged key by key, and plugins add up. */
export function mergeOptions(...layers: readonly CommandOptions[]): CommandOptions {
	return layers.reduce<CommandOptions>((merged, layer) => ({
		...merged,
		...layer,
		...Object.fromEntries(merging.map(key => [key, {...merged[key] as object, ...layer[key] as object}])),
		plugins: [...merged.plugins ?? [], ...layer.plugins ?? []],
	}), {});
}

export function withoutUndefined(options: CommandOptions): CommandOptions {
	return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** A look that is only a colour may be written as a number. */
export function looksAsText({looks = {}}: Pick<CommandOptions, 'looks'>): CommandOptions['looks'] {
	return Object.fromEntries(Object.entries(looks).flatMap(([element, given]) => (given === undefined ? [] : [[element, String(given)]])));
}

export function narrows({narrow, query, disabled, list}: CommandOptions): boolean {
	return narrow ?? (query !== undefined || disabled === true || list === false);
}

/** `readsEntries` says that words come ready made, and so are taken literally. */
export function resolveOptions(options: CommandOptions, readsEntries: boolean): Resolved {
	const {layout, read0, print0, verbatim, filter, wordDelimiters, timeout} = options;
	const narrow = narrows(options);
	const hasRows = layout === 'lines' || layout === 'columns';
	const hasFields = (options.withNth ?? options.acceptNth) !== undefined;
	const impliesLiteral = read0 === true || print0 === true || verbatim === true || filter !== undefined
		|| ((narrow || hasFields) && !hasRows && wordDelimiters === undefined);
	const literal = readsEntries || (options.literal ?? impliesLiteral);
	const implied: CommandOptions = {
		...options.spaceTags && {bind: {space: 'toggle'}},
		// smenu's is too quick for most hands.
		...narrow && {delays: {doubleClick: 500}},
	};
	return {
		...mergeOptions(defaultsOf(declarations), implied, withoutUndefined(options)),
		// Speech has no bottom for a list to rise from, and knows a refused key by the count of bells.
		...options.accessible && {visualBell: false, panelLayout: 'reverse'},
		narrow,
		literal,
		layout: literal && hasRows && !readsEntries ? 'list' : layout ?? (literal || narrow ? 'list' : 'flow'),
		multi: options.multi ?? (options.tagged !== undefined || options.pin === true || options.spaceTags === true || options.maxTags !== undefined),
		erase: options.erase ?? narrow,
		timeout: timeout?.seconds ? timeout : undefined,
	} as Resolved;
}
