import {definePlugin} from 'tsmenu';
import {withPlaceholders} from './shell-command/placeholders.js';
import {outputOf} from './shell-command/run.js';

export default definePlugin<{command?: string}>(({command}) => {
	if (typeof command !== 'string') {
		throw new TypeError('it needs a command, as in --preview \'cat {}\'');
	}

	return {
		name: 'preview',
		preview(_, context) {
			const {script, values} = withPlaceholders(command, context);
			const size = {COLUMNS: String(context.columns), LINES: String(context.rows)};
			return outputOf({script: `exec 2>&1; ${script}`, values}, context.signal, {...size, FZF_PREVIEW_COLUMNS: size.COLUMNS, FZF_PREVIEW_LINES: size.LINES});
		},
	};
});
