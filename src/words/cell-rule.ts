import {fail} from '../errors.js';
import {parseAttribute} from '../text/attribute.js';
import {compileRegex, type RegexFlags} from '../text/regex/compile.js';
import {type Regex} from '../text/regex/engines.js';

export type Alignment = 'left' | 'right' | 'center';
export type Effect = 'include' | 'exclude' | 'attribute' | Alignment;

/** Rows or columns, named by their numbers from 0 or by a regex that one of their words matches. */
export type RuleItem = {
	readonly range?: readonly [first: number, last: number];
	readonly regex?: Regex;
	readonly attribute?: string;
};

/** One argument of `-R`, `-C` or `-al`, such as `e1,3-5,/total/`. An alignment without items is the default one. */
export type CellRule = {readonly effect: Effect; readonly items: readonly RuleItem[]};

// `s` and `d`, select and deselect, are smenu's older names for `i` and `e`.
const effects: Readonly<Record<string, Effect>> = {
	i: 'include', s: 'include', e: 'exclude', d: 'exclude', a: 'attribute', l: 'left', r: 'right', c: 'center',
};

export function isAlignment(effect: Effect): effect is Alignment {
	return effect === 'left' || effect === 'right' || effect === 'center';
}

export function inRange({range}: RuleItem, position: number): boolean {
	return range !== undefined && position >= range[0] && position <= range[1];
}

export function parseCellRule(source: string, flags: RegexFlags): CellRule {
	const refuse = (reason: string): never => fail(`invalid selector '${source}': ${reason}`);

	const parseTarget = (target: string): RuleItem => {
		const [, low, dash, high] = /^(?=-?\d)(\d*)(-?)(\d*)$/.exec(target) ?? [];
		if (low !== undefined) {
			const ends = [Number(low || 1), dash ? Number(high || Infinity) : Number(low)];
			return ends.includes(0) ? refuse('rows and columns count from 1') : {range: [Math.min(...ends) - 1, Math.max(...ends) - 1]};
		}

		const pattern = /^([!-/:-~])(.+)\1$/s.exec(target)?.[2] ?? refuse(`'${target}' is not a number, a range or a /regex/`);
		return {regex: compileRegex(pattern, flags)};
	};

	const parseWithAttribute = (item: string): RuleItem => {
		const [, target = '', attribute = ''] = /^(.*):(.*)$/s.exec(item) ?? [];
		return parseAttribute(attribute) ? {...parseTarget(target), attribute} : refuse(`'${item}' does not end with :fg/bg+toggles`);
	};

	const named = effects[source.charAt(0).toLowerCase()];
	const effect = named ?? 'include';
	const list = named ? source.slice(1) : source;
	if (list === '') {
		return isAlignment(effect) ? {effect, items: []} : refuse('it names no row or column');
	}

	const items = list.split(/(?<!\\),/).map(item => item.replaceAll('\\,', ','));
	return {effect, items: items.map(effect === 'attribute' ? parseWithAttribute : parseTarget)};
}
