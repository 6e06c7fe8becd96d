/** The first index from `low` and below `high` that passes, or `high`. Every index after a passing one must pass. */
export function bisect(low: number, high: number, passes: (index: number) => boolean): number {
	let from = low;
	let to = high;
	while (from < to) {
		const middle = (from + to) >>> 1;
		if (passes(middle)) {
			to = middle;
		} else {
			from = middle + 1;
		}
	}

	return from;
}
