import {lstatSync, type Stats, statSync} from 'node:fs';
import {encodeText, lookFromSgr} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

/** What `ls` uses where LS_COLORS is silent. */
const defaults = 'di=01;34:ln=01;36:pi=33:so=01;35:bd=01;33:cd=01;33:ex=01;32:su=37;41:sg=30;43:st=37;44:ow=34;42:tw=30;42';

const modes = {setUser: 0o4000, setGroup: 0o2000, sticky: 0o1000, othersWrite: 0o002, executable: 0o111};

type Colors = {readonly kinds: ReadonlyMap<string, string>; readonly endings: ReadonlyArray<readonly [string, string]>};

function parseColors(setting: string): Colors {
	const entries = `${defaults}:${setting}`.split(':').flatMap(entry => {
		const [, key, value = ''] = /^(.+)=([^=]*)$/.exec(entry) ?? [];
		return key === undefined ? [] : [[key, value] as const];
	});
	return {
		kinds: new Map(entries),
		// A later entry wins.
		endings: entries.filter(([key]) => key.startsWith('*')).map(([key, value]) => [key.slice(1), value] as const).reverse(),
	};
}

/** The keys that could colour a file, the most telling first. `fi` stands for its ending too. */
function kindsOf(stats: Stats): string[] {
	const has = (bits: number): boolean => (stats.mode & bits) !== 0;
	const ofFolder = {tw: has(modes.sticky) && has(modes.othersWrite), ow: has(modes.othersWrite), st: has(modes.sticky), di: true};
	const ofFile = {su: has(modes.setUser), sg: has(modes.setGroup), ex: has(modes.executable), mh: stats.nlink > 1, fi: true};
	const ofOthers = {ln: stats.isSymbolicLink(), pi: stats.isFIFO(), so: stats.isSocket(), bd: stats.isBlockDevice(), cd: stats.isCharacterDevice()};
	const kinds = {...stats.isDirectory() && ofFolder, ...stats.isFile() && ofFile, ...ofOthers};
	return Object.entries(kinds).filter(([, holds]) => holds).map(([kind]) => kind);
}

function inspect(look: typeof statSync, path: string): Stats | undefined {
	try {
		return look(Buffer.from(encodeText(path)), {throwIfNoEntry: false});
	} catch {
		return undefined;
	}
}

function colorOf(path: string, {kinds, endings}: Colors): string | undefined {
	const own = inspect(lstatSync, path);
	const target = own?.isSymbolicLink() ? inspect(statSync, path) : own;
	const stats = kinds.get('ln') === 'target' ? target ?? own : own;
	const byEnding = (): string | undefined =>
		(endings.find(([ending]) => path.endsWith(ending)) ?? endings.find(([ending]) => path.toLowerCase().endsWith(ending.toLowerCase())))?.[1];
	if (!stats) {
		return byEnding();
	}

	return [...target ? [] : ['or'], ...kindsOf(stats)]
		.map(kind => (kind === 'fi' ? byEnding() : undefined) ?? kinds.get(kind))
		.find(color => color !== undefined && !/^(?:0*|target)$/.test(color));
}

/** `folder` is where the names are, if not in the current one. */
export default bundledPlugin<{folder?: string}>('ls-colors', ['folder'], ({folder}) => {
	const {LS_COLORS = '', HOME = '~'} = process.env;
	const colors = parseColors(LS_COLORS);
	const known = new Map<string, string | undefined>();
	return {
		name: 'ls-colors',
		attributes({text}) {
			if (!known.has(text)) {
				const path = text.replace(/^~(?=\/)/, () => HOME);
				known.set(text, lookFromSgr(colorOf(folder && !path.startsWith('/') ? `${folder}/${path}` : path, colors) ?? ''));
			}

			return known.get(text);
		},
	};
});
