const quotedPart = /'([^']*)'|\$'((?:[^'\\]|\\.)*)'|\\(.)/gs;
const escape = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/gs;

const namedEscapes: Readonly<Record<string, string>> = {
	'a': '\u0007', 'b': '\b', 'e': '\u001B', 'E': '\u001B', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t', 'v': '\v', '\\': '\\', '\'': '\'', '"': '"',
};

function unescape(body: string): string {
	return body.replaceAll(escape, (whole, octal?: string, hex?: string, letter?: string) =>
		(letter === undefined ? String.fromCharCode(Number.parseInt(octal ?? hex!, octal ? 8 : 16) % 256) : namedEscapes[letter] ?? whole));
}

/** Undoes bash's `${name@Q}`. Both strings have a character for each byte, since an escape can stand for a part of a character. */
export function unquote(quoted: string): string {
	return quoted.replaceAll(quotedPart, (_, plain: string | undefined, escaped: string, character?: string) => plain ?? character ?? unescape(escaped));
}
