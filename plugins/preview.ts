import {type PreviewContext, TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {Commands, shellOptionNames, type ShellOptions} from './shell-command/placeholders.js';
import {outputOf} from './shell-command/run.js';

export default bundledPlugin<ShellOptions & {command?: string}>('preview', ['command', ...shellOptionNames], options => {
	const {command, quotes} = options;
	if (typeof command !== 'string') {
		throw new TypeError('it needs a command, as in --preview \'cat {}\'');
	}

	const commands = new Commands(options);
	async function * preview(context: PreviewContext): AsyncGenerator<Uint8Array | string> {
		const script = commands.prepare(context.command || command!, context);
		const size = {COLUMNS: String(context.columns), LINES: String(context.rows)};
		// In fzf a change of the tags makes any preview again, and one may count on that for FZF_SELECT_COUNT.
		const counts = quotes ? {FZF_SELECT_COUNT: String(context.tagged.length)} : undefined;
		const env = {...size, ...counts, FZF_PREVIEW_COLUMNS: size.COLUMNS, FZF_PREVIEW_LINES: size.LINES};
		const isSkipped = script.lacksWord && !script.usesQuery && !script.usesSeveral;
		try {
			yield * isSkipped ? [] : (script.refusal === undefined ? outputOf(script, {signal: context.signal, env}) : [script.refusal]);
		} catch (error) {
			if (!(error instanceof TsmenuError)) {
				throw error;
			}

			yield error.message;
		} finally {
			script.end();
		}
	}

	return {name: 'preview', preview: (_, context) => preview(context), previewNothing: quotes ? preview : undefined};
});
