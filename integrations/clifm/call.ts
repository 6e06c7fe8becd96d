// clifm writes `$'⏎'` for a newline, and where sh is dash the `$` stays in.
const pinsWithNewline = /^-P\$?\n$/;
const splitsAtNewline = /^-W\$?\n$/;

/**
Whether the arguments end as clifm's do: `-t -d -nHEIGHT -limits l:PATH_MAX -W⏎ [-P⏎]`.

Its variables would not tell, since stealth mode has none and every program started from clifm has them.
*/
export function isClifmCall(words: readonly string[]): boolean {
	const limits = words.lastIndexOf('-limits');
	if (limits < 3 || words[limits - 3] !== '-t' || words[limits - 2] !== '-d') {
		return false;
	}

	const [height = '', , length = '', delimiter = '', pin, ...rest] = words.slice(limits - 1);
	return /^-n\d+$/.test(height) && /^l:\d+$/.test(length) && splitsAtNewline.test(delimiter) && (pin === undefined || pinsWithNewline.test(pin)) && rest.length === 0;
}
