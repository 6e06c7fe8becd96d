export const unicodeSymbols = {
	up: '▲',
	down: '▼',
	left: '◀',
	right: '▶',
	top: '┐',
	bottom: '┘',
	leftEnd: '└',
	rightEnd: '┘',
	verticalTrack: '│',
	verticalThumb: '┃',
	horizontalTrack: '─',
	horizontalThumb: '━',
	ellipsis: '…',
};

export type Symbols = Readonly<typeof unicodeSymbols>;

export const asciiSymbols: Symbols = {
	up: '^',
	down: 'v',
	left: '<',
	right: '>',
	top: '\\',
	bottom: '/',
	leftEnd: '\\',
	rightEnd: '/',
	verticalTrack: '|',
	verticalThumb: '#',
	horizontalTrack: '-',
	horizontalThumb: '#',
	ellipsis: '~',
};
