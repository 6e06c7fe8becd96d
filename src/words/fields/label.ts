import {plain} from '../../text/attribute.js';
import {toLinkSequence} from '../../text/link.js';
import {toSgr} from '../../text/sgr.js';
import {type Labeller} from '../header-lines.js';
import {ColorReader, type ColorRules} from '../read/colors.js';
import {trimmedLength} from './delimiter.js';
import {labelFormat} from './pick.js';

/** Starts each field with the colours and the link that are in force there, since the field that set them may be left out. */
function inOwnColors(fields: string[], rules: ColorRules): string[] {
	const colors = new ColorReader(rules);
	let hasMetLink = false;
	return fields.map(field => {
		hasMetLink ||= colors.inForce.link !== undefined;
		const link = hasMetLink ? toLinkSequence(colors.inForce.link) : '';
		const start = colors.inForce === plain ? '\u001B[m' : toSgr(colors.inForce);
		colors.take(field);
		return fields.length > 1 ? link + start + field : field;
	});
}

/** Shows each line as some of its fields. They are cut before the colours are taken out. */
export function labellerFor(withNth: string, delimiter: string | undefined, rules: ColorRules): Labeller {
	const format = labelFormat(withNth, delimiter);
	const dress = rules.ansi ? (fields: string[]) => inOwnColors(fields, rules) : undefined;
	return (source, position) => {
		const {text, colored} = new ColorReader(rules).take(format(source, position, dress));
		return {text: text.slice(0, trimmedLength(text)), colored};
	};
}
