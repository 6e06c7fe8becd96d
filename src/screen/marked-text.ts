import {formatAttribute} from '../text/attribute.js';
import {type Run} from './frame.js';
import {joinAlike} from './text.js';

/** A row as text, in which each stretch with a look is written `{look:text}`. */
export function markedText(runs: readonly Run[]): string {
	const marked = (look: string, text: string): string => (look ? `{${look}:${text}}` : text);
	return joinAlike(runs, (a, b) => formatAttribute(a) === formatAttribute(b))
		.map(({text, attribute}) => marked(formatAttribute(attribute), text))
		.join('')
		.trimEnd();
}
