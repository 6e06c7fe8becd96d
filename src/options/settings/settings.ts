import {type LayoutRules} from '../../layout/grid/rules.js';
import {type Behaviour} from '../../menu/behaviour.js';
import {type OutputRules} from '../../menu/tags/picks.js';
import {type Hooks} from '../../plugin/hooks.js';
import {type Style} from '../../screen/style.js';
import {type RankRules} from '../../search/rules.js';
import {parseStart} from '../../search/start.js';
import {type DisplayRules} from '../../text/display.js';
import {compileRegex} from '../../text/regex/compile.js';
import {characters} from '../../text/utf8.js';
import {createTheme, type Palette} from '../../theme/looks.js';
import {symbolsFor} from '../../theme/symbols.js';
import {outputFormat, pickFields} from '../../words/fields/pick.js';
import {rangesOf} from '../../words/fields/ranges.js';
import {type WordRules} from '../../words/rules.js';
import {bindsReload} from '../bindings.js';
import {type Resolved} from '../resolve.js';
import {layoutRules, oneCell} from './layout-rules.js';
import {type Locale} from './locale.js';
import {rankRules} from './rank-rules.js';
import {displayRules, wordRules} from './word-rules.js';

/** What options are compiled into, sorted by the folder that reads them. */
export type Settings = {
	readonly words: WordRules;
	readonly ranking: RankRules;
	readonly behaviour: Behaviour;
	readonly style: Omit<Style, 'view' | 'hooks' | 'context'>;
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

function behaviour(options: Resolved, layout: LayoutRules, hooks: Hooks, locale: Locale): Behaviour {
	const {start, tagged, bind, openEmpty} = options;
	return {
		firstOptions: options,
		layout,
		start: parseStart(start, locale),
		tagged: tagged === undefined ? undefined : compileRegex(tagged, locale),
		opensEmpty: openEmpty ?? bindsReload(bind),
		identityOf: identifier(options, hooks),
		hasPreview: hooks.has('preview'),
		hasDescription: hooks.has('describe'),
		validates: hooks.has('validatePicks'),
	};
}

function style({layout, gutter = false, looks = {}, narrow}: Resolved, display: DisplayRules, palette: Palette): Settings['style'] {
	const symbols = symbolsFor(display.utf8);
	const hasCells = layout === 'grid' || layout === 'columns';
	const between = typeof gutter === 'string' ? gutter : (gutter ? symbols.verticalTrack : '');
	return {
		theme: createTheme(looks, palette, narrow),
		symbols,
		gutter: characters(hasCells ? between : '').map(character => oneCell(character, display, 'a gutter character')),
	};
}

function output(options: Resolved): OutputRules {
	const {pin = false, autoTag = false, tagsOnly = false, literal, print0 = false, keepSpaces, separator, numbers, acceptNth} = options;
	return {
		pins: pin,
		addsCursor: autoTag,
		fallsBackToCursor: !tagsOnly,
		spaces: literal ? 'keep' : (keepSpaces ? 'pad' : 'trim'),
		afterNumber: numbers?.printWith,
		format: acceptNth === undefined ? undefined : outputFormat(acceptNth, options.delimiter),
		separator: print0 ? '\0' : separator ?? (literal ? '\n' : ' '),
		endsLast: print0 || (literal && separator === undefined),
		form: options.json ? 'json' : (options.index ? 'index' : 'text'),
	};
}

/** Fails on a bad regex, selector or substitution, before any input is read. */
export function resolveSettings(options: Resolved, hooks: Hooks, locale: Locale, palette: Palette): Settings {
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
