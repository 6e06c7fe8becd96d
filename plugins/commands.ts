import {type ActionContext, type Context, type PluginAction, TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {type Command, Commands, shellOptionNames, type ShellOptions} from './shell-command/commands.js';
import {countByCommand} from './shell-command/count.js';
import {ignoresWords} from './shell-command/meaning.js';
import {failureOf, produce} from './shell-command/produce.js';
import {outputOf, runToEnd} from './shell-command/run.js';
import {type Script} from './shell-command/script.js';
import {runAsSuccessor} from './shell-command/successor.js';
import {transforms} from './shell-command/transforms.js';

type Options = ShellOptions & {source?: string; infoCommand?: string; tty?: string} & {
	/** Whether the menu has a use even if its source fails. */
	mayReload?: boolean;
	/** Whether to say nothing of a command that fails, as long as the menu can go on. */
	quiet?: boolean;
	/** Is given the command of `become`, which is then not run here, and gives the status. */
	successor?: (script: Script) => number;
};

const cannotRun = (command: string, problem: string): string => `cannot run '${command}': ${problem}`.replaceAll(/\p{Cc}+/gu, ' ');

export default bundledPlugin<Options>('commands', [...shellOptionNames, 'source', 'mayReload', 'quiet', 'infoCommand', 'tty', 'successor'], options => {
	const {source, mayReload, infoCommand, quiet, successor, tty = '/dev/tty'} = options;
	const commands = new Commands(options);
	const describeCount = infoCommand ? countByCommand(commands, infoCommand) : undefined;
	// Input is read behind the menu, which is no time to write to the terminal.
	let input: {note?: string | undefined; failed?: string} = {};

	async function * read(command: string, script: Command, signal: AbortSignal): AsyncGenerator<Uint8Array> {
		const own: typeof input = {note: script.refusal && cannotRun(command, script.refusal)};
		input = own;
		const onProblem = (problem: string): unknown => (own.note = cannotRun(command, problem));
		try {
			yield * script.refusal === undefined ? outputOf(script, {signal, onProblem, onFailure: () => (own.failed = script.title)}) : [];
		} finally {
			script.end();
		}
	}

	async function * readSource(command: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
		const own: typeof input = {};
		input = own;
		const ending = yield * produce(commands.shell.program, [...commands.shell.flags, command], {signal, hasTree: true});
		const problem = failureOf(`the source '${command}'`, ending);
		if (problem !== undefined && ending.isSilent && !mayReload) {
			throw new TsmenuError(problem);
		}

		// What it did give is still worth choosing from, as when `find` has met a folder that it may not read.
		own.note = problem;
		own.failed = problem !== undefined && ending.isSilent ? command : undefined;
	}

	async function execute(context: ActionContext, command: string, usesTerminal: boolean, plural = false): Promise<void> {
		const script = commands.prepare(command, context, plural);
		let problem = script.refusal;
		if (script.lacksWord) {
			problem = undefined;
		} else if (problem === undefined && usesTerminal) {
			await context.lendTerminal(async signal => {
				problem = await runToEnd(script, tty, signal);
			});
		} else {
			problem ??= await runToEnd(script);
		}

		script.end();
		if (problem !== undefined && !quiet) {
			const message = cannotRun(command, problem);
			await context.lendTerminal(() => console.error(`tsmenu: ${message}`), {erase: true});
		}
	}

	const reloading = (help: string, sync: boolean): PluginAction => ({
		help,
		ignoresWords,
		run(context, command) {
			const script = commands.prepare(command, context);
			return script.lacksWord && !script.usesQuery ? script.end() : context.reload(signal => read(command, script, signal), {sync});
		},
	});

	function become(context: ActionContext, command: string): unknown {
		const script = commands.prepare(command, context);
		const succeed = async (): Promise<number> => successor?.(script) ?? runAsSuccessor(script, tty);
		return script.lacksWord || script.refusal ? execute(context, command, false) : context.menu?.handOver(succeed);
	}

	function failure({menu}: Context): string | undefined {
		return input.failed !== undefined && menu?.status().total === 0 ? `[Command failed: ${input.failed}]` : undefined;
	}

	return {
		name: 'commands',
		openSource: source === undefined ? undefined : signal => readSource(source, signal),
		actions: {
			'reload': reloading('reload from', false),
			'reload-sync': reloading('reload all at once from', true),
			'execute': {help: 'run', ignoresWords, run: async (context, command) => execute(context, command, true)},
			'execute-multi': {help: 'run on the tagged', ignoresWords, run: async (context, command) => execute(context, command, true, true)},
			'execute-silent': {help: 'run unseen', ignoresWords, run: async (context, command) => execute(context, command, false)},
			'become': {help: 'leave, and run', ignoresWords, run: become},
			...transforms(commands),
		},
		describeCount: (count, context) => describeCount?.(failure(context) ?? count, context) ?? failure(context),
		notes: () => (input.note === undefined || quiet ? [] : [input.note]),
	};
});
