import {accentedForms} from '../fold.js';
import {type Scanner} from './scanner.js';
import {namedClasses, type Node, type Range} from './syntax.js';

/** One character, as itself or as `[.c.]` or `[=c=]`. */
function readCodePoint(scanner: Scanner): number {
	const named = scanner.match(/\[([.=])(.)\1\]/suy)?.[2];
	const isMisplaced = named === undefined && (scanner.sees('[.') || scanner.sees('[=') || scanner.sees('[:'));
	return isMisplaced ? scanner.fail('a [. [= or [: is not closed, or is out of place') : (named ?? scanner.take('a [ is not closed')).codePointAt(0)!;
}

/**
Reads a bracket expression, from after its `[`.

@param collates - Whether the locale sorts accented letters with their bare ones, as all but C do.
*/
export function readBracket(scanner: Scanner, collates: boolean): Node {
	const negated = scanner.skip('^');
	const ranges: Range[] = [];
	const categories: string[] = [];
	do {
		const name = scanner.match(/\[:(\w*):\]/y)?.[1];
		if (name !== undefined) {
			const named = namedClasses.get(name) ?? scanner.fail(`there is no class [:${name}:]`);
			ranges.push(...named.ranges);
			categories.push(...named.categories);
			continue;
		}

		const isEquivalence = scanner.sees('[=');
		const low = readCodePoint(scanner);
		const high = !scanner.sees('-]') && scanner.skip('-') ? readCodePoint(scanner) : low;
		if (high < low) {
			scanner.fail('a range is reversed');
		}

		ranges.push([low, high]);
		// The accented forms of a range's last letter sort after it.
		ranges.push(...(collates ? accentedForms(low, isEquivalence ? high : high - 1) : []).map((form): Range => [form, form]));
	} while (!scanner.skip(']'));

	return {kind: 'set', set: {ranges, categories}, negated};
}
