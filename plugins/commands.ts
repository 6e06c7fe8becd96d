import {type ActionContext} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {lacksWord, withPlaceholders} from './shell-command/placeholders.js';
import {outputOf, runToEnd} from './shell-command/run.js';
import {shellOf} from './shell-command/shell.js';

const cannotRun = (command: string, problem: string): string => `cannot run '${command}': ${problem}`.replaceAll(/\p{Cc}+/gu, ' ');

export default bundledPlugin<{shell?: string}>('commands', ['shell'], options => {
	const shell = shellOf(options.shell);
	// A reload runs behind the menu, which is no time to write to the terminal.
	let reloadNotes: string[] = [];

	async function execute(context: ActionContext, command: string, usesTerminal: boolean): Promise<void> {
		if (lacksWord(command, shell, context)) {
			return;
		}

		const script = withPlaceholders(command, shell, context);
		let problem = script.refusal;
		if (problem === undefined && usesTerminal) {
			await context.lendTerminal(async signal => {
				problem = await runToEnd(script, true, signal);
			});
		} else {
			problem ??= await runToEnd(script, false);
		}

		if (problem !== undefined) {
			const message = cannotRun(command, problem);
			await context.lendTerminal(() => console.error(`tsmenu: ${message}`));
		}
	}

	return {
		name: 'commands',
		actions: {
			'reload': {
				help: 'reload from',
				run(context, command) {
					const script = withPlaceholders(command, shell, context);
					const onProblem = (problem: string): void => {
						reloadNotes = [cannotRun(command, problem)];
					};

					reloadNotes = script.refusal === undefined ? [] : [cannotRun(command, script.refusal)];
					context.reload(signal => (script.refusal === undefined ? outputOf(script, {signal, onProblem}) : ''));
				},
			},
			'execute': {help: 'run', run: async (context, command) => execute(context, command, true)},
			'execute-silent': {help: 'run unseen', run: async (context, command) => execute(context, command, false)},
		},
		notes: () => reloadNotes,
	};
});
