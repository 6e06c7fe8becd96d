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

export function narrows({narrow, query, disabled}: CommandOptions): boolean {
	return narrow ?? (query !== undefined || disabled === true);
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
	const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
	return {
		...mergeOptions(defaultsOf(declarations), options.spaceTags ? {bind: {space: 'toggle'}} : {}, given),
		narrow,
		literal,
		layout: literal && hasRows && !readsEntries ? 'list' : layout ?? (literal || narrow ? 'list' : 'flow'),
		multi: options.multi ?? (options.tagged !== undefined || options.pin === true || options.spaceTags === true || options.maxTags !== undefined),
		erase: options.erase ?? narrow,
		timeout: timeout?.seconds ? timeout : undefined,
	} as Resolved;
}
