import {fail, TsmenuError} from '../../errors.js';
import {type LayoutRules, type NumberStyle} from '../../layout/grid/cells.js';
import {type StylingRules} from '../../layout/grid/styling.js';
import {type DisplayRules, harmless} from '../../text/display.js';
import {widthOf} from '../../text/width.js';
import {type CellRule, isAlignment, parseCellRule} from '../../words/cell-rule.js';
import {type Options} from '../options.js';
import {type NumberOptions} from '../topics/choosing.js';
import {type Locale} from './locale.js';

/** A character that the layout leaves exactly one column for. */
export function oneCell(character: string, display: DisplayRules, role: string): string {
	const shown = harmless(character, display);
	return widthOf(shown) === 1 ? shown : fail(`${role} must be one column wide, and '${character}' is not`);
}

function stylingRules({layout, rowRules, columnRules, alignRules, rowsFirst = false}: Options, locale: Locale): StylingRules {
	const parseAll = (sources: readonly string[] = []): CellRule[] => sources.map(source => parseCellRule(source, locale));
	const rows = parseAll(rowRules);
	const columns = parseAll(columnRules);
	const words = parseAll(alignRules);
	if (words.some(({items}) => items.some(item => !item.regex))) {
		throw new TsmenuError('single words are aligned by a /regex/, not by a number');
	}

	if (layout === 'lines' && rows.some(({effect}) => isAlignment(effect))) {
		throw new TsmenuError('rows can be aligned only in column mode (-c)');
	}

	if (layout === 'columns') {
		return {rows, columns, words, rowsFirst};
	}

	return {rows: layout === 'lines' ? rows.filter(({effect}) => effect !== 'attribute') : [], columns: [], words: [], rowsFirst};
}

function numberStyle(numbers: NumberOptions, isFlow: boolean, display: DisplayRules): NumberStyle {
	const {left = ' ', right = ')', align = 'right', start = 1, width, embedded, digits, padExcluded = true} = numbers;
	return {
		left: oneCell(left, display, 'the sign before a number'),
		right: oneCell(right, display, 'the sign after a number'),
		align,
		width: embedded && digits ? Math.max(digits, width ?? 0) : width,
		start,
		padsExcluded: padExcluded || !isFlow,
	};
}

export function layoutRules(options: Options, display: DisplayRules, locale: Locale): LayoutRules {
	const {layout: name = 'flow', wide = false, center = false} = options;
	return {
		name,
		columns: name === 'grid' ? options.columns : undefined,
		wide,
		center,
		cutsLast: options.narrow ?? false,
		numbers: options.numbers && numberStyle(options.numbers, name === 'flow', display),
		styling: stylingRules(options, locale),
	};
}
