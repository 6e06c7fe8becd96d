// How an option is declared.

export type Type = 'string' | 'integer' | 'boolean' | 'array' | 'object';

/** The part of JSON Schema that options need. The published schema is the very object that values are checked against. */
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

/** All that there is to say about an option. The parser, the help, the man page, the docs, the schema and the completions follow from it. */
export type Declaration<Value = unknown> = {
	readonly schema: Schema;
	readonly default?: Value;
	/** A look, a key or a search, which may be set for every run. Any other option acts only from a profile, so that nobody's files break a script. */
	readonly isPersonal?: true;
	/** Only a trusted file may set it. */
	readonly runsCode?: true;
	/** A later layer adds its keys to an earlier one's, rather than replacing them all. */
	readonly merges?: true;
	/** Its spellings and its operand on the command line: `--query TEXT`. One that starts with `--no-` turns it off. */
	readonly flag?: string;
	readonly summary?: string;
	/** The options whose earlier flags this one's undoes. */
	readonly clears?: readonly string[];
	/** Makes the value of the operand, where the schema does not say how. */
	read?(operand: string, before: Value | undefined): Value;
};

/** A declaration for each key of a type. */
export type Declarations<Topic> = {readonly [Key in keyof Topic]-?: Declaration<NonNullable<Topic[Key]>>};

/** The keys that have a default. */
export type Defaulted<Declared> = {[Key in keyof Declared]: Declared[Key] extends {default: unknown} ? Key : never}[keyof Declared];

export function defaultsOf(declarations: Readonly<Record<string, Declaration>>): Record<string, unknown> {
	return Object.fromEntries(Object.entries(declarations).filter(([, declared]) => 'default' in declared).map(([key, declared]) => [key, declared.default]));
}
