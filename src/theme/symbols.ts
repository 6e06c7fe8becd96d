const unicode = {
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

export type Symbols = Readonly<typeof unicode>;

const ascii: Symbols = {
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

export function symbolsFor(utf8: boolean): Symbols {
	return utf8 ? unicode : ascii;
}
