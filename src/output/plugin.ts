import {type Plugin} from '../hooks/plugin.js';

/** Puts the separator between picks. It runs last, so that other plugins see each pick alone. */
export function joining(separator: string): Plugin {
	return {
		name: 'built-in joining',
		decorate: picks => picks.map((pick, place) => (place < picks.length - 1 ? {...pick, text: pick.text + separator} : pick)),
	};
}
