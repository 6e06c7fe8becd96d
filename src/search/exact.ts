import {type Match, type SearchMethod} from '../hooks/plugin.js';
import {contentBounds} from './bounds.js';

function matchFrom(start: number, query: string, text: string): Match | undefined {
	if (start < 0 || !text.startsWith(query, start)) {
		return undefined;
	}

	const positions: number[] = [];
	for (let offset = 0; offset < query.length; offset++) {
		positions.push(start + offset);
	}

	return {score: 0, positions};
}

export const prefix: SearchMethod = {
	name: 'prefix',
	key: ['=', '^'],
	narrows: true,
	match: (query, text) => matchFrom(0, query, text),
	matchAt: (query, text) => matchFrom(0, query, text),
};

export const substring: SearchMethod = {
	name: 'substring',
	key: ['"', '\''],
	narrows: true,
	match: (query, text) => matchFrom(text.indexOf(query), query, text),
	matchAt(query, text, side) {
		const {start, end} = contentBounds(text);
		return matchFrom(side === 'start' ? start : end - query.length, query, text);
	},
};
