// The command. `process/launcher.ts` starts it.
import {ownArguments} from './cli/process/arguments.js';
import {runProcess} from './cli/process/lifetime.js';
import {ownName} from './cli/process/own-command.js';
import {run} from './cli/smenu/run.js';

export function main(): void {
	runProcess(async () => {
		const words = ownArguments();
		const isAsked = words[0] === '--fzf';
		return isAsked || ownName === 'fzf' ? (await import('./cli/fzf/run.js')).run(words.slice(Number(isAsked))) : run(words);
	});
}
