import {formatAttribute} from '../text/attribute.js';
import {type Run} from './frame.js';

/** A row as text, in which each stretch with a look is written `{look:text}`. */
export function markedText(runs: readonly Run[]): string {
	const stretches: Array<{readonly look: string; text: string}> = [];
	for (const {text, attribute} of runs) {
		const [look, last] = [formatAttribute(attribute), stretches.at(-1)];
		if (last?.look === look) {
			last.text += text;
		} else {
			stretches.push({look, text});
		}
	}

	return stretches.map(({look, text}) => (look ? `{${look}:${text}}` : text)).join('').trimEnd();
}
