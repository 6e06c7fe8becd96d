import {TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {withPlaceholders} from './shell-command/placeholders.js';
import {outputOf} from './shell-command/run.js';
import {shellOf} from './shell-command/shell.js';

export default bundledPlugin<{command?: string; shell?: string}>('preview', ['command', 'shell'], ({command, shell: shellLine}) => {
	if (typeof command !== 'string') {
		throw new TypeError('it needs a command, as in --preview \'cat {}\'');
	}

	const shell = shellOf(shellLine);
	return {
		name: 'preview',
		async * preview(_, context) {
			const script = withPlaceholders(command, shell, context);
			const size = {COLUMNS: String(context.columns), LINES: String(context.rows)};
			const env = {...size, FZF_PREVIEW_COLUMNS: size.COLUMNS, FZF_PREVIEW_LINES: size.LINES};
			try {
				yield * script.refusal === undefined ? outputOf(script, {signal: context.signal, env}) : [script.refusal];
			} catch (error) {
				if (!(error instanceof TsmenuError)) {
					throw error;
				}

				yield error.message;
			}
		},
	};
});
