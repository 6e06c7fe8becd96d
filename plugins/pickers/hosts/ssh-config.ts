// Reads the SSH configuration as data. `ssh -G` would run its `Match exec`, and may look names up.
import {statSync} from 'node:fs';
import {homedir} from 'node:os';
import {dirname, resolve} from 'node:path';
import {bytesOf, readText, realPath} from '../user-file.js';
import {expand, wildcardRegex} from './wildcards.js';

type Setting = {readonly keyword: string; readonly value: string};

/** Settings, and the patterns of the `Host` line above them. Those under a `Match` have none, and so hold for no host. */
type Block = {readonly place: string; readonly patterns: readonly string[]; readonly settings: Setting[]};

export type Host = {readonly name: string; readonly settings: readonly Setting[]};

/** The keywords that add up. Of any other, the first value counts. */
const repeating = /^(?:identityfile|certificatefile|(?:local|remote|dynamic)forward|sendenv)$/i;

const isName = (pattern: string): boolean => pattern !== '' && !/^!|[*?]/.test(pattern);

function wordsOf(text: string): string[] {
	const words = text.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\S)+/g) ?? [];
	const comment = words.findIndex(word => word.startsWith('#'));
	const unescaped = (word: string): string => word.replaceAll(/\\(["'\\ ])/g, '$1');
	return words.slice(0, comment === -1 ? undefined : comment).map(word => unescaped(word.replaceAll(/(?<!\\)(["'])(.*?)(?<!\\)\1/g, '$2')));
}

const isFile = (path: string): boolean => {
	try {
		return statSync(bytesOf(path)).isFile();
	} catch {
		return false;
	}
};

function readBlocks(files: readonly string[], notes: string[]): Block[] {
	const blocks: Block[] = [];
	// A file may be included under several hosts, and once for each is enough.
	const seen = new Set<string>();

	function read(file: string, folder: string, around: Block, includers: readonly string[] = []): void {
		const real = realPath(file);
		const visit = `${real}\0${around.place}`;
		if (seen.has(visit) || includers.includes(real)) {
			return;
		}

		seen.add(visit);
		const open = (place: string, patterns: readonly string[]): Block => blocks[blocks.push({place, patterns, settings: []}) - 1]!;
		let block = open(around.place, around.patterns);
		for (const [index, line] of linesOf(file).entries()) {
			const [, keyword = '', rest = ''] = /^\s*"?(\w+)"?(?:\s*=|\s)(.*)$/s.exec(line) ?? [];
			const [kind, words] = [keyword.toLowerCase(), wordsOf(rest)];
			if (kind === 'host' || kind === 'match') {
				const matched = words.join(' ').toLowerCase() === 'all' ? ['*'] : [];
				block = open(`${real}\0${index}`, kind === 'host' ? words : matched);
			} else if (kind === 'include') {
				const included = words.flatMap(word => expand(resolve(folder, withVariables(word)))).filter(path => isFile(path));
				included.forEach(path => read(path, folder, block, [...includers, real]));
				block = open(block.place, block.patterns);
			} else if (words.length > 0) {
				block.settings.push({keyword, value: words.join(' ')});
			}
		}
	}

	function linesOf(file: string): string[] {
		try {
			return readText(file)?.split('\n') ?? [];
		} catch (error) {
			notes.push((error as Error).message);
			return [];
		}
	}

	files.filter(file => isFile(file)).forEach(file => read(file, dirname(file), {place: '', patterns: ['*'], settings: []}));
	return blocks;
}

function withVariables(path: string): string {
	return path.replace(/^~(?=\/)|^%d/, () => homedir()).replaceAll(/\$\{(\w+)\}/g, (whole, name: string) => process.env[name] ?? whole);
}

/** The hosts that have a name of their own, each with the settings that hold for it. `notes` hears of files that cannot be read. */
export function readHosts(files: readonly string[], notes: string[]): Host[] {
	const blocks = readBlocks(files, notes);
	const byName = new Map<string, number[]>();
	for (const [at, {patterns}] of blocks.entries()) {
		patterns.filter(pattern => isName(pattern)).forEach(name => byName.get(name)?.push(at) ?? byName.set(name, [at]));
	}

	const general = blocks.flatMap(({patterns, settings}, at) => (settings.length > 0 && !patterns.every(pattern => isName(pattern)) ? [at] : []));
	const regexes = new Map<string, RegExp>();
	const fits = (pattern: string, name: string): boolean => (regexes.get(pattern) ?? regexes.set(pattern, wildcardRegex(pattern)).get(pattern)!).test(name);
	const holdsFor = ({patterns}: Block, name: string, isNamed: boolean): boolean =>
		(isNamed || patterns.some(pattern => fits(pattern, name))) && !patterns.some(pattern => pattern.startsWith('!') && fits(pattern.slice(1), name));

	return Array.from(byName, ([name, own]) => {
		const holding = [...new Set([...own, ...general])].sort((a, b) => a - b).filter(at => holdsFor(blocks[at]!, name, own.includes(at)));
		const first = new Map<string, Setting>();
		for (const setting of holding.flatMap(at => blocks[at]!.settings)) {
			const key = setting.keyword.toLowerCase() + (repeating.test(setting.keyword) ? ` ${setting.value}` : '');
			first.set(key, first.get(key) ?? setting);
		}

		return {name, settings: [...first.values()]};
	});
}
