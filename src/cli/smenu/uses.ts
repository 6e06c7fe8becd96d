import {defaultSubstitute} from '../../options/settings/word-rules.js';
import {decodeEscapes} from '../../text/escapes.js';
import {type Call, type Flag, nameOf, type Use} from './flag.js';
import {liftedFlags} from './lookup.js';
import {initial} from './values.js';

/** Takes out the options about errors, which may stand anywhere before `--`, even ahead of an argument. */
export function liftErrorFlags(words: readonly string[]): {rest: string[]; lifted: Set<Flag>} {
	const end = [...words, '--'].findIndex(word => word === '--' || word === '--with');
	const found = words.map((word, index) => (index < end ? liftedFlags.find(({names}) => word === names || word === `-${names}`) : undefined));
	return {rest: words.filter((_, index) => !found[index]), lifted: new Set(found.filter(option => option !== undefined))};
}

/** Applies the options in the order in which they were typed. */
export function optionsFromUses(uses: readonly Use[], warn: (message: string) => void): Call {
	const substitute = initial(uses.findLast(({option}) => nameOf(option) === '-.')?.values[0]) ?? defaultSubstitute;
	return uses.reduce<Call>((options, use) => {
		const values = nameOf(use.option).startsWith('--') ? use.values : use.values.map(value => decodeEscapes(value, substitute));
		return {...options, ...use.option.apply?.({...use, values, typed: use.values, warn}, options)};
	}, {});
}
