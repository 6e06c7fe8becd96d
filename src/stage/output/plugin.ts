import {type OutputRules} from '../../menu/tags/picks.js';
import {type Plugin} from '../../plugin/types.js';
import {type Format} from '../../words/fields/pick.js';

/** Runs first, so that other plugins can dress the position as they would the text. */
export const positions: Plugin = {
	name: 'built-in positions',
	decorate: picks => picks.map(pick => ({...pick, text: String(pick.index)})),
};

/** Runs first too, since it takes the fields of the line as it was read. */
export function formatting(format: Format): Plugin {
	return {name: 'built-in fields', decorate: picks => picks.map(pick => ({...pick, text: format(pick.text, pick.index)}))};
}

/** Runs last, so that other plugins see each pick alone. */
export function joining({separator, endsLast}: OutputRules): Plugin {
	return {
		name: 'built-in joining',
		decorate: picks => picks.map((pick, place) => (endsLast || place < picks.length - 1 ? {...pick, text: pick.text + separator} : pick)),
	};
}
