// The query, the headers, the list and the footer: their order, and which border encloses which.
import {type Border, type Box, type Edge, type Label, sum} from '../../layout/boxes.js';
import {remembering} from '../../text/remember.js';
import {borderOf, hasEdge, rowsOf, type Shape} from '../../theme/notation.js';
import {rulesOf} from '../../theme/rules.js';
import {type State} from '../state.js';
import {headerRows, linesOf, mayNeedBar, noteRows} from './rows.js';

type Name = 'input' | 'header' | 'headerLines' | 'words' | 'horizontalBar' | 'notes' | 'footer';

export type Section = {
	readonly parts: readonly [Name, ...Name[]];
	readonly rows: readonly number[];
	readonly shape: Shape | undefined;
	readonly label: Label | undefined;
};

function orderOf({options: {panelLayout, headerFirst}}: State, hasHeader: boolean): Name[] {
	const isFirst = (name: Name): boolean => headerFirst === true && name === (hasHeader || panelLayout === 'reverse-list' ? 'header' : 'headerLines');
	const headers: Name[] = panelLayout === 'reverse-list' ? ['header'] : ['headerLines', 'header'];
	const fromList: Name[] = [...headers.filter(name => !isFirst(name)), 'input', ...headers.filter(name => isFirst(name))];
	const overList: Name[] = panelLayout === 'reverse-list' ? ['headerLines'] : [];
	return panelLayout === 'reverse'
		? [...fromList.toReversed(), 'words', 'horizontalBar', 'notes', 'footer']
		: ['footer', 'notes', ...overList, 'words', 'horizontalBar', ...fromList];
}

/** From the top. The input's header lines share the header's box where they are next to it, and have no border of their own. */
export const sectionsOf = remembering((state: State): Section[] => {
	const {shapes, labels, inputRows, options} = rulesOf(state);
	const rows = {
		...headerRows(state),
		input: inputRows,
		words: Infinity,
		horizontalBar: Number(state.screen.hasBarRow && mayNeedBar(state)),
		notes: noteRows(state),
		footer: linesOf(options.footer).length,
	};
	const isAlone = rows.header === 0 && shapes.headerLines === undefined;
	const looks: Partial<Record<Name, readonly [Shape | undefined, Label | undefined]>> = {
		input: [shapes.input, labels.input],
		header: [shapes.header, labels.header],
		headerLines: isAlone ? [shapes.header, labels.header] : [shapes.headerLines, rows.header === 0 ? labels.header : undefined],
		footer: [shapes.footer, labels.footer],
	};
	const sections: Section[] = [];
	for (const name of orderOf(state, rows.header > 0).filter(each => rows[each] > 0)) {
		const last = sections.at(-1);
		const joins = shapes.headerLines === undefined && name.startsWith('header') && last?.parts[0].startsWith('header') === true;
		const [shape, label] = looks[joins ? 'header' : name] ?? [];
		const shared = joins ? sections.pop() : undefined;
		sections.push({parts: shared ? [...shared.parts, name] : [name], rows: [...shared?.rows ?? [], rows[name]], shape, label});
	}

	return sections;
}, new WeakMap());

export const listBorderOf = (state: State): Border | undefined => borderOf(rulesOf(state).shapes.list, undefined, rulesOf(state).labels.list);

/** The rows of a section with its border, which is as tall on either side of the list. */
export const heightOf = ({rows, shape}: Section): number => sum(rows) + rowsOf(borderOf(shape, 'top'));

const isBordered = ({shape}: Section): boolean => shape !== undefined && shape !== 'none';

/** Whether the query and the headers have boxes of their own, rather than lying in the list's. */
export function standApart(state: State, sections: readonly Section[]): boolean {
	const {options: {headerFirst, panelLayout}, shapes} = rulesOf(state);
	const {header, headerLines} = headerRows(state);
	return sections.some(section => section.parts[0] !== 'footer' && isBordered(section))
		|| (headerFirst === true && header + headerLines > 0)
		|| (headerLines > 0 && (panelLayout === 'reverse-list' || shapes.headerLines !== undefined));
}

