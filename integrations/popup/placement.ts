// Where a popup goes, and how tmux and Zellij are told.

const sides = {center: 'center', top: 'top', up: 'top', bottom: 'bottom', down: 'bottom', left: 'left', right: 'right'} as const;

export type Placement = {
	readonly side: typeof sides[keyof typeof sides];
	/** In cells, or with `%`. */
	readonly width: string;
	readonly height: string;
	/** Whether the border is that of tmux or Zellij, rather than the menu's own. */
	readonly hasNativeBorder: boolean;
};

function sizeOf(word: string): string | undefined {
	const number = Number.parseInt(word, 10);
	if (/^\d+(?:\.\d*)?%$/.test(word)) {
		return Number.parseFloat(word) <= 100 ? `${number}%` : undefined;
	}

	return /^\d+$/.test(word) ? String(number) : undefined;
}

/** Reads `[SIDE][,SIZE[%]][,SIZE[%]][,border-native]`. Gives nothing for anything else. */
export function parsePlacement(value = 'center'): Placement | undefined {
	const all = value.split(/[,:]+/);
	const words = all.filter(word => word !== 'border-native');
	const side = Object.hasOwn(sides, words[0] ?? '') ? sides[words.shift() as keyof typeof sides] : 'center';
	const sizes = words.map(word => sizeOf(word));
	if (sizes.length > 2 || sizes.includes(undefined)) {
		return undefined;
	}

	// At an edge, a lone size says how far the popup reaches in from there.
	const [first = '50%', second] = sizes;
	const width = second === undefined && (side === 'top' || side === 'bottom') ? '100%' : first;
	const height = second ?? (side === 'left' || side === 'right' ? '100%' : first);
	return {side, width, height, hasNativeBorder: all.includes('border-native')};
}

/** Both programs move a popup back from beyond the edge. */
const far = '9999';

function tmuxOpener({side, width, height, hasNativeBorder}: Placement): string[] {
	const [x, y] = {center: ['C', 'C'], top: ['C', '0'], bottom: ['C', far], left: ['0', 'C'], right: ['R', 'C']}[side];
	return ['tmux', 'display-popup', '-E', ...hasNativeBorder ? [] : ['-B'], `-x${x}`, `-y${y}`, `-w${width}`, `-h${height}`];
}

function zellijOpener({side, width, height, hasNativeBorder}: Placement): string[] {
	const position = {center: [], top: ['-y', '0'], bottom: ['-y', far], left: ['-x', '0'], right: ['-x', far]}[side];
	const border = hasNativeBorder ? [] : ['--borderless', 'true'];
	return ['zellij', 'run', '--floating', '--close-on-exit', '--block-until-exit', ...border, ...position, '--width', width, '--height', height, '--'];
}

/** The words that run the command after them in a popup, and wait for it. There are none outside tmux and Zellij. */
export function openerFor(placement: Placement): string[] | undefined {
	if (process.env.TMUX) {
		return tmuxOpener(placement);
	}

	return process.env.ZELLIJ ? zellijOpener(placement) : undefined;
}
