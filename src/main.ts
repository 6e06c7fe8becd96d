// The command. `process/launcher.ts` starts it.
import {run} from './command-lines/smenu/run.js';
import {ownArguments} from './process/arguments.js';
import {runProcess} from './process/lifetime.js';
import {ownName} from './process/own-command.js';

export function main(): void {
	runProcess(async () => {
		const words = ownArguments();
		const isAsked = words[0] === '--fzf';
		return isAsked || ownName === 'fzf' ? (await import('./command-lines/fzf/run.js')).run(words.slice(Number(isAsked))) : run(words);
	});
}
