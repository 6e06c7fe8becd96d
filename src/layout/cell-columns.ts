import {cutToWidth, widthOf} from '../text/width.js';
import {cellSeparator, type CellTable} from '../words/cell-table.js';

const gap = 2;
/** One long note must not push the other columns out of reach. The last column has none to push. */
const widestColumn = 50;

/** A stretch of an aligned row. `from` is where it starts in the label; padding has none. */
export type Stretch = {readonly text: string; readonly from?: number};

function columnWidths({widths}: CellTable): number[] {
	return widths.map((width, column) => (column < widths.length - 1 ? Math.min(width, widestColumn) : width));
}

export function alignedWidth(table: CellTable): number {
	return columnWidths(table).reduce((total, width) => total + width + gap, -gap);
}

/** A label's cells under their headings, numbers to the right. */
export function alignCells(label: string, table: CellTable, ellipsis: string): Stretch[] {
	const cells = label.split(cellSeparator);
	let from = 0;
	return columnWidths(table).flatMap((width, column) => {
		const cell = cells[column] ?? '';
		const isCut = widthOf(cell) > width;
		const text = isCut ? cutToWidth(cell, width - 1) : cell;
		const padding = {text: (isCut ? ellipsis : '').padEnd(width - widthOf(text))};
		const stretches = table.isNumeric(column) && !isCut ? [padding, {text, from}] : [{text, from}, padding];
		from += cell.length + cellSeparator.length;
		return column === 0 ? stretches : [{text: ' '.repeat(gap)}, ...stretches];
	});
}
