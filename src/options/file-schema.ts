import {type Declaration, record, type Schema, text, texts} from './declaration.js';
import {declarations} from './options.js';

const plugins: Schema = {type: 'array', items: {type: ['string', 'array'], items: [text, {type: 'object'}], minItems: 1, maxItems: 2}};

const schemas = (schemaOf: (declared: Declaration) => Schema): Record<string, Schema> =>
	({...Object.fromEntries(Object.entries<Declaration>(declarations).map(([key, declared]) => [key, schemaOf(declared)])), plugins});

export const optionsSchema = record(schemas(({schema}) => schema));

const profileSchema = record({description: {...text, description: 'What the list of pickers says of it.'}, ...optionsSchema.properties});

export const fileSchema: Schema = {
	...record({
		$schema: text,
		$import: {type: ['string', 'array'], items: text, description: 'Files whose settings this one starts from.'},
		trust: {...texts, description: 'Folders whose own configuration may run code. It counts only in the user\'s file.'},
		profiles: {type: 'object', additionalProperties: profileSchema, description: 'Settings by name, for --profile. One with a source is a picker, for --pick.'},
		...schemas(({schema, isPersonal}) => (isPersonal ? schema : {description: 'Acts only inside a profile.', ...schema})),
	}),
	description: 'The configuration of tsmenu.',
};
