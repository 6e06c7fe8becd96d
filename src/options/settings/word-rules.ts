import {type StylingRules} from '../../layout/grid/styling.js';
import {type DisplayRules} from '../../text/display.js';
import {compileAnyOf, compileRegex} from '../../text/regex/compile.js';
import {type Regex} from '../../text/regex/engines.js';
import {labellerFor} from '../../words/fields/label.js';
import {defaultLimits} from '../../words/limits.js';
import {type NumberingRules} from '../../words/numbering.js';
import {type WordRules} from '../../words/rules.js';
import {parseSubstitution, type Substitution} from '../../words/substitution.js';
import {type Options} from '../options.js';
import {type NumberOptions} from '../topics/choosing.js';
import {type Locale} from './locale.js';

export const defaultSubstitute = '.';

export function displayRules({substitute, blankControls = false, literal = false}: Options, {utf8}: Locale): DisplayRules {
	return {utf8, substitute: substitute ?? defaultSubstitute, printsSubstitute: substitute !== undefined, blankControls, literal};
}

function numberingRules(numbers: NumberOptions, locale: Locale): NumberingRules {
	const {only = [], except = [], embedded = false, start = 1, digits, offset = 0, seek = false, skip = 0, head = 'keep', follow = true} = numbers;
	return {
		only: compileAnyOf(only, locale),
		except: compileAnyOf(except, locale),
		others: numbers.others ?? (only.length === 0 && !embedded),
		start,
		embedding: embedded && digits ? {digits, offset, seek, skip, head, follow} : undefined,
	};
}

function parseAll(sources: readonly string[] | undefined, locale: Locale): Substitution[] {
	return sources?.map(source => parseSubstitution(source, locale)) ?? [];
}

/** Substitutions for all words, if there are any, put the others out of use. */
function substitutionRules(options: Options, locale: Locale): WordRules['substitutions'] {
	const all = parseAll(options.substitutions, locale);
	const included = parseAll(options.includedSubstitutions, locale);
	const excluded = parseAll(options.excludedSubstitutions, locale);
	const visual = [...all, ...included].some(rule => rule.visual);
	return all.length > 0 ? {included: all, excluded: all, visual} : {included, excluded, visual};
}

function delimiters({layout, literal, read0, wordDelimiters = ' \t\n', lineDelimiters}: Options): Pick<WordRules, 'wordDelimiters' | 'lineDelimiters'> {
	if (literal) {
		return {wordDelimiters: read0 ? '\0' : '\n', lineDelimiters: ''};
	}

	return {
		wordDelimiters: wordDelimiters + (lineDelimiters ?? ''),
		lineDelimiters: layout === 'flow' || layout === 'list' ? '' : lineDelimiters ?? (layout === 'grid' ? '' : '\n'),
	};
}

export function wordRules(options: Options, styling: StylingRules, locale: Locale): WordRules {
	const optional = (pattern: string | undefined): Regex | undefined => (pattern ? compileRegex(pattern, locale) : undefined);
	const {ansi = false, verbatim = false, withNth, headerLines = 0} = options;
	return {
		...delimiters(options),
		quotes: !options.literal && options.quotes !== false,
		literal: options.literal ?? false,
		ansi,
		verbatim,
		headerLines,
		labeller: withNth === undefined ? undefined : labellerFor(withNth, options.delimiter, {ansi, verbatim}),
		limits: {...defaultLimits, ...options.literal && {wordLength: Infinity}, ...options.limits},
		display: displayRules(options, locale),
		zap: options.zap ?? '',
		inColumns: options.layout === 'columns',
		earlySubstitutions: parseAll(options.earlySubstitutions, locale),
		heading: optional(options.heading),
		firstInRow: optional(options.firstInRow),
		lastInRow: optional(options.lastInRow),
		levels: Object.entries(options.levels ?? {}).map(([level, pattern]) => ({level: Number(level), regex: compileRegex(pattern, locale)})),
		selection: {
			include: compileAnyOf(options.include ?? [], locale),
			exclude: compileAnyOf(options.exclude ?? [], locale),
			excludeFirst: options.excludeFirst ?? false,
			rows: styling.rows,
			columns: styling.columns,
		},
		numbering: options.numbers && numberingRules(options.numbers, locale),
		substitutions: substitutionRules(options, locale),
		blankFiller: options.showBlanks,
	};
}
