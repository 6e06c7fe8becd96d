import {fail} from '../errors.js';
import {firstProblem} from '../options/check-schema.js';
import {optionsSchema} from '../options/file-schema.js';
import {looksAsText, type Options} from '../options/options.js';
import {isRecord} from '../plugin/results.js';
import {type PromptOptions} from './select-options.js';

const functions = ['label', 'keywords', 'describe', 'group', 'unavailable', 'initial', 'validate'] as const;
const patterns = ['heading', 'tagged', 'firstInRow', 'lastInRow', 'include', 'exclude', 'levels', 'numbers'] as const;

/** The schema knows regexes as strings only. */
function withSources(value: unknown): unknown {
	if (value instanceof RegExp) {
		return value.source;
	}

	if (Array.isArray(value)) {
		return value.map(each => withSources(each));
	}

	return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withSources(each)])) : value;
}

/** Checks the options, and gives those that are not about the items. A `RegExp` stays one, which the regex compiler allows for. */
export function plainOptions<Item>(given: PromptOptions<Item>): Options {
	const apart: readonly string[] = [...functions, 'headings', 'signal', 'plugins', ...typeof given.preview === 'function' ? ['preview'] : []];
	const options = Object.fromEntries(Object.entries(given).filter(([key]) => !apart.includes(key))) as Options;
	const notCallable = functions.find(key => given[key] && typeof given[key] !== 'function');
	const problem = notCallable
		? `'${notCallable}' must be a function`
		: firstProblem(optionsSchema, {...options, ...Object.fromEntries(patterns.map(key => [key, withSources(options[key])]))});
	return problem ? fail(`bad options: ${problem}`) : {...options, looks: looksAsText(options)};
}
