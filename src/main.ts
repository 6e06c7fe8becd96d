// The command. `process/launcher.ts` starts it.
import {run} from './command-lines/smenu/run.js';
import {ownArguments} from './process/arguments.js';
import {runProcess} from './process/lifetime.js';

runProcess(async () => run(ownArguments()));
