// Numbers as people and programs write them: 1,234, -0.5, 12%, $3, 1.5G, 512Mi, 72.8 MB, 3h20m, 1-02:03:04, 2 days ago.

const amount = /^([-+−]?)[$€£¥]?(-?)(\d[\d,.'’\u00A0\u202F]*|[.,]\d+)(e[-+]?\d{1,2})? ?(?:[%$€£¥]|([kmgtpe])i?b?|b|bytes?)?(?: \(.*\))?$/i;
const prefixes = 'kmgtpe';

/** A lone `m` may mean mega or minutes. Since a minute is given the value of a mega, each compares rightly with its own kind. */
const minute = 1024 ** 2;
const minutes: Readonly<Record<string, number>> = {ms: 1 / 60_000, s: 1 / 60, m: 1, h: 60, d: 1440, w: 10_080, mo: 43_830, y: 525_960};
const shortSpan = /^(?:\d+(?:\.\d+)?(?:ms|[smhdwy])){1,4}$/;
/** As `ps` writes one: minutes and seconds, and perhaps days and hours before them. */
const clockSpan = /^(?:(?:(\d+)-)?(\d+):)?(\d+):([0-5]\d(?:\.\d+)?)$/;
const longSpan = /^(?:about |less than )?(\d+|an?) (second|minute|hour|day|week|month|year)s?(?: ago)?$/i;

/** A comma is a decimal one unless it parts thousands. */
function numberOf(digits: string): number {
	const bare = digits.replaceAll(/['’\u00A0\u202F]/g, '');
	if (/^[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d*)?$/.test(bare)) {
		return Number(bare.replaceAll(',', ''));
	}

	return Number((/^\d{1,3}(?:\.\d{3})+,\d*$/.test(bare) ? bare.replaceAll('.', '') : bare).replace(',', '.'));
}

function spanOf(text: string): number | undefined {
	const [, count, unit] = longSpan.exec(text.toLowerCase()) ?? [];
	if (unit !== undefined) {
		return (/\d/.test(count!) ? Number(count) : 1) * minutes[unit === 'month' ? 'mo' : unit[0]!]! * minute;
	}

	const clock = clockSpan.exec(text);
	if (clock) {
		return ['d', 'h', 'm', 's'].reduce((sum, name, at) => sum + (Number(clock[at + 1] ?? 0) * minutes[name]! * minute), 0);
	}

	return shortSpan.test(text) ? [...text.matchAll(/([\d.]+)(\D+)/g)].reduce((sum, [, part, name]) => sum + (Number(part) * minutes[name!]! * minute), 0) : undefined;
}

/** The value of a number, a size or a span of time. Each prefix of a size counts 1024 times the one before. */
export function quantityOf(written: string): number | undefined {
	const text = written.trim();
	if (/^-?\d+(?:\.\d+)?$/.test(text)) {
		return Number(text);
	}

	const [, sign, innerSign, digits, exponent = '', prefix] = (text.length <= 64 ? amount.exec(text) : undefined) ?? [];
	if (digits === undefined) {
		return text.length <= 64 ? spanOf(text) : undefined;
	}

	const value = Number(`${numberOf(digits)}${exponent}`) * (1024 ** (prefix === undefined ? 0 : prefixes.indexOf(prefix.toLowerCase()) + 1));
	const signed = /[-−]/.test(`${sign}${innerSign}`) ? -value : value;
	return Number.isNaN(value) ? undefined : signed;
}
