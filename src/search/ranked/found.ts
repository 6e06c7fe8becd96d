/** Where a term is in a text. Positions count code points, and `end` is the first after the match. */
export type Found = {readonly score: number; readonly start: number; readonly end: number; readonly positions: readonly number[]};

export function foundAt(positions: readonly number[], score: number): Found {
	return {score, start: positions[0]!, end: positions.at(-1)! + 1, positions};
}
