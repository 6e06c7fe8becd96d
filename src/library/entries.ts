// How an item is shown.
import {inspect} from 'node:util';
import {TsmenuError} from '../errors.js';
import {type Entry} from '../plugin/types.js';
import {type PromptOptions} from './select-options.js';

/** Whether `String` would make nothing useful of it. */
function isShapeless(value: unknown): boolean {
	return typeof value === 'object' && value !== null && !(Symbol.toPrimitive in value)
		&& (typeof value.toString !== 'function' || value.toString === Object.prototype.toString);
}

function asLine(value: unknown): string {
	const showsContents = Array.isArray(value) ? value.flat().some(part => isShapeless(part)) : isShapeless(value);
	return showsContents ? inspect(value, {compact: true, breakLength: Infinity, depth: 4}) : String(value);
}

/** A program without types may give a number. */
const headingFor = (group?: string | number | false | null): string | undefined => (group || group === 0 ? String(group) : undefined);

function labelOf<Item>(item: Item, index: number, {label: given}: PromptOptions<Item>): string | string[] {
	const label: unknown = given ? given(item, index) : item;
	if (given && label instanceof Promise) {
		throw new TsmenuError(`label gave a promise for item ${index}, and must give a string or an array of cells`);
	}

	return given && Array.isArray(label) ? label.map(cell => asLine(cell)) : asLine(label);
}

/** What an item is known by. */
export const textOf = <Item>(item: Item, index: number, options: PromptOptions<Item>): string => [labelOf(item, index, options)].flat().join(' ');

/** One entry, or where the layout has rows and no option says how to make them, a row of them. */
export function entriesOf<Item>(item: Item, index: number, options: PromptOptions<Item>, isInitial: boolean): Entry[] {
	const {layout, columns, firstInRow, lastInRow} = options;
	const label = labelOf(item, index, options);
	const text = typeof label === 'string' ? label : label.join(' ');
	const underHeading = headingFor(options.group?.(item, index));
	const [keywords, unavailable] = [options.keywords?.(item, index), options.unavailable?.(item, index)];
	const isUnavailable = Boolean(unavailable);
	const reason = typeof unavailable === 'string' && isUnavailable ? [`(${unavailable})`] : [];
	const hasRows = layout === 'lines' || layout === 'columns';
	if (hasRows && (columns ?? firstInRow ?? lastInRow) === undefined) {
		const cells = typeof label === 'string' ? label.trim().split(/\s+/) : label;
		return [...cells, ...reason].map((cell, column, {length}) => ({
			text: cell,
			keywords: column < cells.length ? undefined : '',
			endsRow: column === length - 1,
			underHeading,
			isUnavailable,
			isInitial: isInitial && column === 0,
		}));
	}

	return [{
		text,
		label: typeof label === 'string' ? reason.map(note => `${label} ${note}`)[0] : [...label, ...reason],
		keywords: keywords ?? (reason.length > 0 ? text : undefined),
		endsRow: hasRows && columns !== undefined && (index + 1) % columns === 0,
		underHeading,
		isUnavailable,
		isInitial,
	}];
}
