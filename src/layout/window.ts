// smenu's window: as tall as its content, under the cursor.
import {type Border, type Box, type Size} from './boxes.js';
import {type Layout} from './grid/layout.js';

export type WindowPart = 'title' | 'prompt' | 'header' | 'words' | 'verticalBar' | 'horizontalBar' | 'notes' | 'preview' | 'help';

export type WindowRules = {
	/** The most lines to show, or 0 for as many as the screen has. */
	readonly height: number;
	/** The rows that these parts want. */
	readonly rows: Readonly<Record<'title' | 'prompt' | 'header' | 'horizontalBar' | 'notes' | 'help', number>>;
	readonly hasPreview: boolean;
	/** Whether the horizontal bar's row is under the list. Until then it is held back at the end, where it takes no room. */
	readonly hasBarRow: boolean;
	readonly wasResized: boolean;
	readonly isFramed: boolean;
};

const narrowestForSidePreview = 80;

export function listColumns(hasPreview: boolean, {columns}: Size): number {
	return hasPreview && columns >= narrowestForSidePreview ? Math.floor(columns / 2) : columns;
}

/** The height that is wanted when the screen is the limit. At the start it leaves the command's own row in sight. */
function wantedHeight({height, rows: {title, prompt, header}, wasResized}: WindowRules, layout: Layout, {rows}: Size): number {
	const free = wasResized ? rows - title - prompt - header : rows;
	return Math.max(1, height === 0 || height > free ? free - (layout.keepsRows || !wasResized ? 1 : 0) : height);
}

function list(layout: Layout, barColumn: number): Box {
	const words: Box = {size: layout.lines.count, direction: 'over', children: [
		{part: 'words'},
		{direction: 'across', children: [{size: barColumn}, {part: 'verticalBar', size: 1}]},
	]};
	return {size: layout.columns, children: [words]};
}

/** A frame needs room for itself and for a few lines. */
function previewBorder(isFramed: boolean, rows: number, edge: 'left' | 'top'): Border {
	return isFramed && rows >= 5 ? {style: 'rounded', edges: ['top', 'right', 'bottom', 'left']} : {style: 'sharp', edges: [edge]};
}

export function arrangeWindow(rules: WindowRules, layout: Layout, size: Size): Box {
	const {rows, hasPreview, hasBarRow, isFramed} = rules;
	const wanted = wantedHeight(rules, layout, size);
	const isBeside = layout.columns < size.columns;
	const barColumn = Math.min(isFramed ? Infinity : layout.indent(layout.longestLine) + layout.longestLine + 2, layout.columns - 1);
	// A preview has to stay put while the list narrows.
	const listRows = isBeside ? wanted : Math.max(layout.lines.count, hasPreview ? layout.words.list.count : 0);
	// The help covers the list. One that narrows may be down to nothing, so there it takes all the rows that the list could.
	const helpRows = rows.prompt > 0 ? rows.help : Math.min(1, rows.help);
	const below = previewBorder(isFramed, Math.min(wanted + 1, (size.rows - 4) / 2), 'top');
	const bar: Box = {part: 'horizontalBar', size: rows.horizontalBar, rank: 4, margin: {right: size.columns - layout.columns}};
	return {children: [
		{part: 'title', size: rows.title, least: 2, rank: 3},
		{part: 'prompt', size: rows.prompt, rank: 1},
		{part: 'header', size: rows.header, rank: 2, margin: {right: size.columns - layout.columns}},
		{size: Math.min(wanted, Math.max(listRows, helpRows)), reserve: 1, direction: 'over', children: [
			{direction: 'across', children: [list(layout, barColumn), isBeside && {part: 'preview', border: previewBorder(isFramed, Math.min(wanted, size.rows - 2), 'left')}]},
			rows.help > 0 && {part: 'help', margin: {right: barColumn === size.columns - 1 ? 1 : 0}},
		]},
		hasBarRow && bar,
		{part: 'notes', size: rows.notes, rank: 5},
		hasPreview && !isBeside && {part: 'preview', size: left => Math.min(wanted + 1, Math.ceil(left / 2)), least: 2, rank: 6, border: below},
		!hasBarRow && bar,
	]};
}
