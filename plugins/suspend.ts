import {bundledPlugin} from './bundled-plugin.js';

/** In a shell without job control the signal stops nothing, and then nothing continues it either. */
const longestWait = 100;

/** Stops the whole job, as Ctrl-Z does in a terminal's usual modes, and resolves when it goes on. */
async function stopJob(): Promise<void> {
	await new Promise<void>(resolve => {
		const goOn = (): void => {
			clearTimeout(timer);
			process.off('SIGCONT', goOn);
			resolve();
		};

		const timer = setTimeout(goOn, longestWait);
		process.on('SIGCONT', goOn).kill(0, 'SIGTSTP');
	});
}

export default bundledPlugin('suspend', [], () => ({
	name: 'suspend',
	actions: {suspend: {help: 'suspend', ignoresWords: () => true, run: async ({lendTerminal}) => lendTerminal(stopJob, {erase: true})}},
}));
