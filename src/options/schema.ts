// The part of JSON Schema that options need. The published schema is the very object that values are checked against.

export type Type = 'string' | 'integer' | 'boolean' | 'array' | 'object';

export type Schema = {
	readonly description?: string;
	readonly type?: Type | readonly Type[];
	readonly enum?: readonly string[];
	readonly pattern?: string;
	readonly minimum?: number;
	readonly maximum?: number;
	/** One schema for all items, or one for each place. */
	readonly items?: Schema | readonly Schema[];
	readonly minItems?: number;
	readonly maxItems?: number;
	readonly properties?: Readonly<Record<string, Schema>>;
	readonly required?: readonly string[];
	readonly additionalProperties?: Schema | false;
};

export const text: Schema = {type: 'string'};
export const boolean: Schema = {type: 'boolean'};
export const texts: Schema = {type: 'array', items: text};
export const whole = (minimum: number, maximum?: number): Schema => ({type: 'integer', minimum, maximum});
export const oneOf = (...choices: readonly string[]): Schema => ({type: 'string', enum: choices});
export const record = (properties: Record<string, Schema>, required?: string[]): Schema => ({type: 'object', properties, required, additionalProperties: false});
export const each = (keys: readonly string[], schema: Schema): Schema => record(Object.fromEntries(keys.map(key => [key, schema])));
