import {statSync} from 'node:fs';
import {fail, isTsmenuError, TsmenuError} from '../../errors.js';
import {suggestion} from '../../text/nearest.js';
import {defaultOptionTexts, splitWords} from './default-options.js';
import {type Call, findFlag, type Flag, flags, synonyms} from './flags.js';

const isFolder = (word: string | undefined): boolean => word !== undefined && (statSync(word, {throwIfNoEntry: false})?.isDirectory() ?? false);

/** Takes a flag's operands from the words. An optional one is the next word only if that looks like one. */
function takeOperands({operands}: Flag, name: string, words: string[]): Array<string | undefined> {
	if (operands?.startsWith('[')) {
		return [(/NUMBER|ROWS/.test(operands) ? /^\d/ : /^(?![-+])/).test(words[0] ?? '-') ? words.shift() : undefined];
	}

	const count = operands?.endsWith('...') ? [...words, undefined].findIndex(word => !isFolder(word)) : Math.min(1, words.length);
	if (operands !== undefined && count === 0) {
		throw new TsmenuError(`${name} needs ${operands}`);
	}

	return operands === undefined ? [undefined] : words.splice(0, count);
}

function parseWords(given: readonly string[], before: Call): Call {
	const words = [...given];
	let call = before;
	for (let word = words.shift(); word !== undefined; word = words.shift()) {
		const [, long, value, short, attached] = /^(--[^=]+)=(.*)$|^(-[qfdnms])(.+)$/s.exec(word) ?? [];
		const typed = long ?? short ?? word;
		const name = Object.hasOwn(synonyms, typed) ? synonyms[typed]! : typed;
		const flag = findFlag(name) ?? fail(`unknown option: ${word}${word.startsWith('--') ? suggestion(typed, [...flags.keys()]) : ''}`);
		const glued = short === '-s' ? '' : value ?? attached;

		if (glued !== undefined && flag.operands === undefined) {
			throw new TsmenuError(`${typed} takes no value, and '${word}' gives it one`);
		}

		// Each use of a flag with several operands starts its list anew.
		const start = flag.operands?.endsWith('...') ? {...call, walkerRoot: undefined} : call;
		const operands = glued === undefined ? takeOperands(flag, typed, words) : [glued];
		call = operands.reduce((sofar, operand) => ({...sofar, ...flag.set(name, operand, sofar)}), start);
	}

	return call;
}

/** Each source is read alone, so that no value comes from the next. */
export function parseCall(words: readonly string[], variables: NodeJS.ProcessEnv): Call {
	return parseWords(words, defaultOptionTexts(variables).reduce<Call>((call, [name, text]) => {
		try {
			return parseWords(splitWords(text), call);
		} catch (error) {
			throw isTsmenuError(error) ? new TsmenuError(`${name}: ${error.message}`) : error;
		}
	}, {}));
}
