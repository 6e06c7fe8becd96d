import {type CommandOptions} from '../options/options.js';
import {defaultDelays} from '../state/timing.js';
import {attributePattern} from '../text/attribute.js';
import {elements} from '../view/theme.js';
import {defaultLimits} from '../words/limits.js';
import {type Schema} from './schema.js';

const text: Schema = {type: 'string'};
const flag: Schema = {type: 'boolean'};
const texts: Schema = {type: 'array', items: text};
const look: Schema = {type: ['string', 'integer'], minimum: 0, maximum: 255, pattern: attributePattern, description: 'a look of the form fg/bg,toggles'};
const character: Schema = {type: 'string', pattern: '^[ -~]$', description: 'one ASCII character'};
const whole = (minimum: number, maximum?: number): Schema => ({type: 'integer', minimum, maximum});
const oneOf = (...choices: string[]): Schema => ({type: 'string', enum: choices});
const record = (properties: Record<string, Schema>, required?: string[]): Schema => ({type: 'object', properties, required, additionalProperties: false});
const each = (keys: readonly string[], schema: Schema): Schema => record(Object.fromEntries(keys.map(key => [key, schema])));

/** Looks, keys and searches, which may be set for every run. */
const personalKeys = {
	layout: oneOf('flow', 'grid', 'lines', 'columns', 'list'),
	columns: whole(1),
	wide: flag,
	gutter: {type: ['string', 'boolean']},
	height: whole(0),
	title: text,
	center: flag,
	scrollBars: flag,
	horizontalBar: oneOf('auto', 'always', 'never'),
	erase: flag,
	looks: each(elements, look),
	classicColors: flag,
	levels: each(['1', '2', '3', '4', '5', '6', '7', '8', '9'], text),
	preview: text,
	withShell: text,
	bind: {type: 'object', additionalProperties: text},
	search: text,
	incrementalSearch: flag,
	autoValidate: flag,
	visualBell: flag,
	mouse: flag,
	buttons: record({left: whole(1, 3), right: whole(1, 3)}, ['left', 'right']),
	delays: each(Object.keys(defaultDelays), whole(0)),
	limits: each(Object.keys(defaultLimits), whole(1, 2 ** 32 - 1)),
	plugins: {type: 'array', items: {type: ['string', 'array'], items: [text, {type: 'object'}], minItems: 1, maxItems: 2}},
} as const satisfies Partial<Record<keyof CommandOptions, Schema>>;

/** What changes how input is split or what is printed. It acts only from a profile, so that nobody's files break a script. */
export const scriptKeys: Readonly<Record<Exclude<keyof CommandOptions, keyof typeof personalKeys>, Schema>> = {
	literal: flag,
	read0: flag,
	ansi: flag,
	wordDelimiters: text,
	lineDelimiters: text,
	zap: text,
	quotes: flag,
	substitute: character,
	blankControls: flag,
	showBlanks: character,
	firstInRow: text,
	lastInRow: text,
	format: oneOf('csv', 'tsv', 'json', 'jsonl'),
	label: text,
	match: text,
	value: text,
	header: flag,
	headerRow: whole(1),
	cellSeparator: text,
	quoting: oneOf('csv', 'none'),
	records: text,
	include: texts,
	exclude: texts,
	excludeFirst: flag,
	rowRules: texts,
	columnRules: texts,
	alignRules: texts,
	rowsFirst: flag,
	earlySubstitutions: texts,
	substitutions: texts,
	includedSubstitutions: texts,
	excludedSubstitutions: texts,
	numbers: record({
		only: texts,
		except: texts,
		others: flag,
		start: whole(0, 2 ** 31),
		width: whole(1, 5),
		left: text,
		right: text,
		align: oneOf('left', 'right'),
		padExcluded: flag,
		printWith: text,
		embedded: flag,
		digits: whole(1, 5),
		offset: whole(0),
		seek: flag,
		skip: whole(0),
		head: oneOf('keep', 'cut', 'trim'),
		follow: flag,
	}),
	narrow: flag,
	query: text,
	disabled: flag,
	selectOne: flag,
	exitZero: flag,
	sync: flag,
	history: text,
	keys: text,
	start: text,
	timeout: record({seconds: whole(0, 99_999), action: oneOf('current', 'quit', 'word'), word: text, hidden: flag}, ['seconds', 'action']),
	multi: flag,
	tagged: text,
	pin: flag,
	autoTag: flag,
	tagsOnly: flag,
	separator: text,
	print0: flag,
	index: flag,
	json: flag,
	keepSpaces: flag,
	interruptText: text,
	cancelStatus: whole(0, 255),
	filter: text,
};

/** A look that is only a colour may be written as a number. */
export function looksAsText({looks = {}}: Pick<CommandOptions, 'looks'>): CommandOptions['looks'] {
	return Object.fromEntries(Object.entries(looks).flatMap(([element, given]) => (given === undefined ? [] : [[element, String(given)]])));
}

export const optionsSchema = record({...personalKeys, ...scriptKeys});

export const fileSchema: Schema = {
	...record({
		$schema: text,
		$import: {type: ['string', 'array'], items: text, description: 'Files whose settings this one starts from.'},
		trust: {...texts, description: 'Folders whose own configuration may run code. It counts only in the user\'s file.'},
		profiles: {type: 'object', additionalProperties: optionsSchema, description: 'Settings by name, for --profile.'},
		...personalKeys,
		...Object.fromEntries(Object.entries(scriptKeys).map(([key, schema]) => [key, {description: 'Acts only inside a profile.', ...schema}])),
	}),
	description: 'The configuration of tsmenu.',
};
