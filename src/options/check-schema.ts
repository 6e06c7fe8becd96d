import {isRecord} from '../plugin/results.js';
import {suggestion} from '../text/nearest.js';
import {type Schema, type Type} from './declaration.js';

const types: Readonly<Record<Type, readonly [name: string, fits: (value: unknown) => boolean]>> = {
	string: ['a string', value => typeof value === 'string'],
	integer: ['a whole number', Number.isInteger],
	boolean: ['true or false', value => typeof value === 'boolean'],
	array: ['a list', Array.isArray],
	object: ['an object', isRecord],
};

function problemsOfScalar({enum: choices, pattern, description, minimum = -Infinity, maximum = Infinity}: Schema, value: unknown): string[] {
	const range = maximum === Infinity ? `at least ${minimum}` : `from ${minimum} to ${maximum}`;
	return [
		choices && !choices.includes(value as string) && `must be one of ${choices.join(', ')}`,
		typeof value === 'string' && pattern !== undefined && !new RegExp(pattern, 'u').test(value) && `must be ${description ?? pattern}, not '${value}'`,
		typeof value === 'number' && (value < minimum || value > maximum) && `must be ${range}`,
	].filter(problem => typeof problem === 'string');
}

function * problemsOfArray({items, minItems = 0, maxItems = Infinity}: Schema, value: readonly unknown[], path: string): Generator<string> {
	if (value.length < minItems || value.length > maxItems) {
		yield `'${path}' must have ${minItems} to ${maxItems} items`;
	}

	for (const [index, item] of value.entries()) {
		yield * problemsOf((Array.isArray(items) ? (items as Schema[])[index] : items as Schema | undefined) ?? {}, item, `${path}[${index}]`);
	}
}

function * problemsOfObject({properties = {}, required = [], additionalProperties}: Schema, value: Record<string, unknown>, path: string): Generator<string> {
	const inside = (key: string): string => (path === '' ? key : `${path}.${key}`);
	for (const [key, item] of Object.entries(value)) {
		const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
		if (schema === false) {
			yield `unknown key '${inside(key)}'${suggestion(key, Object.keys(properties))}`;
		} else if (schema && item !== undefined) {
			yield * problemsOf(schema, item, inside(key));
		}
	}

	yield * required.filter(key => value[key] === undefined).map(key => `'${inside(key)}' is missing`);
}

/** YAML makes something else of much that is meant as text. */
function quotingHint(value: unknown): string {
	if (value === null) {
		return ', and is empty; in YAML a # starts a comment, so put such a value in quotes, as in \'#ff5555\'';
	}

	return typeof value !== 'object' || value instanceof Date ? '; put it in quotes' : '';
}

function * problemsOf(schema: Schema, value: unknown, path: string): Generator<string> {
	const subject = path === '' ? 'the whole' : `'${path}'`;
	const allowed = [schema.type ?? []].flat().map(type => types[type]);
	if (allowed.length > 0 && !allowed.some(([, fits]) => fits(value))) {
		yield `${subject} must be ${allowed.map(([name]) => name).join(' or ')}${allowed.includes(types.string) ? quotingHint(value) : ''}`;
	} else if (Array.isArray(value)) {
		yield * problemsOfArray(schema, value, path);
	} else if (isRecord(value)) {
		yield * problemsOfObject(schema, value, path);
	} else {
		yield * problemsOfScalar(schema, value).map(problem => `${subject} ${problem}`);
	}
}

/** The first thing that is wrong with a value, naming its key. */
export function firstProblem(schema: Schema, value: unknown): string | undefined {
	const [problem] = problemsOf(schema, value, '');
	return problem;
}
