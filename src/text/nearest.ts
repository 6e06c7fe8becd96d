import leven from 'leven';

const longestName = 64;

/** The real name that a mistyped one is closest to. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
	const distances = names.map(name => leven(typed.slice(0, longestName).toLowerCase(), name.toLowerCase()));
	return names[distances.indexOf(Math.min(...distances))];
}

/** The same, but only if it is close enough to be a slip, or is all there, as `picked` is in `onPicked`. */
export function nearName(typed: string, names: readonly string[]): string | undefined {
	const lower = typed.slice(0, longestName).toLowerCase();
	const nearest = nearestName(typed, names);
	return nearest !== undefined && leven(lower, nearest.toLowerCase()) <= 2 ? nearest : names.find(name => name.length > 5 && lower.includes(name));
}

/** The end of a complaint about an unknown name. */
export function suggestion(typed: string, names: readonly string[]): string {
	return names.length > 0 ? `; did you mean ${nearestName(typed, names)}?` : '';
}
