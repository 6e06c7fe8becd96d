import {type Declaration, type Defaulted, defaultsOf} from './declaration.js';
import {type CommandOptions, declarations} from './options.js';
import {type Delays} from './topics/interaction.js';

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
