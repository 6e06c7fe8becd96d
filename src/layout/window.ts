import {type Layout} from './layout.js';

export type WindowRules = {
	/** The most lines to show, or 0 for as many as the screen has. */
	readonly height: number;
	readonly titleLines: number;
	readonly verticalBar: boolean;
	readonly horizontalBar: 'auto' | 'always' | 'never';
};

/** How the rows of the screen are shared out. */
export type Window = {
	/** The title lines that fit. */
	readonly titleLines: number;
	/** The rows above the window: the title and the blank row under it. */
	readonly offset: number;
	readonly height: number;
	readonly hasVerticalBar: boolean;
	readonly mayHaveHorizontalBar: boolean;
};

/** The height that is wanted when the screen is the limit. At the start it leaves the command's own row in sight. */
function wantedHeight(asked: number, rows: number, free: number, layout: Layout, isResize: boolean): number {
	if (isResize) {
		return asked === 0 || asked > free ? free - (layout.keepsRows ? 1 : 0) : asked;
	}

	return asked === 0 || asked > rows ? rows - 1 : asked;
}

export function fitWindow(rules: WindowRules, layout: Layout, rows: number, isResize: boolean): Window {
	const titleLines = Math.max(0, Math.min(rules.titleLines, rows - 2));
	const offset = titleLines === 0 ? 0 : titleLines + 1;
	const free = rows - offset;
	const mayHaveHorizontalBar = layout.overflows && rules.horizontalBar !== 'never' && free > 1;
	const wanted = wantedHeight(rules.height, rows, free, layout, isResize);
	const height = Math.max(1, Math.min(wanted, layout.lines.count, free - (mayHaveHorizontalBar ? 1 : 0)));
	return {titleLines, offset, height, hasVerticalBar: rules.verticalBar && layout.lines.count > height, mayHaveHorizontalBar};
}
