/** The first index from `low` and below `high` that passes, or `high`. Every index after a passing one must pass. */
export function bisect(low: number, high: number, passes: (index: number) => boolean): number {
	while (low < high) {
		const middle = (low + high) >>> 1;
		if (passes(middle)) {
			high = middle;
		} else {
			low = middle + 1;
		}
	}

	return low;
}
