import {TsmenuError} from '../errors.js';
import {compileRegex, type Found, type Regex, type RegexFlags} from '../text/regex/compile.js';
import {indexAfter} from '../text/utf8.js';

/** A rule in the manner of sed: `/regex/replacement/flags`. */
export type Substitution = {
	readonly source: string;
	readonly regex: Regex;
	readonly replacement: string;
	readonly global: boolean;
	/** Whether a match keeps the later rules from the word. */
	readonly stops: boolean;
	/** Whether the change is only for show. */
	readonly visual: boolean;
};

/** Rules that each multiply a word would soon fill the memory. A word may grow this many times, and by this many characters more. */
const mostGrowth = {times: 16, characters: 1024 * 1024};

function refuse(source: string, reason: string): never {
	throw new TsmenuError(`invalid substitution '${source}': ${reason}`);
}

export function parseSubstitution(source: string, regexFlags: RegexFlags): Substitution {
	const [, pattern, replacement, flags, ...extra] = /^[!-~]/.test(source) ? source.split(source.charAt(0)) : [];
	if (!pattern || replacement === undefined || flags === undefined || extra.length > 0) {
		refuse(source, 'the form is /regex/replacement/flags');
	}

	if (!/^[gisv]*$/.test(flags)) {
		refuse(source, 'the flags are g, i, s and v');
	}

	return {
		source,
		regex: compileRegex(pattern, {...regexFlags, ignoreCase: flags.includes('i')}),
		replacement,
		global: flags.includes('g'),
		stops: flags.includes('s'),
		visual: flags.includes('v'),
	};
}

function expand({source, replacement}: Substitution, {groups}: Found): string {
	return replacement.replaceAll(/&|\\(.?)/gsu, (_, escaped: string | undefined = '0') => {
		const value = /\d/.test(escaped) ? groups[Number(escaped)] : escaped || undefined;
		return value ?? refuse(source, escaped ? `the regex has no group ${escaped}` : 'the replacement ends with a backslash');
	});
}

/** Returns nothing if the rule does not match. */
function apply(rule: Substitution, text: string, longest: number): string | undefined {
	let found = rule.regex.find(text, 0);
	if (!found) {
		return undefined;
	}

	let result = '';
	let copied = 0;
	while (found) {
		result += text.slice(copied, found.start) + expand(rule, found);
		if (result.length > longest) {
			throw new TsmenuError(`the substitution '${rule.source}' makes a word longer than ${longest} characters`);
		}

		copied = found.end;
		const from: number = found.end > found.start ? found.end : indexAfter(text, found.end);
		found = rule.global && from < text.length ? rule.regex.find(text, from) : undefined;
	}

	return result + text.slice(copied);
}

export function substitute(rules: readonly Substitution[], text: string): string {
	let result = text;
	for (const rule of rules) {
		const changed = result === '' ? undefined : apply(rule, result, (text.length * mostGrowth.times) + mostGrowth.characters);
		result = changed ?? result;
		if (changed !== undefined && rule.stops) {
			break;
		}
	}

	return result;
}