const ranks: Readonly<Record<Name, number>> = {input: 1, header: 3, headerLines: 4, horizontalBar: 5, footer: 6, notes: 7, words: 8};

/** The blank inside a right border belongs to the content, whose scroll bar or last column it is. */
export const takingBlank = (border: Border | undefined): Box['padding'] => ({right: hasEdge(border, 'right') ? -1 : 0});

/** `inline` is inside the list's border, behind a line of its own. */
type Place = 'inside' | 'inline' | 'outside';

function boxOf(section: Section, facing: Edge, listBorder: Border | undefined, place: Place): Box[] {
	const {parts, rows, shape, label} = section;
	const [name] = parts;
	const border = place === 'outside' ? borderOf(shape, facing, label) : undefined;
	const indent = name === 'input' && place === 'outside' && hasEdge(listBorder, 'left') && !hasEdge(border, 'left') ? 2 : 0;
	const rank = Math.min(...parts.map(part => ranks[part]));
	const kind = name === 'headerLines' ? 'header' : name;
	// A bare header ends where the list's text does.
	const margin = {right: Number(kind === 'header' && place === 'outside' && !border && hasEdge(listBorder, 'right'))};
	const box: Box = {
		part: `${kind}${place === 'inline' ? 'Inline' : ''}Box`, size: sum(rows) + rowsOf(border), rank,
		margin, border, padding: {...takingBlank(border), left: indent},
		children: parts.map((part, at) => ({part, size: rows[at], rank: ranks[part]})),
	};
	const divider: Box = {
		part: `${kind}Divider`, size: 1, rank, label,
		margin: {...takingBlank(listBorder), left: hasEdge(listBorder, 'left') ? -2 : 0},
	};
	if (place !== 'inline') {
		return [box];
	}

	return facing === 'top' ? [divider, box] : [box, divider];
}

/** The boxes that others make: that of the words, a preview that is `next` to the query, and one that goes `under` the notes. */
export type Guests = {readonly words: Box; readonly next?: Box | undefined; readonly under?: Box | undefined};

export function sectionBoxes(state: State, {words, next, under}: Guests): Box[] {
	const sections = sectionsOf(state);
	const border = listBorderOf(state);
	const {inputRows, options} = rulesOf(state);
	const listAt = sections.findIndex(({parts}) => parts[0] === 'words');
	const isApart = standApart(state, sections);
	const placeOf = ({parts: [name], shape}: Section): Place => {
		if (shape === 'inline' && rowsOf(border) === 2) {
			return 'inline';
		}

		const staysIn = name === 'words' || name === 'notes' || name === 'horizontalBar';
		return name === 'footer' || (!staysIn && (isApart || (name === 'input' && next))) ? 'outside' : 'inside';
	};

	const boxes: Record<'above' | 'inside' | 'below', Box[]> = {above: [], inside: [], below: []};
	for (const [at, section] of sections.entries()) {
		const place = placeOf(section);
		const side = at < listAt ? 'above' : 'below';
		const own = at === listAt ? [words] : boxOf(section, side === 'above' ? 'bottom' : 'top', border, place);
		const beside = section.parts[0] === 'input' && next ? [next] : [];
		boxes[place === 'outside' ? side : 'inside'].push(...side === 'above' ? [...own, ...beside] : [...beside, ...own]);
	}

	const reserve = isApart || next ? 0 : inputRows;
	const list: Box = {part: 'listBox', reserve, border, padding: takingBlank(border), children: [...boxes.inside, under]};
	const withoutQuery = next && inputRows === 0 ? [next] : [];
	return [...boxes.above, ...options.panelLayout === 'reverse' ? [...withoutQuery, list] : [list, ...withoutQuery], ...boxes.below];
}
