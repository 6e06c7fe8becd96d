import {type Match, posixRegex} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

type Finder = ReturnType<typeof posixRegex>;

/** Each try costs as much as the whole pattern, so a very long one is not cut all the way. */
const mostCharactersTried = 1e6;

/** A pattern that is still being typed stands for as much of it as makes sense. */
function compile(query: string): Finder {
	// Any case, until a capital is typed that is no escape.
	const ignoreCase = !/\p{Lu}/u.test(query.replaceAll(/\\./gs, ''));
	const pattern = query.replaceAll(/\\./gs, escape => ({'\\d': '[0-9]', '\\D': '[^0-9]'})[escape] ?? escape);
	for (let length = pattern.length; ; length--) {
		const start = pattern.slice(0, length);
		const unclosed = Math.max(0, start.replaceAll(/\\./gs, '').split('(').length - start.replaceAll(/\\./gs, '').split(')').length);
		try {
			return posixRegex(start.replace(/(?<!\\)\|$/, '') + ')'.repeat(unclosed), {ignoreCase});
		} catch (error) {
			if ((pattern.length - length) * pattern.length >= mostCharactersTried) {
				throw error;
			}
		}
	}
}

export default bundledPlugin<{key?: string}>('regex', ['key'], ({key = '\\'}) => {
	let latest = {query: '', find: compile('')};
	const match = (query: string, text: string): Match | undefined => {
		latest = latest.query === query ? latest : {query, find: compile(query)};
		const found = latest.find(text);
		return found && {score: 0, positions: Array.from({length: found.end - found.start}, (_, offset) => found.start + offset)};
	};

	return {name: 'regex', searches: [{name: 'regex', key, forgiving: true, match}]};
});
