// `--info-command`. A frame shows the last answer, and the command runs between frames.
import {setImmediate as nextTurn} from 'node:timers/promises';
import {type MenuHandle, type Plugin} from 'tsmenu';
import {type Commands} from './commands.js';
import {textOf} from './run.js';

export function countByCommand(commands: Commands, command: string): NonNullable<Plugin['describeCount']> {
	let last: {question: string; answer: string} | undefined;
	let newestCount = '';
	let isAsking = false;

	/** The command is run again only when it would be told something new. Tells whether it was. */
	async function ask(menu: MenuHandle): Promise<boolean> {
		const script = commands.prepare(command, menu.context());
		const env = {...script.env, FZF_INFO: newestCount};
		// The names of its files are new each time, and so the script itself cannot be compared.
		const question = JSON.stringify([script.values, {...env, FZF_IDLE_TIME: 0, FZF_IDLE_TIME_MS: 0}]);
		const isNew = question !== last?.question;
		if (isNew) {
			last = {question, answer: script.refusal ?? await textOf({...script, env}, menu.signal).catch(() => '')};
		}

		script.end();
		return isNew;
	}

	/** The frame that shows an answer asks again, for whatever has changed meanwhile. */
	async function refresh(menu: MenuHandle): Promise<void> {
		isAsking = true;
		await nextTurn();
		const hasAnswer = !menu.signal.aborted && await ask(menu).catch(() => false);
		isAsking = false;
		if (hasAnswer) {
			menu.redraw();
		}
	}

	return (count, {menu}) => {
		newestCount = count;
		if (menu && !isAsking) {
			void refresh(menu);
		}

		return last?.answer;
	};
}
