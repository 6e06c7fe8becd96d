import {cutToWidth, widthOf} from '../text/width.js';
import {cellSeparator, type LabelColumns} from '../words/label-columns.js';

const gap = 2;
/** One long note must not push the other columns out of reach. The last column has none to push. */
const widestColumn = 50;

/** A stretch of an aligned row. `from` is where it starts in the label; padding has none. */
export type CellPiece = {readonly text: string; readonly from?: number};

function columnWidths({widths}: LabelColumns): number[] {
	return widths.map((width, column) => (column < widths.length - 1 ? Math.min(width, widestColumn) : width));
}

export function alignedWidth(labels: LabelColumns): number {
	return columnWidths(labels).reduce((total, width) => total + width + gap, -gap);
}

/** The cell that a column of the aligned row belongs to. Each has half of the gaps beside it. */
export function cellAt(labels: LabelColumns, column: number): number | undefined {
	let end = -gap / 2;
	const cell = columnWidths(labels).findIndex(width => column < (end += width + gap));
	return column < 0 || cell < 0 ? undefined : cell;
}

/** The start of a cell that is too wide, or the part of it around `focus` if that would be out of sight. */
function cutCell(cell: string, from: number, width: number, focus: number, ellipsis: string): CellPiece[] {
	const isHidden = focus - from < cell.length && focus - from >= cutToWidth(cell, width - 1).length;
	const wanted = isHidden ? Math.max(0, focus - from - Math.floor(width / 2) + 2) : 0;
	const skipped = /[\uDC00-\uDFFF]/.test(cell.charAt(wanted)) && wanted > 0 ? wanted + 1 : wanted;
	const lead = skipped > 0 ? ellipsis : '';
	const text = cutToWidth(cell.slice(skipped), width - 1 - lead.length);
	return [
		{text: lead},
		{text, from: from + skipped},
		{text: (skipped + text.length < cell.length ? ellipsis : '').padEnd(width - lead.length - widthOf(text))},
	];
}

/** A label's cells under their headings, numbers to the right. The character at `focus` is not cut away. */
export function alignCells(label: string, labels: LabelColumns, ellipsis: string, focus = 0): CellPiece[] {
	const cells = label.split(cellSeparator);
	let from = 0;
	return columnWidths(labels).flatMap((width, column) => {
		const text = cells[column] ?? '';
		const spare = width - widthOf(text);
		const whole = [{text, from}, {text: ' '.repeat(Math.max(0, spare))}];
		const aligned = labels.isNumeric(column) ? whole.toReversed() : whole;
		const stretches = spare < 0 ? cutCell(text, from, width, focus, ellipsis) : aligned;
		from += text.length + cellSeparator.length;
		return column === 0 ? stretches : [{text: ' '.repeat(gap)}, ...stretches];
	});
}

/** The column of the aligned row in which a character of the label stands. */
export function columnAt(stretches: readonly CellPiece[], position: number): number {
	const at = stretches.findLastIndex(({from}) => from !== undefined && from <= position);
	const own = stretches[at]?.text.slice(0, position - stretches[at].from!) ?? '';
	return stretches.slice(0, Math.max(0, at)).reduce((column, {text}) => column + widthOf(text), widthOf(own));
}
