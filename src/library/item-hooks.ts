import {callersOwn} from '../plugin/failure.js';
import {type Plugin, type Word} from '../plugin/types.js';
import {type Supply} from './supply.js';

/** The options that are functions of the items, as the hooks of a plugin. */
export function itemHooks<Item>(supply: Supply<Item>): Plugin[] {
	const {preview, describe, validate} = supply.options;
	const itemOf = (word: Word): Item => supply.itemsOf([word])[0] as Item;
	const hooks: Omit<Plugin, 'name'> = {
		...typeof preview === 'function' && {preview: async (word, context) => preview(itemOf(word), context)},
		...describe && {describe: word => describe(itemOf(word))},
		...validate && {validatePicks: async words => validate(supply.picksOf(words).map(([item]) => item))},
		...supply.isAsked && {
			onEvent(event, {query, tagged, reload}) {
				const kept = supply.follow(tagged);
				if (event === 'change') {
					reload(signal => ({batches: supply.open(query, signal, kept)}), {keepTags: false});
				}
			},
		},
	};
	const plugin = {name: 'the library\'s options', ...hooks};
	callersOwn.add(plugin);
	return Object.keys(hooks).length > 0 ? [plugin] : [];
}
