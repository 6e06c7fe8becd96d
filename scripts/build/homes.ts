// The command is a few files, and each module of `src/` lives in just one of them.
import type {Metafile} from 'esbuild';

export const mainFile = 'command';
export const mainModule = 'src/main.ts';

/** The files that are read only when one of their paths is imported dynamically. The longest path counts, and what two files share goes to the earlier. */
const filesApart = {
	config: ['src/cli/config/layers.ts'],
	extras: ['src/'],
	speech: ['src/screen/speech/', 'src/stage/narrator.ts', 'src/stage/plain-terminal.ts'],
	fzf: ['src/cli/fzf/'],
};

type Import = Metafile['inputs'][string]['imports'][number];

function fileApartFor({kind, path}: Import): string | undefined {
	const starts = Object.entries(filesApart)
		.flatMap(([file, paths]) => paths.filter(start => path.startsWith(start)).map(start => [start.length, file] as const));
	return kind === 'dynamic-import' ? starts.sort(([a], [b]) => b - a)[0]?.[1] : undefined;
}

export type Homes = {
	/** The file of each module. */
	readonly homes: ReadonlyMap<string, string>;
	/** By file, its modules that are asked for from outside it. */
	readonly offers: ReadonlyMap<string, ReadonlySet<string>>;
};

/** Gives each module to the first file that reaches it. */
export function findHomes(graph: Metafile['inputs']): Homes {
	const homes = new Map<string, string>();
	const offers = new Map<string, Set<string>>();
	const visited = new Set<string>();
	const offer = (module: string): unknown => offers.set(homes.get(module)!, new Set(offers.get(homes.get(module)!)).add(module));

	function claim(module: string, file: string): void {
		if ((homes.get(module) ?? file) !== file) {
			offer(module);
		} else if (!visited.has(`${file} ${module}`)) {
			visited.add(`${file} ${module}`);
			// Packages, plugins and integrations have no state to share, and may have default exports, which `require` would spoil.
			if (module.startsWith('src/')) {
				homes.set(module, file);
			}

			graph[module]!.imports.filter(each => !each.external && !fileApartFor(each)).forEach(({path}) => claim(path, file));
		}
	}

	const imports = Object.values(graph).flatMap(module => module.imports);
	const starts = Object.keys(filesApart).flatMap(file => imports.filter(each => fileApartFor(each) === file).map(({path}) => [path, file] as const));
	for (const [module, file] of [[mainModule, mainFile], ...starts]) {
		claim(module, file);
		offer(module);
	}

	return {homes, offers};
}
