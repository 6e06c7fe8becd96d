import {type Script} from '../../plugins/shell-command/script.js';
import {bundledPlugins} from '../bundled.js';
import {type CommandOptions, narrows} from '../options/options.js';
import {type Bundle} from '../plugin/loading/bundle.js';
import {type Source} from '../stage/feed.js';
import {type MenuPlan, type World} from '../stage/plan.js';
import {type Result} from '../stage/result.js';
import {runSelection} from '../stage/select.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {type Configuration, configure, type Configured, type Preset, readConfiguration, withUsualTheme} from './configure.js';
import {type Invocation} from './invocation.js';
import {inputSource, isTyped} from './process/input.js';
import {complain} from './process/streams.js';

export type MenuRequest = {
	readonly file?: string | undefined;
	/** Takes the place of the file and of stdin. */
	readonly source?: Source;
	readonly preset?: Preset | undefined;
	/** Given by a picker, which has had to read it already. */
	readonly configuration?: Configuration;
	/** The rest of the line that a shell is editing, which the menu opens under. */
	readonly afterCursor?: string | undefined;
	/** Gives the menu that a pick opens on top of this one. */
	readonly next?: (picked: Result) => Promise<[Invocation, MenuRequest]>;
};

/** The file, or stdin, or if that is the terminal the files under this folder. */
export async function wordsFrom(file: string | undefined, options: CommandOptions): Promise<Source> {
	const narrow = narrows(options);
	const namesWalker = (options.walker ?? options.walkerRoot ?? options.walkerSkip) !== undefined;
	const listsFiles = (narrow || namesWalker) && isTyped(file) && options.format === undefined;
	return listsFiles ? {batches: (await import('./list-files.js')).listFiles(options)} : inputSource(file, narrow && !options.sync);
}

/** What the plugins have to say, or else why there were no words. */
function notesOn({setup: {hooks, options, settings}, list, facts}: Result, isPicker: boolean): readonly string[] {
	const notes = hooks.notes();
	const isUnexplained = facts.outcome.kind === 'empty' && list.count === 0 && notes.length === 0 && !options.exitZero && !settings.behaviour.opensEmpty;
	const producer = options.source === undefined ? 'the picker' : `the source '${options.source}'`;
	return isUnexplained && (isPicker || options.source !== undefined) ? [`${producer} gave nothing to choose from`] : notes;
}

/** Runs a selection with the bundled plugins at hand, and says what there is to say afterwards. */
export async function runAndNote(
	request: MenuPlan & Pick<World, 'capabilities' | 'locale'>,
	notesOf = (result: Result): readonly string[] => result.setup.hooks.notes(),
): Promise<Result> {
	// The command owns its process, and so may let `become` replace it. That is kept for last, since nothing comes after it.
	let script: Script | undefined;
	const successor = (left: Script): number => {
		script = left;
		return 0;
	};

	const commands = bundledPlugins.commands!;
	const bundle: Bundle = {...bundledPlugins, commands: {...commands, options: options => ({...commands.options?.(options), successor})}};
	const result = await runSelection({...request, bundle, environment: process.env});
	for (const note of notesOf(result)) {
		complain(note);
	}

	if (script) {
		result.status = await (await import('../../plugins/shell-command/become.js')).become(script, result.setup.options.tty);
	}

	return result;
}

/** Reads the configuration and the words, and runs the menu. */
export async function runMenu(first: Invocation, request: MenuRequest): Promise<Result> {
	const capabilities = capabilitiesOf(process.env);
	// That of the newest menu, in whose files a mistake is looked for.
	let configured: Configured | undefined;

	async function planOf(invocation: Invocation, {file, source, preset, configuration, afterCursor, next}: MenuRequest): Promise<MenuPlan> {
		configured = await configure(invocation, preset, configuration ?? await readConfiguration(invocation, preset, capabilities.colors > 0));
		const options = withUsualTheme(configured.options, preset);
		return {options, afterCursor, source: source ?? await wordsFrom(file, options), next: next && (async picked => planOf(...await next(picked)))};
	}

	try {
		return await runAndNote({...await planOf(first, request), capabilities}, result => notesOn(result, request.configuration !== undefined));
	} catch (error) {
		throw configured?.layers.length ? await (await import('./blame.js')).blameFile(error, configured) : error;
	}
}
