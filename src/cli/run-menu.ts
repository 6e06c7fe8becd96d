import {type CommandOptions} from '../options/options.js';
import {narrows} from '../options/resolve.js';
import {type Source} from '../stage/feed.js';
import {type Result} from '../stage/result.js';
import {type Request, runSelection} from '../stage/select.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {type Configuration, configure, type Preset, readConfiguration, withUsualTheme} from './configure.js';
import {type Invocation} from './invocation.js';
import {inputSource, isTyped} from './process/input.js';
import {complain} from './process/streams.js';
import {Succession} from './succession.js';

export type MenuRequest = {
	readonly file?: string | undefined;
	/** Takes the place of the file and of stdin. */
	readonly source?: Source;
	readonly preset?: Preset | undefined;
	/** Given by a picker, which has had to read it already. */
	readonly configuration?: Configuration;
	/** The rest of the line that a shell is editing, which the menu opens under. */
	readonly afterCursor?: string | undefined;
};

/** The file, or stdin, or if that is the terminal the files under this folder. */
export async function wordsFrom(file: string | undefined, options: CommandOptions): Promise<Source> {
	const narrow = narrows(options);
	const namesWalker = (options.walker ?? options.walkerRoot ?? options.walkerSkip) !== undefined;
	const listsFiles = (narrow || namesWalker) && isTyped(file) && options.format === undefined;
	return listsFiles ? {batches: (await import('./list-files.js')).listFiles(options)} : inputSource(file, narrow && !options.sync);
}

/** Runs a selection with the bundled plugins at hand, and says what they have to say afterwards. `emptiness` is said if there were no words and no notes. */
export async function runAndNote(request: Omit<Request, 'bundle'>, emptiness?: string): Promise<Result> {
	const succession = new Succession();
	const result = await runSelection({...request, bundle: succession.bundle});
	const {setup: {hooks, options, settings}, list, facts} = result;
	const notes = hooks.notes();
	const isUnexplained = facts.outcome.kind === 'empty' && list.count === 0 && notes.length === 0 && !options.exitZero && !settings.behaviour.opensEmpty;
	for (const note of isUnexplained && emptiness ? [emptiness] : notes) {
		complain(note);
	}

	result.status = await succession.run(options.tty) ?? result.status;
	return result;
}

/** Reads the configuration and the words, and runs the menu. */
export async function runMenu(invocation: Invocation, {file, source, preset, configuration, afterCursor}: MenuRequest): Promise<Result> {
	const capabilities = capabilitiesOf(process.env);
	const configured = await configure(invocation, preset, configuration ?? await readConfiguration(invocation, preset, capabilities.colors > 0));
	const options = withUsualTheme(configured.options, preset);
	const producer = options.source === undefined ? configuration && 'the picker' : `the source '${options.source}'`;
	try {
		const request = {options, capabilities, afterCursor, source: source ?? await wordsFrom(file, options)};
		return await runAndNote(request, producer && `${producer} gave nothing to choose from`);
	} catch (error) {
		throw configured.layers.length > 0 ? await (await import('./blame.js')).blameFile(error, configured) : error;
	}
}
