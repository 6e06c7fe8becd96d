import {defaultSubstitute} from '../options/word-rules.js';
import {decodeEscapes} from '../text/escapes.js';
import {liftedOptions} from './lookup.js';
import {type Invocation, nameOf, type Option, type Use} from './option.js';
import {initial} from './values.js';

/** Takes out the options about errors, which may stand anywhere before `--`, even ahead of an argument. */
export function liftErrorOptions(words: readonly string[]): {rest: string[]; lifted: Set<Option>} {
	const end = [...words, '--'].findIndex(word => word === '--' || word === '--with');
	const found = words.map((word, index) => (index < end ? liftedOptions.find(({names}) => word === names || word === `-${names}`) : undefined));
	return {rest: words.filter((_, index) => !found[index]), lifted: new Set(found.filter(option => option !== undefined))};
}

/** Applies the options in the order in which they were typed. */
export function optionsFromUses(uses: readonly Use[], warn: (message: string) => void): Invocation {
	const substitute = initial(uses.findLast(({option}) => nameOf(option) === '-.')?.values[0]) ?? defaultSubstitute;
	return uses.reduce<Invocation>((options, use) => {
		const values = nameOf(use.option).startsWith('--') ? use.values : use.values.map(value => decodeEscapes(value, substitute));
		return {...options, ...use.option.apply?.({...use, values, typed: use.values, warn}, options)};
	}, {});
}
