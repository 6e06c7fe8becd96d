import {type Attribute, plain} from '../../text/attribute.js';
import {toSgr} from '../../text/sgr.js';
import {type Labeller} from '../header-lines.js';
import {ColorReader, type ColorRules} from '../read/colors.js';
import {trimmedLength} from './delimiter.js';
import {labelFormat} from './pick.js';

/** Starts each field with the colours that are in force there, since the field that set them may be left out. */
function inOwnColors(fields: string[], rules: ColorRules): string[] {
	const colors = new ColorReader(rules);
	let last: Attribute = plain;
	return fields.map(field => {
		const dressed = (last === plain && colors.inForce === plain ? '' : toSgr(colors.inForce)) + field;
		last = colors.inForce === plain ? last : colors.inForce;
		colors.take(field);
		return dressed;
	});
}

/** Shows each line as some of its fields. They are cut before the colours are taken out. */
export function labellerFor(withNth: string, delimiter: string | undefined, rules: ColorRules): Labeller {
	const format = labelFormat(withNth, delimiter);
	return (source, position) => {
		const dress = rules.ansi && source.includes('\u001B') ? (fields: string[]) => inOwnColors(fields, rules) : undefined;
		const {text, colored} = new ColorReader(rules).take(format(source, position, dress));
		return {text: text.slice(0, trimmedLength(text)), colored};
	};
}
