import {type Match} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

/** The first letter of a word, of a hump in camelCase, of `Server` in `HTTPServer`, and of a number. */
const initial = /(?<![\p{L}\p{M}])\p{L}|(?<=\p{Ll})\p{Lu}|(?<=\p{Lu})\p{Lu}(?=\p{Ll})|(?<!\p{N})\p{N}/gu;

/** The fewer initials are passed over, the better: first those before and inside the match, then those after. */
function match(query: string, text: string): Match | undefined {
	const initials = [...text.matchAll(initial)];
	const positions: number[] = [];
	let next = 0;
	for (const letter of query.toLowerCase().replaceAll(' ', '')) {
		const from = next;
		next = initials.findIndex(([candidate], place) => place >= from && candidate.toLowerCase() === letter) + 1;
		if (next === 0) {
			return undefined;
		}

		positions.push(initials[next - 1]!.index);
	}

	return {score: positions.length - next - ((initials.length - next) / 1000), positions};
}

export default bundledPlugin<{key?: string}>('initials', ['key'], ({key = '+'}) => ({
	name: 'initials',
	searches: [{name: 'initials', key, narrows: true, forgiving: true, match}],
}));
