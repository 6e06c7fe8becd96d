// `--tmux`: this process has the menu shown by another, in a popup, and ends as that one does.
import {openerFor} from '../../../integrations/popup/placement.js';
import {type Visit} from '../../../integrations/popup/visit.js';
import {type Script} from '../../../plugins/shell-command/script.js';
import {bundledPlugins} from '../../bundled.js';
import {keyOf} from '../../menu/keys/names.js';
import {type CommandOptions} from '../../options/options.js';
import {ownCommand} from '../process/own-command.js';
import {print, writeError} from '../process/streams.js';
import {type Call} from './flags.js';

/** JSON has no bytes. */
type Note = Omit<Script, 'input'> & {readonly input?: string};

/** Gives the status, or nothing if the menu is to be shown here. */
export async function showInPopup({popup, filter, tty = '/dev/tty'}: Call, words: readonly string[]): Promise<number | undefined> {
	const opener = popup && filter === undefined ? openerFor(popup) : undefined;
	const result = opener && await (await import('../../../integrations/popup/open.js')).openPopup({opener, command: [...ownCommand(), '--fzf'], words});
	if (!result) {
		return undefined;
	}

	print(result.output);
	if (result.errors) {
		writeError(result.errors.trimEnd());
	}

	if (!result.handover) {
		return result.status;
	}

	const {input, ...script} = JSON.parse(result.handover) as Note;
	return (await import('../../../plugins/shell-command/become.js')).become({...script, ...input !== undefined && {input: Buffer.from(input, 'base64')}}, tty);
}

/** The process in the popup has its arguments from the one that opened it. */
export async function visitedPopup(): Promise<Visit | undefined> {
	return process.env.TSMENU_POPUP ? (await import('../../../integrations/popup/visit.js')).enterPopup(process.env.TSMENU_POPUP) : undefined;
}

/** In a popup the menu fills the screen and has one border. It cannot be suspended, and leaves `become` to the original pane. */
export async function fittedToPopup(options: CommandOptions, {popup}: Call, {handBack}: Visit): Promise<CommandOptions> {
	const successor = ({input, ...script}: Script): number => {
		handBack(JSON.stringify({...script, input: input && Buffer.from(input).toString('base64')} satisfies Note));
		return 0;
	};

	const {actions} = (await import('../../../plugins/commands.js')).default({...bundledPlugins.commands!.options!(options), successor});
	return {
		...popup?.hasNativeBorder ? {margin: '0,1'} : {border: true},
		...options,
		boxHeight: '100%',
		tty: undefined,
		bind: {[keyOf('ctrl-z')]: 'ignore', ...options.bind},
		plugins: [{name: 'popup', actions: {become: actions!.become!}}, ...options.plugins ?? []],
	};
}
