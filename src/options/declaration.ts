import {type Schema} from './schema.js';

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
