import {formatAttribute} from '../text/attribute.js';
import {type Segment} from './frame.js';
import {joinAlike} from './text.js';

/** A row as text, in which each stretch with a look is written `{look:text}`. */
export function markedText(segments: readonly Segment[]): string {
	const marked = (look: string, text: string): string => (look ? `{${look}:${text}}` : text);
	return joinAlike(segments, (a, b) => formatAttribute(a) === formatAttribute(b))
		.map(({text, attribute}) => marked(formatAttribute(attribute), text))
		.join('')
		.trimEnd();
}
