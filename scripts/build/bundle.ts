import {build, type BuildOptions, type BuildResult} from 'esbuild';
import packageJson from '../../package.json' with {type: 'json'};

/** The source files of all that has been bundled. */
export const bundledFiles = new Set<string>();

/** The `dependencies` stay outside every bundle, to be loaded only when they are needed. */
export async function bundle(options: BuildOptions): Promise<BuildResult> {
	const result = await build({
		bundle: true,
		platform: 'node',
		target: 'node20',
		external: Object.keys(packageJson.dependencies),
		loader: {'.sh': 'text', '.bash': 'text', '.zsh': 'text', '.fish': 'text'},
		metafile: true,
		logLevel: 'warning',
		...options,
	});
	for (const path of Object.values(result.metafile?.outputs ?? {}).flatMap(({inputs}) => Object.keys(inputs))) {
		bundledFiles.add(path);
	}

	return result;
}
