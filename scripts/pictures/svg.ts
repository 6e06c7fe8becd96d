import type {IBufferCell} from '@xterm/headless';

const cellWidth = 9;
const cellHeight = 19;
const margin = 14;
const paper = '#1b1e26';
const ink = '#d8dbe3';
const basicColors = [
	'#1b1e26', '#ef6b73', '#8fcf72', '#e8c468', '#6aaef5', '#c88ae8', '#5cc6d0', '#d8dbe3',
	'#6c7385', '#ff8a91', '#a9e58e', '#ffdd87', '#8dc5ff', '#dfa8fa', '#80e0e8', '#ffffff',
];

function paletteColor(number: number): string {
	const level = (step: number): number => (step % 6 === 0 ? 0 : 55 + (40 * (step % 6)));
	const cube = number - 16;
	const parts = number >= 232 ? [0, 0, 0].fill(8 + (10 * (number - 232))) : [cube / 36, cube / 6, cube].map(step => level(Math.floor(step)));
	return basicColors[number] ?? `rgb(${parts.join(',')})`;
}

function drawCell(cell: IBufferCell, column: number, row: number): string {
	const colors = [cell.isFgPalette() ? paletteColor(cell.getFgColor()) : ink, cell.isBgPalette() ? paletteColor(cell.getBgColor()) : paper];
	const [front, back] = cell.isInverse() ? colors.reverse() : colors;
	const x = margin + (column * cellWidth);
	const y = margin + (row * cellHeight);
	const bar = (top: number, height: number, fill = ink): string =>
		`<rect x="${x}" y="${y + top}" width="${cell.getWidth() * cellWidth}" height="${height}" fill="${fill}"/>`;
	const text = cell.getChars().trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
	const look = (front === ink ? '' : ` fill="${front}"`) + (cell.isBold() ? ' font-weight="bold"' : '') + (cell.isDim() ? ' opacity=".6"' : '');
	return (back === paper ? '' : bar(0, cellHeight, back))
		+ (cell.isUnderline() ? bar(cellHeight - 2, 1, front) : '')
		+ (text && `<text x="${x}" y="${y + 14}"${look}>${text}</text>`);
}

/** Each character is placed on its own, so that the picture holds in any font. */
export function toSvg(rows: readonly IBufferCell[][]): string {
	const width = (2 * margin) + (rows[0]!.length * cellWidth);
	const height = (2 * margin) + (rows.length * cellHeight);
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges">`,
		`<rect width="${width}" height="${height}" rx="8" fill="${paper}" shape-rendering="auto"/>`,
		`<g font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15" fill="${ink}">`,
		...rows.map((cells, row) => cells.map((cell, column) => drawCell(cell, column, row)).join('')),
		'</g></svg>\n',
	].join('\n');
}
