import {type PreviewContext, TsmenuError} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {Commands, shellOptionNames, type ShellOptions} from './shell-command/commands.js';
import {outputOf} from './shell-command/run.js';

type PreviewOptions = ShellOptions & {
	command?: string;
	/** Whether it is made again when the tags change, even if it has no placeholder for them. */
	followsTags?: boolean;
};

export default bundledPlugin<PreviewOptions>('preview', ['command', 'followsTags', ...shellOptionNames], options => {
	const {command, followsTags} = options;
	if (typeof command !== 'string') {
		throw new TypeError('it needs a command, as in --preview \'cat {}\'');
	}

	const commands = new Commands(options);
	const preview = async function * (context: PreviewContext): AsyncGenerator<Uint8Array | string> {
		const script = commands.prepare(context.command || command, context);
		const size = {COLUMNS: String(context.columns), LINES: String(context.rows)};
		// It is looking at the tags that has a preview made again when they change.
		const counts = followsTags && {FZF_SELECT_COUNT: String(context.tagged.length)};
		const env = {...size, ...counts, FZF_PREVIEW_COLUMNS: size.COLUMNS, FZF_PREVIEW_LINES: size.LINES};
		const isSkipped = script.lacksWord && !script.usesQuery && !script.usesSeveral;
		try {
			if (!isSkipped) {
				yield * script.refusal === undefined ? outputOf(script, {signal: context.signal, env}) : [script.refusal];
			}
		} catch (error) {
			if (!(error instanceof TsmenuError)) {
				throw error;
			}

			yield error.message;
		} finally {
			script.end();
		}
	};

	return {name: 'preview', preview: (_, context) => preview(context), previewNothing: preview};
});
