import {isLook, posixRegex} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

/** Each option is a regex and the look for the words that match it. The first to match wins. */
export default bundledPlugin<Readonly<Record<string, string | number>>>('highlight', 'any', options => {
	const rules = Object.entries(options).map(([pattern, given]) => {
		const look = typeof given === 'number' ? String(given) : given;
		if (typeof look !== 'string' || !isLook(look)) {
			throw new TypeError(`the look for '${pattern}' must be of the form fg/bg,toggles${look === null ? '; in YAML a # starts a comment, so put the look in quotes' : ''}`);
		}

		return {find: posixRegex(pattern), look};
	});
	return {name: 'highlight', attributes: ({text}) => rules.find(({find}) => find(text))?.look};
});
