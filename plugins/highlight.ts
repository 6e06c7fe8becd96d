import {definePlugin, isLook, posixRegex} from 'tsmenu';

/** Each option is a regex and the look for the words that match it. The first to match wins. */
export default definePlugin<Readonly<Record<string, string>>>(options => {
	const rules = Object.entries(options).map(([pattern, look]) => {
		if (typeof look !== 'string' || !isLook(look)) {
			throw new TypeError(`the look for '${pattern}' must be of the form fg/bg,toggles`);
		}

		return {find: posixRegex(pattern), look};
	});
	return {name: 'highlight', attributes: ({text}) => rules.find(({find}) => find(text))?.look};
});
