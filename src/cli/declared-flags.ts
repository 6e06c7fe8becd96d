// The two-dash flags, which follow from the options' declarations.
import {TsmenuError} from '../errors.js';
import {type Declaration} from '../options/declaration.js';
import {type CommandOptions} from '../options/options.js';

export type DeclaredFlag = {
	readonly names: string;
	readonly operands: string | undefined;
	readonly choices: readonly string[] | undefined;
	readonly summary: string;
	/** Gives what it changes in the options so far. Fails on a bad operand. */
	readonly set: (spelling: string, operand: string | undefined, options: Readonly<CommandOptions>) => CommandOptions;
};

function valueOf(declared: Declaration, spelling: string, operand: string | undefined, before: unknown): unknown {
	const {type, pattern, description, enum: choices, minimum = 0, maximum = Infinity} = declared.schema;
	if (declared.read) {
		return declared.read(operand ?? '', before);
	}

	if (operand === undefined) {
		const isOn = type === 'string' ? undefined : !spelling.startsWith('--no-');
		return type === 'integer' ? 1 : isOn;
	}

	if (type === 'integer' && !(/^\d+$/.test(operand) && Number(operand) >= minimum && Number(operand) <= maximum)) {
		throw new TsmenuError(`${spelling} takes a number from ${minimum}${maximum === Infinity ? '' : ` to ${maximum}`}, not '${operand}'`);
	}

	if (choices?.includes(operand) === false || (pattern !== undefined && !new RegExp(pattern, 'u').test(operand))) {
		throw new TsmenuError(`${spelling} takes ${description ?? choices?.join(' or ')}, not '${operand}'`);
	}

	return type === 'integer' ? Number(operand) : operand;
}

export function flagsOf(declarations: Readonly<Record<string, Declaration>>): DeclaredFlag[] {
	return Object.entries(declarations).flatMap(([key, declared]): DeclaredFlag[] => {
		const [, names, operands] = /^(-\S+(?: -\S+)*)(?: (.+))?$/.exec(declared.flag ?? '') ?? [];
		const set: DeclaredFlag['set'] = (spelling, operand, options) => ({
			...Object.fromEntries(declared.clears?.map(other => [other, undefined]) ?? []),
			[key]: valueOf(declared, spelling, operand, options[key as keyof CommandOptions]),
		});
		return names === undefined ? [] : [{names, operands, choices: declared.schema.enum, summary: declared.summary ?? '', set}];
	});
}
