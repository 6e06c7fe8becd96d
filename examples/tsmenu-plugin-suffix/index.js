// ls | tsmenu --plugin tsmenu-plugin-suffix --plugin-option prefix=./
import {definePlugin} from 'tsmenu';

function match(query, text) {
	const start = text.length - query.length;
	return text.endsWith(query) ? {score: -start, positions: Array.from(query, (_, offset) => start + offset)} : undefined;
}

export default definePlugin(({prefix = ''}) => ({
	name: 'suffix',
	searches: [{name: 'suffix', key: '@', forgiving: true, match}],
	attributes: word => (word.text.endsWith('.log') ? '3,b' : undefined),
	decorate: picks => picks.map(pick => ({...pick, text: prefix + pick.text})),
}));
