import {type Method} from '../hooks/method.js';
import {type Match} from '../hooks/plugin.js';
import {type Span} from '../words/fields/delimiter.js';
import {type Parts} from '../words/fields/pick.js';

/** Where a position in the parts, joined by blanks, is in their text. */
function inText(position: number, spans: readonly Span[]): number[] {
	let rest = position;
	for (const [start, end] of spans) {
		if (rest <= end - start) {
			return rest < end - start ? [start + rest] : [];
		}

		rest -= end - start + 1;
	}

	return [];
}

function moved(match: Match, spans: readonly Span[]): Match {
	return {score: match.score, positions: match.positions?.flatMap(position => inText(position, spans))};
}

/** Holds a method that knows nothing of fields to some parts of each text. The first part that matches counts. */
export function withinParts(method: Method, partsOf: Parts): Method {
	const {match, index} = method;
	return {
		...method,
		readsStoredText: true,
		scorer: undefined,
		match: match && ((query, text) => {
			for (const span of partsOf(text)) {
				const found = match(query, text.slice(...span));
				if (found) {
					return moved(found, [span]);
				}
			}

			return undefined;
		}),
		index: index && (words => {
			const search = index(words.map(word => ({...word, text: partsOf(word.text).map(span => word.text.slice(...span)).join(' ')})));
			return query => new Map(Array.from(search(query), ([at, found]) => [at, found && words[at] && moved(found, partsOf(words[at].text))]));
		}),
	};
}
