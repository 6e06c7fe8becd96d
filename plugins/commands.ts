import {type Context, definePlugin} from 'tsmenu';
import {withPlaceholders} from './shell-command/placeholders.js';
import {outputOf, runToEnd} from './shell-command/run.js';

/** With no word under the cursor, a command about that word would be about nothing. */
function lacksWord(command: string, context: Context): boolean {
	const {values} = withPlaceholders(command.replaceAll('{q}', ''), {...context, current: {index: 0, text: ''}, field: () => ''});
	return context.current === undefined && context.tagged.length === 0 && values.length > 0;
}

export default definePlugin(() => ({
	name: 'commands',
	actions: {
		'reload': {
			help: 'reload from',
			run(context, command) {
				const invocation = withPlaceholders(command, context);
				context.reload(signal => outputOf(invocation, signal));
			},
		},
		'execute': {
			help: 'run',
			run: async (context, command) =>
				lacksWord(command, context) || context.lendTerminal(async signal => runToEnd(withPlaceholders(command, context), true, signal)),
		},
		'execute-silent': {
			help: 'run unseen',
			run: async (context, command) => lacksWord(command, context) || runToEnd(withPlaceholders(command, context), false),
		},
	},
}));
