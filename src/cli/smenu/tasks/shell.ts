import {type Shell} from '../../../../integrations/shell/shells.js';
import {type WidgetName} from '../../../../integrations/shell/widgets.js';
import {ownCommand} from '../../process/own-command.js';
import {print} from '../../process/streams.js';
import {runMenu} from '../../run-menu.js';
import {type Call, type Flag, type Use} from '../flag.js';
import {flagFacts} from '../flag-facts.js';

export async function printInit({values}: Use, flags: readonly Flag[]): Promise<number> {
	print((await import('../../../../integrations/shell/init.js')).initScript(values[0] as Shell, ownCommand(), flagFacts(flags)));
	return 0;
}

/** The picks are printed here, since no setting or plugin of the user's may change what the shell reads back. */
export async function showWidget({values}: Use, call: Call): Promise<number> {
	const {options, batches, answer} = await (await import('../../../../integrations/shell/widgets.js')).openWidget(values[0] as WidgetName);
	const {words} = await runMenu(call, {
		source: {batches},
		preset: {options, profile: 'shell'},
		afterCursor: process.env.TSMENU_AFTER_CURSOR,
	});
	const picks = words.map(({text}) => text);
	print((answer?.(picks) ?? picks).map(text => `${text}\0`).join(''));
	return picks.length > 0 ? 0 : 1;
}
