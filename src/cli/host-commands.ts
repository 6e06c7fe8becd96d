import {type Task} from '../../integrations/watchtower/script-menu.js';
import {type HostName, type Invocation} from './option.js';
import {ownCommand} from './own-command.js';
import {runMenu, showMenu, statusOf} from './show-menu.js';
import {complain, printLines} from './streams.js';

export async function setUp(folder: string | undefined): Promise<number> {
	const {pathAdvice, setUpSmenu, smenuIn} = await import('../../integrations/smenu-command/set-up.js');
	const file = smenuIn(folder);
	setUpSmenu(file, ownCommand());
	printLines([`${file} now starts tsmenu.`]);
	const advice = pathAdvice(file);
	if (advice !== undefined) {
		complain(advice);
	}

	return 0;
}

export async function remove(folder: string | undefined): Promise<number> {
	const {removeSmenu, smenuIn} = await import('../../integrations/smenu-command/set-up.js');
	const file = smenuIn(folder);
	printLines([removeSmenu(file) ? `Removed ${file}.` : `There is no ${file} to remove.`]);
	return 0;
}

export async function runHost(host: HostName, words: readonly string[]): Promise<number> {
	const {runWithTsmenu} = await import('../../integrations/programs/hosts.js');
	return runWithTsmenu(host, words, ownCommand());
}

export async function chooseScripts(task: Task, {printsScripts, ...invocation}: Invocation): Promise<number> {
	const {findHost} = await import('../../integrations/programs/hosts.js');
	const {scriptMenu, watchtowerArguments} = await import('../../integrations/watchtower/script-menu.js');
	// Nobody should choose a script only to be told that nothing can run it.
	const program = printsScripts ? undefined : findHost('watchtower');
	const {options, batch} = scriptMenu(task);
	const request = {source: {batches: [batch]}, preset: {options}};
	if (program === undefined) {
		return showMenu(invocation, request);
	}

	// watchtower would hand a second name to the first script as its argument, or rename the first to it.
	const result = await runMenu(invocation, request);
	const names = result.words.map(({text}) => text).slice(0, options.multi ? undefined : 1);
	if (names.length === 0) {
		return statusOf(result);
	}

	const {runProgram} = await import('../../integrations/programs/run.js');
	return runProgram([program, ...watchtowerArguments(task, names)]);
}
