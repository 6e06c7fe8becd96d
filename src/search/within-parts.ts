import {type Method} from '../plugin/method.js';
import {type Match} from '../plugin/types.js';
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
		index: index && (() => {
			const ofParts = index();
			const texts: string[] = [];
			return {
				add(text) {
					texts.push(text);
					ofParts.add(partsOf(text).map(span => text.slice(...span)).join(' '));
				},
				* search(query) {
					for (const hit of ofParts.search(query)) {
						yield {index: hit.index, match: hit.match && moved(hit.match, partsOf(texts[hit.index]!))};
					}
				},
			};
		}),
	};
}
