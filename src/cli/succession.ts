import {type Script} from '../../plugins/shell-command/script.js';
import {bundledPlugins} from '../bundled.js';
import {type Bundle} from '../plugin/loading/bundle.js';

/** The command owns its process, and so may let `become` replace it. That is kept for last, since nothing comes after it. */
export class Succession {
	/** The bundled plugins, with a `become` that only leaves its command here. */
	readonly bundle: Bundle;
	#script: Script | undefined;

	constructor() {
		const commands = bundledPlugins.commands!;
		const successor = (script: Script): number => {
			this.#script = script;
			return 0;
		};

		this.bundle = {...bundledPlugins, commands: {...commands, options: options => ({...commands.options?.(options), successor})}};
	}

	/** Gives the status of the command that was left here, if there is one and it returns. */
	async run(device: string | undefined): Promise<number | undefined> {
		return this.#script && (await import('../../plugins/shell-command/become.js')).become(this.#script, device);
	}
}
