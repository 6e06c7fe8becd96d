// `ls -l` has no header, and its names may hold anything. It is known by its modes and read by its grammar.
import {type Cut, type Reading} from './line.js';

const day = String.raw`\d\d?\S?`;
const month = String.raw`\d{0,2}[^\s\d]\S*`;
const date = String.raw`(?:${month} +${day}|${day} +${month}) +(?:\d\d?:\d\d(?::\d\d +\d{4})?|\d{4})|\d{4}-\d\d-\d\d(?: \d\d:\d\d(?::[\d.]+ [-+]\d{4})?)?|\d\d-\d\d \d\d:\d\d`;
const entry = new RegExp(String.raw`^ *((?:\d\S* +){0,2})([-a-zD][-rwxsStTlL]{9}\S?) +(\d+) +((?:\S+ +){0,6}?)(\d+, +\d+|\d\S*) +(${date}) (.+)$`, 's');
const arrow = ' -> ';

export const isTotal = (text: string): boolean => /^\p{L}+:? \d[\d.,]*\w{0,2}$/u.test(text);

const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);

function partsOf(text: string): Record<'counts' | 'owners' | 'times', string[]> & Record<'mode' | 'links' | 'size' | 'rest', string> | undefined {
	const [found, counts = '', mode = '', links = '', owned = '', size = '', times = '', rest = ''] = entry.exec(text) ?? [];
	return found === undefined ? undefined : {counts: wordsOf(counts), mode, links, owners: wordsOf(owned), size, times: wordsOf(times), rest};
}

/** A link's size is the length of its target, which tells its own arrow from one in a name. */
function linkNames(rest: string, size: string): string[] {
	const parts = rest.split(arrow, 64);
	const names = parts.slice(1).map((_, place) => parts.slice(0, place + 1).join(arrow));
	const bySize = names.filter(name => Buffer.byteLength(rest.slice(name.length + arrow.length)) === Number(size));
	return bySize.length > 0 ? bySize : (names.length > 0 ? names : [rest]);
}

function timeHeadings(times: readonly string[]): string[] {
	const [first = ''] = times;
	return (/^\d+-/.test(first) ? ['date', 'time', 'zone'] : [...new RegExp(`^${day}$`).test(first) && !first.endsWith('月') ? ['day', 'month'] : ['month', 'day'], 'time', 'year'])
		.slice(0, times.length);
}

/** Nothing unless these lines are such a listing. */
export function listingOf(lines: readonly string[]): Reading | undefined {
	const all = lines.map(line => partsOf(line)).filter(parts => parts !== undefined);
	if (all.length === 0 || !(partsOf(lines[0]!) ?? (isTotal(lines[0]!) || lines[0]!.endsWith(':')))) {
		return undefined;
	}

	const {counts, times} = all[0]!;
	const owners = Math.min(3, ...all.map(parts => parts.owners.length));
	const headings = [
		...counts.length === 2 ? ['inode', 'blocks'] : counts.map(() => ''),
		'mode', 'links', ...['owner', 'group', 'context'].slice(0, owners), 'size', ...timeHeadings(times), 'name',
	];
	const cut = (text: string): Cut => {
		const parts = partsOf(text);
		if (parts?.counts.length !== counts.length || parts.times.length !== times.length) {
			return {cells: [...headings.slice(1).fill(''), text], doubts: [...headings.keys()]};
		}

		const names = parts.mode.startsWith('l') ? linkNames(parts.rest, parts.size) : [parts.rest];
		// An owner or a group may have a blank in it.
		const owned = Array.from({length: owners}, (_, place) => parts.owners.slice(place, place < owners - 1 ? place + 1 : undefined).join(' '));
		const before = [...parts.counts, parts.mode, parts.links, ...owned, parts.size, ...parts.times];
		const ownersInDoubt = parts.owners.length === owners ? [] : owned.map((_, place) => counts.length + 2 + place);
		const doubts = [...ownersInDoubt, ...names.length > 1 ? [before.length] : []];
		return {cells: [...before, names[0]!], shown: [...before, parts.rest], doubts};
	};

	return {headings, width: headings.length, cut};
}
