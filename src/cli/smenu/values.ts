// The arguments that have a syntax of their own.
import {mostTextBytes} from '../../kernel/kernel.js';
import {type Buttons, type Timeout} from '../../options/topics/interaction.js';
import {type Element, type Looks} from '../../options/topics/looks.js';
import {type Limits} from '../../options/topics/reading.js';
import {parseAttribute} from '../../text/attribute.js';
import {limitLetters} from '../../words/limits.js';
import {type Application} from './flag.js';
import {UsageError} from './usage-error.js';

export function refuse({spelling, context}: Application, wanted: string, given: string): never {
	throw new UsageError('badValue', `${spelling} takes ${wanted}, not '${given}'`, context);
}

export function wholeNumber(text: string, least = 0, most = Infinity): number | undefined {
	return /^\s*\+?\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
}

/** The choice that a text is the beginning of. */
export function abbreviated<Choice extends string>(text: string, choices: readonly Choice[]): Choice | undefined {
	return text === '' ? undefined : choices.find(choice => choice.startsWith(text));
}

/** The first character, if it is printable ASCII. */
export function initial(text: string | undefined): string | undefined {
	return /^[ -~]/.exec(text ?? '')?.[0];
}

export const lookPrefixes: Readonly<Record<string, Element>> = {
	i: 'include',
	e: 'exclude',
	c: 'cursor',
	ct: 'cursorOnTag',
	t: 'tag',
	m: 'title',
	da: 'number',
	b: 'bar',
	s: 'shift',
	sf: 'searchField',
	st: 'searchText',
	sfe: 'searchErrorField',
	ste: 'searchErrorText',
	mf: 'matchField',
	mt: 'matchText',
	mfe: 'matchErrorField',
	mte: 'matchErrorText',
};

export function parseLooks(use: Application): Looks {
	const looks: Looks = {};
	for (const item of use.values) {
		const [, prefix = '', notation = ''] = /^([a-z]{1,3}):(.*)$/s.exec(item) ?? [];
		const element = lookPrefixes[prefix] ?? refuse(use, `ELEMENT:ATTR, the elements being ${Object.keys(lookPrefixes).join(' ')}`, item);
		if (element in looks) {
			refuse(use, 'each element once', item);
		}

		looks[element] = parseAttribute(notation) ? notation : refuse(use, 'attributes of the form fg/bg,toggles', item);
	}

	return looks;
}

export function parseLimits({values, spelling, warn}: Application): Partial<Limits> {
	const limits: Partial<Record<keyof Limits, number>> = {};
	for (const item of values) {
		const [, letter, digits = ''] = /^(.):(0x[\da-f]+|\d+)$/i.exec(item) ?? [];
		const name = (Object.keys(limitLetters) as Array<keyof Limits>).find(key => limitLetters[key] === letter);
		const limit = Number(digits.replace(/^0(?=\d)/, '0o'));
		if (name && limit > 0) {
			limits[name] = Math.min(limit, mostTextBytes);
		} else {
			warn(`${spelling} ignores '${item}', which is not w:N, l:N, c:N or b:N`);
		}
	}

	return limits;
}

export function parseTimeout(use: Application, hidden: boolean): Timeout {
	const {values} = use;
	const action = abbreviated(values[0]!, ['current', 'quit', 'word'] as const) ?? 'current';
	if (action === 'word' && values.length !== 3) {
		refuse(use, 'a word and a delay after \'word\'', values.slice(1).join(' '));
	}

	const seconds = /^\s*\+?(\d{1,5})/.exec(values.at(-1)!)?.[1] ?? refuse(use, 'a delay in seconds as its last argument', values.at(-1)!);
	return {action, seconds: Number(seconds), word: action === 'word' ? values[1] : undefined, hidden};
}

export function parseButtons(use: Application): Buttons {
	const [left, right, ...extra] = use.values.map(value => wholeNumber(value, 1, 3));
	return left && right && extra.length === 0 ? {left, right} : refuse(use, 'two buttons from 1 to 3', use.values.join(' '));
}
