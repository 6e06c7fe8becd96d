// What each placeholder stands for.
import {type Context, parsePlaceholder, pickFields, type Placeholder, type Word} from 'tsmenu';
import {lastActionOf} from './variables.js';

export type FieldRules = {
	delimiter?: string;
	/** The field that stands for a whole word. */
	wordField?: string;
};

export type Meaning = {
	readonly values: readonly string[];
	/** Whether it is for a word, and there is none. */
	readonly lacksWord?: boolean;
	/** Whether it is for the query, or for something else that is no word. */
	readonly isOfMenu?: boolean;
	readonly isSeveral?: boolean;
	/** Whether its values need no quotes, or are asked for without. */
	readonly isBare?: boolean;
	/** Absent where it names a field, even one that is called `f` or `s`. */
	readonly extract?: Placeholder['extract'];
};

/** The names that are no word's fields. */
const ofMenu = new Map<string | undefined, (context: Context) => Meaning>([
	['fzf:query', ({query}) => ({values: [query]})],
	['fzf:prompt', ({menu}) => ({values: [menu?.status().options.prompt as string | undefined ?? '> ']})],
	['fzf:action', ({menu}) => ({values: [menu ? lastActionOf(menu.status()) : 'start'], isBare: true})],
]);

const noWord: Word = {index: 0, text: ''};

const isOfWords = ({subject, name}: Placeholder): boolean => subject !== 'query' && !ofMenu.has(name);

/** Whether a command has no placeholder for a word. Any name may turn out to be a field's. */
export function ignoresWords(command: string): boolean {
	const placeholders = Array.from(command.matchAll(/\{([^{}]*)\}/g), ([, inside = '']) => parsePlaceholder(inside));
	return !command.includes('FZF_CURRENT_ITEM') && !placeholders.some(placeholder => placeholder && isOfWords(placeholder));
}

function fieldNamed({name}: Placeholder, context: Context, {delimiter}: FieldRules): string | undefined {
	const isCutByDelimiter = delimiter !== undefined && /^-?\d+$/.test(name ?? '');
	if (name === undefined || name === 'n' || isCutByDelimiter) {
		return undefined;
	}

	return context.field(context.current ?? noWord, name) === undefined ? undefined : name;
}

function extracted(word: Word, extract: NonNullable<Placeholder['extract']>, context: Context, rules: FieldRules): string | undefined {
	if (extract.isPosition) {
		return String(word.index);
	}

	if (extract.ranges !== '') {
		return pickFields(word.text, extract.ranges, {delimiter: rules.delimiter, trim: !extract.keepsBlanks});
	}

	return rules.wordField === undefined ? word.text : context.field(word, rules.wordField) ?? word.text;
}

function wordsFor({subject}: Placeholder, context: Context): {words: readonly Word[]; isSeveral: boolean} {
	if (subject === 'matches') {
		return {words: context.menu?.matches() ?? [], isSeveral: true};
	}

	// A preview that looks at the tags is made again when they change.
	if (subject === 'tagged' && context.tagged.length > 0) {
		return {words: context.tagged, isSeveral: true};
	}

	return {words: context.current ? [context.current] : [], isSeveral: false};
}

function meaningForWords(placeholder: Placeholder, context: Context, rules: FieldRules): Meaning | undefined {
	const field = fieldNamed(placeholder, context, rules);
	if (field !== undefined) {
		const {words, isSeveral} = wordsFor(placeholder, context);
		return {values: words.map(word => context.field(word, field) ?? ''), lacksWord: words.length === 0, isSeveral};
	}

	const {subject, extract} = placeholder;
	if (!extract || extracted(noWord, extract, context, rules) === undefined) {
		return undefined;
	}

	const {words, isSeveral} = wordsFor(placeholder, context);
	return {
		values: words.map(word => extracted(word, extract, context, rules) ?? ''),
		// A file of all the matches is what it should be even if there are none.
		lacksWord: words.length === 0 && !(subject === 'matches' && extract.isFile),
		isSeveral,
		isBare: extract.isRaw || extract.isPosition,
		extract,
	};
}

/** Nothing if it names no field. */
export function meaningOf(placeholder: Placeholder, context: Context, rules: FieldRules = {}): Meaning | undefined {
	const {subject, name, extract} = placeholder;
	if (subject === 'query' && extract) {
		const value = extracted({index: 0, text: context.query}, extract, context, {});
		return value === undefined ? undefined : {values: [value], isOfMenu: true};
	}

	const known = ofMenu.get(name)?.(context);
	return known ? {...known, isOfMenu: true} : meaningForWords(placeholder, context, rules);
}
