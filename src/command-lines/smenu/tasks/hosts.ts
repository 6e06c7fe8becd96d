import {type Host} from '../../../../integrations/host.js';
import {runMenu} from '../../../command/run-menu.js';
import {ownCommand} from '../../../process/own-command.js';
import {complain, printLines} from '../../../process/streams.js';
import {type Call} from '../flag.js';
import {showMenu, statusOf} from '../show-menu.js';

export async function setUp(folder: string | undefined): Promise<number> {
	const {pathAdvice, setUpSmenu, smenuIn} = await import('../../../../integrations/smenu-command/set-up.js');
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
	const {removeSmenu, smenuIn} = await import('../../../../integrations/smenu-command/set-up.js');
	const file = smenuIn(folder);
	printLines([removeSmenu(file) ? `Removed ${file}.` : `There is no ${file} to remove.`]);
	return 0;
}

export async function runHost(host: Host, words: readonly string[]): Promise<number> {
	const {runWithTsmenu} = await import('../../../../integrations/programs/hosts.js');
	return runWithTsmenu(host, words, ownCommand());
}

export async function showOwnMenu(host: Host, task: string, {printsPicks, ...invocation}: Call): Promise<number> {
	const {findHost} = await import('../../../../integrations/programs/hosts.js');
	// Nobody should choose only to be told that nothing can act on it.
	const program = printsPicks ? undefined : findHost(host);
	const {options, batch, argumentsFor} = await host.ownMenu!.open(task);
	const request = {source: {batches: [batch]}, preset: {options}};
	if (program === undefined) {
		return showMenu(invocation, request);
	}

	const result = await runMenu(invocation, request);
	if (result.words.length === 0) {
		return statusOf(result);
	}

	const {runProgram} = await import('../../../../integrations/programs/run.js');
	return runProgram([program, ...argumentsFor(result.words.map(({text}) => text))]);
}
