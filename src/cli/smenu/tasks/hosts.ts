import {type Host} from '../../../../integrations/host.js';
import {hosts} from '../../../../integrations/hosts.js';
import {runProgram} from '../../../../integrations/programs/run.js';
import {findProgram, runWithTsmenu} from '../../../../integrations/programs/with-tsmenu.js';
import {type StandInName} from '../../../../integrations/stand-in/names.js';
import {ownCommand} from '../../process/own-command.js';
import {complain, printLines} from '../../process/streams.js';
import {runMenu} from '../../run-menu.js';
import {type Call} from '../flag.js';
import {showMenu, statusOf} from '../show-menu.js';

export async function setUp(name: StandInName, folder: string | undefined): Promise<number> {
	const {pathAdvice, placeFor, setUpScript} = await import('../../../../integrations/stand-in/set-up.js');
	const file = placeFor(name, folder);
	setUpScript(file, name, ownCommand());
	printLines([`${file} now starts tsmenu.`]);
	const advice = pathAdvice(file);
	if (advice !== undefined) {
		complain(advice);
	}

	return 0;
}

export async function remove(name: StandInName, folder: string | undefined): Promise<number> {
	const {placeFor, removeScript} = await import('../../../../integrations/stand-in/set-up.js');
	const file = placeFor(name, folder);
	printLines([removeScript(file, name) ? `Removed ${file}.` : `There is no ${file} to remove.`]);
	return 0;
}

export async function runWith(command: readonly string[]): Promise<number> {
	return runWithTsmenu(command, hosts.find(({name}) => name === command[0]?.split('/').at(-1)), ownCommand());
}

export async function showOwnMenu(host: Host, task: string, {printsPicks, ...invocation}: Call): Promise<number> {
	// Nobody should choose only to be told that nothing can act on it.
	const program = printsPicks ? undefined : findProgram(host.name, host);
	const {options, batch, argumentsFor} = await host.ownMenu!.open(task);
	const request = {source: {batches: [batch]}, preset: {options}};
	if (program === undefined) {
		return showMenu(invocation, request);
	}

	const result = await runMenu(invocation, request);
	return result.words.length === 0 ? statusOf(result) : runProgram([program, ...argumentsFor(result.words.map(({text}) => text))]);
}
