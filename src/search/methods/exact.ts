import {type BuiltInSearch, type ByteScorer} from '../../plugin/method.js';
import {type Match} from '../../plugin/types.js';
import {contentBounds} from '../bounds.js';

function matchFrom(start: number, query: string, text: string): Match | undefined {
	const isThere = start >= 0 && text.startsWith(query, start);
	return isThere ? {score: 0, positions: Array.from({length: query.length}, (_, offset) => start + offset)} : undefined;
}

function scorer(query: string, isPrefix: boolean): ByteScorer {
	const wanted = Buffer.from(query);
	return (bytes, start, end, isAscii) => {
		if (!isAscii) {
			return Number.NaN;
		}

		for (let from = start, last = Math.min(isPrefix ? start : end, end - wanted.length); from <= last; from++) {
			let offset = 0;
			while (offset < wanted.length && bytes[from + offset] === wanted[offset]) {
				offset++;
			}

			if (offset === wanted.length) {
				return 0;
			}
		}

		return -Infinity;
	};
}

export const prefix: BuiltInSearch = {
	name: 'prefix',
	key: ['=', '^'],
	tuning: {topScore: 0, needs: query => query, scorer: query => scorer(query, true)},
	narrows: true,
	match: (query, text) => matchFrom(0, query, text),
	matchAt: (query, text) => matchFrom(0, query, text),
};

export const substring: BuiltInSearch = {
	name: 'substring',
	key: ['"', '\''],
	tuning: {topScore: 0, needs: query => query, scorer: query => scorer(query, false)},
	narrows: true,
	match: (query, text) => matchFrom(text.indexOf(query), query, text),
	matchAt(query, text, side) {
		const {start, end} = contentBounds(text);
		return matchFrom(side === 'start' ? start : end - query.length, query, text);
	},
};
