import {TsmenuError} from '../../errors.js';
import {type LayoutRules} from '../../layout/grid/cells.js';
import {type Behaviour} from '../../menu/behaviour.js';
import {type OutputRules} from '../../menu/tags/picks.js';
import {type Hooks} from '../../plugin/hooks.js';
import {type Style} from '../../screen/frame.js';
import {partsFor, type RankRules} from '../../search/rules.js';
import {parseStart} from '../../search/start.js';
import {type DisplayRules} from '../../text/display.js';
import {compileRegex} from '../../text/regex/compile.js';
import {characters} from '../../text/utf8.js';
import {Colors, type Palette} from '../../theme/colors.js';
import {type MenuOptions, rulesOf} from '../../theme/rules.js';
import {outputFormat, pickFields} from '../../words/fields/pick.js';
import {rangesOf} from '../../words/fields/ranges.js';
import {type WordRules} from '../../words/rules.js';
import {bindsReload} from '../bindings.js';
import {type Resolved} from '../options.js';
import {type SchemeName, type Tiebreak, tiebreakNames} from '../topics/matching.js';
import {layoutRules, oneCell} from './layout-rules.js';
import {type Locale} from './locale.js';
import {displayRules, wordRules} from './word-rules.js';

const tiebreaksByScheme: Readonly<Record<SchemeName, readonly Tiebreak[]>> = {
	default: ['case', 'filename', 'length'],
	path: ['pathname', 'length'],
	history: ['index'],
};

function problemWith(names: readonly Tiebreak[]): string | undefined {
	const weighed = names.filter(name => !['case', 'filename', 'index'].includes(name));
	return [
		names.some(name => !tiebreakNames.includes(name)) && `the names are ${tiebreakNames.join(', ')}`,
		new Set(names).size < names.length && 'each name may come only once',
		names.slice(0, -1).includes('index') && 'index settles every tie, so it must be the last',
		// More would not fit in the one number that holds a match's keys.
		weighed.length > 3 && 'it can have three of length, chunk, pathname, begin and end',
	].find(problem => problem !== false);
}

function rankRules(options: Resolved): RankRules {
	const {scheme, tiebreak = tiebreaksByScheme[scheme], accents, exact, extended, algo, nth, delimiter, sort, tac, tail = Infinity} = options;
	const problem = problemWith(tiebreak);
	if (problem) {
		throw new TsmenuError(`invalid tiebreak '${tiebreak.join(',')}': ${problem}`);
	}

	const matching = {scheme, tiebreak, case: options.case, accents, exact, extended, algo};
	const rules = {...matching, nth, delimiter, sort, tac, tail, excluded: new Set<number>(), raw: options.raw ?? false};
	// Bad fields are refused before any input is read.
	partsFor(rules);
	return rules;
}

/** What options are compiled into, sorted by the folder that reads them. */
export type Settings = {
	readonly words: WordRules;
	readonly ranking: RankRules;
	readonly behaviour: Behaviour;
	readonly style: Omit<Style, 'hooks' | 'context'>;
	readonly output: OutputRules;
};

/** A word is known by `idNth`, else by `value`, else by its text. */
function identifier({idNth, delimiter, value}: Resolved, hooks: Hooks): Behaviour['identityOf'] {
	if (idNth !== undefined) {
		rangesOf(idNth);
		return ({text}) => pickFields(text, idNth, {delimiter}) ?? text;
	}

	return value === undefined ? ({text}) => text : word => hooks.field(word, value) || word.text;
}

function behaviour(options: MenuOptions, layout: LayoutRules, hooks: Hooks, locale: Locale): Behaviour {
	const {start, tagged, bind, openEmpty} = options;
	return {
		firstOptions: options,
		layout,
		start: parseStart(start, locale),
		tagged: tagged === undefined ? undefined : compileRegex(tagged, locale),
		opensEmpty: openEmpty ?? (!options.list || bindsReload(bind)),
		identityOf: identifier(options, hooks),
		hasPreview: hooks.has('preview'),
		hasDescription: hooks.has('describe'),
		validates: hooks.has('validatePicks'),
	};
}

function style(options: MenuOptions, display: DisplayRules, palette: Palette): Settings['style'] {
	const {layout, gutter = false} = options;
	const between = gutter === true ? rulesOf({options}).symbols.verticalTrack : gutter || '';
	const hasCells = layout === 'grid' || layout === 'columns';
	return {
		colors: new Colors(options, palette),
		gutter: characters(hasCells ? between : '').map(character => oneCell(character, display, 'a gutter character')),
	};
}

function spacesOf({literal, keepSpaces}: Resolved): OutputRules['spaces'] {
	if (literal) {
		return 'keep';
	}

	return keepSpaces ? 'pad' : 'trim';
}

function output(options: Resolved): OutputRules {
	const {pin = false, autoTag = false, tagsOnly = false, literal, print0 = false, json, index, separator, numbers, acceptNth} = options;
	return {
		pins: pin,
		addsCursor: autoTag,
		fallsBackToCursor: !tagsOnly,
		spaces: spacesOf(options),
		afterNumber: numbers?.printWith,
		format: acceptNth === undefined ? undefined : outputFormat(acceptNth, options.delimiter),
		separator: print0 ? '\0' : separator ?? (literal ? '\n' : ' '),
		endsLast: print0 || (literal && separator === undefined),
		form: (json && 'json') || (index && 'index') || 'text',
	};
}

/** Fails on a bad regex, selector or substitution, before any input is read. */
export function resolveSettings(options: MenuOptions, hooks: Hooks, locale: Locale, palette: Palette): Settings {
	const display = displayRules(options, locale);
	const layout = layoutRules(options, display, locale);
	return {
		words: wordRules(options, layout.styling, locale),
		ranking: rankRules(options),
		behaviour: behaviour(options, layout, hooks, locale),
		style: style(options, display, palette),
		output: output(options),
	};
}
