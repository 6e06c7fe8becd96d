// The query, the headers, the list and the footer: their order, and which border encloses which.
import {type Border, type Box, type Edge, type Label} from '../../layout/boxes.js';
import {rulesOf} from '../../theme/compile.js';
import {borderOf, hasEdge, rowsOf, type Shape} from '../../theme/notation.js';
import {modeOf, type State} from '../state.js';
import {noteRows} from './lay-out.js';

type Name = 'input' | 'header' | 'headerLines' | 'words' | 'notes' | 'footer';

export type Section = {
	readonly parts: readonly Name[];
	readonly rows: readonly number[];
	readonly shape: Shape | undefined;
	readonly label: Label | undefined;
};

/** A last newline starts no line. */
export const linesOf = (text = ''): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

export function headerRows({options, panel, list: {shown: {list}}}: State): {header: number; headerLines: number} {
	const ofInput = (options.headerLines ?? 0) + Number(list.labels.header !== undefined);
	return panel.hidesHeader ? {header: 0, headerLines: 0} : {header: linesOf(options.headerText).length, headerLines: ofInput};
}

function orderOf({options: {panelLayout, headerFirst}}: State, hasHeader: boolean): Name[] {
	const isFirst = (name: Name): boolean => headerFirst === true && name === (hasHeader || panelLayout === 'reverse-list' ? 'header' : 'headerLines');
	const headers: Name[] = panelLayout === 'reverse-list' ? ['header'] : ['headerLines', 'header'];
	const fromList: Name[] = [...headers.filter(name => !isFirst(name)), 'input', ...headers.filter(name => isFirst(name))];
	return panelLayout === 'reverse'
		? [...fromList.toReversed(), 'words', 'notes', 'footer']
		: ['footer', 'notes', ...panelLayout === 'reverse-list' ? ['headerLines'] as const : [], 'words', ...fromList];
}

/** From the top. The input's header lines share the header's box where they are next to it, and have no border of their own. */
export function sectionsOf(state: State): Section[] {
	const {shapes, labels, inputRows, options} = rulesOf(state);
	const notes = noteRows(state, true);
	const rows = {...headerRows(state), input: inputRows, words: Infinity, notes, footer: linesOf(options.footer).length};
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
		const joins = shapes.headerLines === undefined && name.startsWith('header') && last?.parts[0]!.startsWith('header') === true;
		const [shape, label] = looks[joins ? 'header' : name] ?? [];
		const shared = joins ? sections.pop()! : {parts: [], rows: []};
		sections.push({parts: [...shared.parts, name], rows: [...shared.rows, rows[name]], shape, label});
	}

	return sections;
}

export const listBorderOf = (state: State): Border | undefined => borderOf(rulesOf(state).shapes.list, undefined, rulesOf(state).labels.list);

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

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

const ranks: Readonly<Record<Name, number>> = {input: 1, header: 3, headerLines: 4, footer: 5, notes: 6, words: 7};

/** The blank inside a right border belongs to the content, whose scroll bar or last column it is. */
export const takingBlank = (border: Border | undefined): Box['padding'] => ({right: hasEdge(border, 'right') ? -1 : 0});

function boxOf(section: Section, facing: Edge, listBorder: Border | undefined, place: 'inside' | 'inline' | 'outside', hasHelp: boolean): Box[] {
	const {parts, rows, shape, label} = section;
	const [name] = parts as [Name];
	if (name === 'words') {
		return [{direction: 'over', children: [{part: 'words'}, hasHelp && {part: 'help'}]}];
	}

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
	const divider: Box = {part: `${kind}Divider`, size: 1, rank, margin: {left: hasEdge(listBorder, 'left') ? -2 : 0, right: hasEdge(listBorder, 'right') ? -1 : 0}, label};
	if (place !== 'inline') {
		return [box];
	}

	return facing === 'top' ? [divider, box] : [box, divider];
}

/** `next` goes beside the query, on the side of the list. */
export function sectionBoxes(state: State, next: Box | undefined): Box[] {
	const sections = sectionsOf(state);
	const border = listBorderOf(state);
	const listAt = sections.findIndex(({parts}) => parts[0] === 'words');
	const isApart = standApart(state, sections);
	const [above, inside, below]: [Box[], Box[], Box[]] = [[], [], []];
	for (const [at, section] of sections.entries()) {
		const [name] = section.parts;
		const isOutside = name === 'footer' || (name !== 'words' && name !== 'notes' && (isApart || (name === 'input' && next !== undefined)));
		const place = section.shape === 'inline' && rowsOf(border) === 2 ? 'inline' : (isOutside ? 'outside' : 'inside');
		const boxes = boxOf(section, at < listAt ? 'bottom' : 'top', border, place, modeOf(state) === 'help');
		const beside = name === 'input' && next ? [next] : [];
		(place === 'outside' ? (at < listAt ? above : below) : inside).push(...at < listAt ? [...boxes, ...beside] : [...beside, ...boxes]);
	}

	if (next && rulesOf(state).inputRows === 0) {
		(state.options.panelLayout === 'reverse' ? above : below).splice(state.options.panelLayout === 'reverse' ? above.length : 0, 0, next);
	}

	const reserve = isApart || next ? 0 : rulesOf(state).inputRows;
	return [...above, {part: 'listBox', reserve, border, padding: takingBlank(border), children: inside}, ...below];
}
