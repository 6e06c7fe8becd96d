// The screen as a tree of boxes. Each part draws into its rectangle, and the mouse asks the same rectangles what it hit.

export type Size = {readonly columns: number; readonly rows: number};
export type Point = {readonly x: number; readonly y: number};
export type Rect = Point & Size;

export type Edge = 'top' | 'right' | 'bottom' | 'left';
export type Insets = Readonly<Partial<Record<Edge, number>>>;

export type LineStyle = 'rounded' | 'sharp' | 'bold' | 'double' | 'dashed' | 'block' | 'thinblock';

/** `position` counts columns from the left, or if negative from the right. 0 is the centre. It leaves alone `margin` columns at each end. */
export type Label = {readonly text: string; readonly position?: number; readonly isAtBottom?: boolean; readonly margin?: number};

export type Border = {readonly style: LineStyle; readonly edges: readonly Edge[]; readonly label?: Label | undefined};

/** What a box asks of its parent, in the direction in which that lays out its children. */
export type Claim = {
	/** It may depend on what is left when its turn comes. Without it, the box takes all of that. */
	readonly size?: number | ((left: number) => number) | undefined;
	/** Where room is scarce, lower ranks are served first. A box without one comes last. */
	readonly rank?: number;
	/** This much is set aside for it before any is served. */
	readonly reserve?: number;
};

export type Box = Claim & {
	/** The name of what is drawn in it. */
	readonly part?: string | undefined;
	/** For a part that is a line of its own. */
	readonly label?: Label | undefined;
	readonly margin?: Insets;
	readonly border?: Border | undefined;
	readonly padding?: Insets;
	/** Children go down by default. Under `over` each has all the room, and covers those before it. */
	readonly direction?: 'down' | 'across' | 'over';
	readonly children?: ReadonlyArray<Box | false | undefined>;
};

/** `outer` has the border, and `inner` the content. */
export type PlacedBox = Pick<Box, 'part' | 'border' | 'label'> & {readonly outer: Rect; readonly inner: Rect};

/** A line takes a row at the top or the bottom. At a side it takes a column, and a blank one. */
export function borderInsets(border: Pick<Border, 'edges'> | undefined): Required<Insets> {
	const cost = (edge: Edge, cells: number): number => (border?.edges.includes(edge) ? cells : 0);
	return {top: cost('top', 1), right: cost('right', 2), bottom: cost('bottom', 1), left: cost('left', 2)};
}

function inset({x, y, columns, rows}: Rect, {top = 0, right = 0, bottom = 0, left = 0}: Insets = {}): Rect {
	return {x: x + left, y: y + top, columns: Math.max(0, columns - left - right), rows: Math.max(0, rows - top - bottom)};
}

function share(total: number, claims: readonly Claim[]): number[] {
	let left = claims.reduce((rest, {reserve = 0}) => rest - reserve, total);
	const shares = claims.map(() => 0);
	const turnOf = (at: number): number => claims[at]!.rank ?? (claims[at]!.size === undefined ? 2000 : 1000);
	for (const at of [...claims.keys()].sort((a, b) => turnOf(a) - turnOf(b))) {
		const {size = Infinity, reserve = 0} = claims[at]!;
		shares[at] = Math.max(0, Math.min(typeof size === 'function' ? size(left) : size, left + reserve));
		left -= shares[at] - reserve;
	}

	return shares;
}

/** A box and all that is in it, in the order in which they are drawn. */
export function placeBoxes(box: Box, room: Rect): PlacedBox[] {
	const {part, border, label, direction = 'down'} = box;
	const outer = inset(room, box.margin);
	const inner = inset(inset(outer, borderInsets(border)), box.padding);
	const children = (box.children ?? []).filter(child => child !== false && child !== undefined);
	const [start, extent] = direction === 'across' ? ['x', 'columns'] as const : ['y', 'rows'] as const;
	const shares = direction === 'over' ? [] : share(inner[extent], children);
	const roomOf = (at: number): Rect => ({...inner, [start]: inner[start] + sum(shares.slice(0, at)), [extent]: shares[at]});
	return [{part, border, label, outer, inner}, ...children.flatMap((child, at) => placeBoxes(child, direction === 'over' ? inner : roomOf(at)))];
}

export function rectOf(boxes: readonly PlacedBox[], part: string): Rect | undefined {
	return boxes.find(box => box.part === part)?.inner;
}

/** The topmost part at a point, its border included. */
export function boxAt(boxes: readonly PlacedBox[], {x, y}: Point): PlacedBox | undefined {
	return boxes.findLast(({part, outer}) => part !== undefined && x >= outer.x && x < outer.x + outer.columns && y >= outer.y && y < outer.y + outer.rows);
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
