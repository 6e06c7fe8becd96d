import leven from 'leven';

const longestName = 64;

/** The real name that a mistyped one is closest to. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
	const distances = names.map(name => leven(typed.slice(0, longestName).toLowerCase(), name.toLowerCase()));
	return names[distances.indexOf(Math.min(...distances))];
}

/** The end of a complaint about an unknown name. */
export function suggestion(typed: string, names: readonly string[]): string {
	return names.length > 0 ? `; did you mean ${nearestName(typed, names)}?` : '';
}
