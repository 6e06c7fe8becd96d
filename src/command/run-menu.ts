import {bundledPlugins as bundle} from '../bundled.js';
import {narrows} from '../options/resolve.js';
import {inputSource, isTyped} from '../process/input.js';
import {complain} from '../process/streams.js';
import {runSelection} from '../select.js';
import {type Source} from '../session/feed.js';
import {type Result} from '../session/result.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {configure, type Preset} from './configure.js';
import {type Invocation} from './invocation.js';

export type MenuRequest = {
	readonly file?: string | undefined;
	/** Takes the place of the file and of stdin. */
	readonly source?: Source;
	readonly preset?: Preset | undefined;
	/** The rest of the line that a shell is editing, which the menu opens under. */
	readonly afterCursor?: string | undefined;
};

/** Reads the configuration and the words, and runs the menu. */
export async function runMenu(invocation: Invocation, {file, source, preset, afterCursor}: MenuRequest): Promise<Result> {
	const capabilities = capabilitiesOf(process.env);
	const configured = await configure(invocation, preset, capabilities.colors > 0);
	const {options} = configured;
	const narrow = narrows(options);
	const namesWalker = (options.walker ?? options.walkerRoot ?? options.walkerSkip) !== undefined;
	const listsFiles = !source && (narrow || namesWalker) && isTyped(file) && options.format === undefined;
	const files = listsFiles ? {batches: (await import('./list-files.js')).listFiles(options)} : undefined;
	try {
		const result = await runSelection({options, bundle, capabilities, afterCursor, source: source ?? files ?? inputSource(file, narrow && !options.sync)});
		for (const note of result.setup.hooks.notes()) {
			complain(note);
		}

		return result;
	} catch (error) {
		throw configured.layers.length > 0 ? await (await import('./blame.js')).blameFile(error, configured) : error;
	}
}
