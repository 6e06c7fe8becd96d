// fish offers whole tokens, quoted as they would stand on the line. A loop over thousands of them is too slow in fish itself.
import {type Candidate, kindOf} from './candidates.js';

const part = /'(?<single>(?:\\.|[^'\\])*)(?<singleEnd>'?)|"(?<double>(?:\\.|[^"\\])*)(?<doubleEnd>"?)|\\(?<escaped>[xX][\da-fA-F]{2}|.)|[^'"\\]+/gs;
const controls: Readonly<Record<string, string>> = {a: '\u0007', b: '\b', e: '\u001B', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v'};

/** The text of a token, and the quote that it leaves open. */
function unquote(token: string): {name: string; openQuote: string} {
	let name = '';
	let openQuote = '';
	for (const match of token.matchAll(part)) {
		const {single, singleEnd, double, doubleEnd, escaped} = match.groups ?? {};
		openQuote = singleEnd === '' || doubleEnd === '' ? match[0].charAt(0) : '';
		if (escaped === undefined) {
			name += single?.replaceAll(/\\(['\\])/g, '$1') ?? double?.replaceAll(/\\(["$\\])/g, '$1') ?? match[0];
		} else {
			name += escaped.length === 3 ? String.fromCodePoint(Number.parseInt(escaped.slice(1), 16)) : controls[escaped] ?? escaped;
		}
	}

	return {name, openQuote};
}

/** fish does not say which candidates are files. It ends every folder with a slash, so a namesake without one is something else. */
function pathOf(name: string): string {
	const expanded = name.replaceAll(/\{\$(\w+)\}|\$(\w+)/g, (variable, braced: string | undefined, key: string) => process.env[braced ?? key] ?? variable);
	return [name, expanded, expanded.replace(/^[^=]*=/, '')].find(path => kindOf(path) === (name.endsWith('/') ? 'folder' : 'file')) ?? '';
}

/** From a line of `complete --do-complete --escape`. */
export function candidateFromFish(line: string): Candidate {
	const [text = '', ...description] = line.split('\t');
	const {name} = unquote(text);
	return {text, name, description: description.join(' '), path: pathOf(name)};
}

/** What replaces the token on the line. As in fish, no space follows a folder, `~user` or the first half of something, such as `--name=`. */
export function joinFishTokens(tokens: readonly string[]): string {
	return tokens.map((token, index) => {
		const {name, openQuote} = unquote(token);
		const goesOn = openQuote !== '' || /^~[^/]*$/.test(token) || (/[/=@:.,-]$/.test(token) && kindOf(pathOf(name)) !== 'file');
		return goesOn && index === tokens.length - 1 ? token : `${token}${openQuote} `;
	}).join('');
}
