import {type Shell} from '../../integrations/shell/quote.js';
import {type WidgetName} from '../../integrations/shell/widgets.js';
import {optionsFromUses} from './command-line.js';
import {optionFacts} from './option-facts.js';
import {type Use} from './option.js';
import {ownCommand} from './own-command.js';
import {runMenu} from './show-menu.js';
import {complain, print} from './streams.js';

export async function printInit({values}: Use): Promise<number> {
	const {initScript} = await import('../../integrations/shell/init.js');
	print(initScript(values[0] as Shell, ownCommand(), optionFacts()));
	return 0;
}

/** The picks are printed here, since no setting or plugin of the user's may change what the shell reads back. */
export async function showWidget({values, siblings}: Use): Promise<number> {
	const {openWidget} = await import('../../integrations/shell/widgets.js');
	const {options, batches, answer} = await openWidget(values[0] as WidgetName);
	const {words} = await runMenu(optionsFromUses(siblings, complain), {
		source: {batches},
		preset: {options, profile: 'shell'},
		afterCursor: process.env.TSMENU_AFTER_CURSOR,
	});
	const picks = words.map(({text}) => text);
	print((answer?.(picks) ?? picks).map(text => `${text}\0`).join(''));
	return picks.length > 0 ? 0 : 1;
}
