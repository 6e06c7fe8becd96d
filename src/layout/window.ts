import {type Layout} from './layout.js';

export type Size = {readonly columns: number; readonly rows: number};

export type WindowRules = {
	/** The most lines to show, or 0 for as many as the screen has. */
	readonly height: number;
	readonly titleLines: number;
	readonly verticalBar: boolean;
	readonly horizontalBar: 'auto' | 'always' | 'never';
	/** Whether there is a query above the list, a description under it, and a preview. */
	readonly prompt: boolean;
	readonly footer: boolean;
	readonly preview: boolean;
};

/** The inside of the preview. Its border is the column before it, or the row above. */
export type Pane = Size & {readonly side: 'right' | 'below'; readonly x: number};

/** How the rows of the screen are shared out, from the top. */
export type Window = {
	/** The title lines that fit. A blank row follows them. */
	readonly titleLines: number;
	readonly hasPrompt: boolean;
	readonly hasHeader: boolean;
	/** The rows above the list. */
	readonly offset: number;
	/** The lines of the list that are shown. */
	readonly height: number;
	/** The rows kept for them, which are more where something under or beside the list has to stay put. */
	readonly rows: number;
	/** The rows that the list could have. */
	readonly mostRows: number;
	readonly hasVerticalBar: boolean;
	readonly mayHaveHorizontalBar: boolean;
	readonly hasFooter: boolean;
	readonly pane: Pane | undefined;
};

const narrowestForSidePane = 80;
/** A border, and a blank after it. */
const paneMargin = 2;

export function listColumns({preview}: WindowRules, {columns}: Size): number {
	return preview && columns >= narrowestForSidePane ? Math.floor(columns / 2) : columns;
}

/** The height that is wanted when the screen is the limit. At the start it leaves the command's own row in sight. */
function wantedHeight(asked: number, rows: number, free: number, layout: Layout, isResize: boolean): number {
	if (isResize) {
		return asked === 0 || asked > free ? free - (layout.keepsRows ? 1 : 0) : asked;
	}

	return asked === 0 || asked > rows ? rows - 1 : asked;
}

export function fitWindow(rules: WindowRules, layout: Layout, size: Size, isResize: boolean): Window {
	// On a low screen the parts get their rows in this order, after the one that the list always has.
	let spare = size.rows - 1;
	const take = (wanted: number): number => {
		const given = Math.max(0, Math.min(wanted, spare));
		spare -= given;
		return given;
	};

	const hasPrompt = rules.prompt && take(1) > 0;
	const hasHeader = layout.words.list.table.header !== undefined && take(1) > 0;
	const titleRows = rules.titleLines > 0 && spare >= 2 ? take(rules.titleLines + 1) : 0;
	const offset = size.rows - 1 - spare;
	const wanted = Math.max(1, wantedHeight(rules.height, size.rows, size.rows - offset, layout, isResize));
	const mayHaveHorizontalBar = layout.overflows && rules.horizontalBar !== 'never' && take(1) > 0;
	const hasFooter = rules.footer && take(1) > 0;
	const isBeside = layout.columns < size.columns;
	const rowsBelow = rules.preview && !isBeside && spare >= 3 ? take(Math.min(wanted + 1, Math.ceil(spare / 2))) - 1 : 0;
	const mostRows = 1 + take(wanted - 1);
	const height = Math.min(mostRows, layout.lines.count);

	const beside: Pane = {side: 'right', x: layout.columns + paneMargin, columns: size.columns - layout.columns - paneMargin, rows: mostRows};
	const below: Pane | undefined = rowsBelow > 0 ? {side: 'below', x: 0, columns: size.columns, rows: rowsBelow} : undefined;
	return {
		titleLines: Math.max(0, titleRows - 1),
		hasPrompt,
		hasHeader,
		offset,
		height,
		rows: isBeside ? mostRows : (below ? Math.min(mostRows, Math.max(height, layout.words.list.count)) : height),
		mostRows,
		hasVerticalBar: rules.verticalBar && layout.lines.count > height,
		mayHaveHorizontalBar,
		hasFooter,
		pane: isBeside ? beside : below,
	};
}
