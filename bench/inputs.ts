// Seeded inputs, the same on every machine.

const parts = `src lib app core test docs build dist config server client common internal api auth user order payment search index cache store model view
route handler service worker queue event stream parser token render layout widget button dialog theme locale format shared vendor module plugin
util types schema migrate query table graph image audio video network socket buffer packet driver kernel memory thread`.split(/\s+/);
const foreignParts = 'données élève größe straße señor привет сервер файл 東京 設定 資料 서울 문서 αρχείο café naïve'.split(' ');
const endings = ['ts', 'js', 'json', 'md', 'py', 'go', 'c', 'h', 'css', 'png'];
const levels = ['INFO', 'INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'];

/** In one line near the end of each input, and in no other. */
export const rareWord = 'zanzibar';

type Random = (below: number) => number;

/** Marsaglia's xorshift. */
function seeded(): Random {
	let state = 2_463_534_242;
	return below => {
		state ^= state << 13;
		state ^= state >>> 17;
		state ^= state << 5;
		return (state >>> 0) % below;
	};
}

const oneOf = (random: Random, choices: readonly string[]): string => choices[random(choices.length)]!;

function path(random: Random, choices: readonly string[]): string {
	const folders = Array.from({length: 2 + random(3)}, () => oneOf(random, choices));
	return `${folders.join('/')}/${oneOf(random, choices)}_${oneOf(random, parts)}${random(100)}.${oneOf(random, endings)}`;
}

const lineMakers = {
	paths: (random: Random) => path(random, parts),
	logs: (random: Random) => `2026-03-${10 + random(19)}T${10 + random(14)}:${10 + random(50)}:${10 + random(50)}Z ${oneOf(random, levels)} `
		+ `${path(random, parts)}:${random(900)} ${Array.from({length: 8 + random(10)}, () => oneOf(random, parts)).join(' ')} id=${random(1e9)}`,
	unicode: (random: Random) => path(random, random(2) === 0 ? foreignParts : [...parts, ...foreignParts]),
};

export type InputKind = keyof typeof lineMakers;

export const inputKinds = Object.keys(lineMakers) as InputKind[];

export function makeLines(kind: InputKind, count: number): string[] {
	const random = seeded();
	const lines = Array.from({length: count}, () => lineMakers[kind](random));
	return lines.with(Math.floor(count * 0.9), `${rareWord}/${lines[0]!.slice(0, 30)}`);
}
