// Actions whose argument is a command, and whose effect is what that prints.
import {type ActionContext, type Context, type MenuHandle, type PluginAction, TsmenuError} from 'tsmenu';
import {type Commands} from './commands.js';
import {ignoresWords} from './meaning.js';
import {textOf} from './run.js';

const subjects = [
	'query', 'search', 'prompt', 'ghost', 'pointer', 'header', 'footer', 'header-lines', 'nth', 'with-nth',
	'border-label', 'list-label', 'input-label', 'header-label', 'footer-label', 'preview-label',
];

/** How many runs of one command may be under way. Of further ones, only the newest waits. */
const mostAtOnce = 3;

/** Without a subject, the output is itself a chain of actions. */
function actionsFor(subject: string | undefined, output: string): string {
	if (subject === undefined) {
		return output.replaceAll(/^[\r\n]+|[\r\n]+$/g, '');
	}

	const text = subject === 'header' || subject === 'footer' ? output : output.replace(/\r?\n.*/s, '');
	return `${subject === 'search' ? 'search-for' : `change-${subject}`}:${text}`;
}

/** One bad action discards them all. */
function tryTo(perform: (actions: string) => void, actions: string): void {
	try {
		perform(actions);
	} catch (error) {
		if ((error as Error).name !== new TsmenuError('').name) {
			throw error;
		}
	}
}

export function transforms(commands: Commands): Record<string, PluginAction> {
	let background: AbortController | undefined;
	const queues = new Map<string, {running: number; waiting?: (() => void) | undefined}>();

	function starter(command: string, context: Context): (signal: AbortSignal) => Promise<string> {
		const script = commands.prepare(command, context);
		return async signal => (script.refusal === undefined ? textOf(script, signal) : Promise.resolve('')).finally(script.end);
	}

	async function inTurn(subject: string | undefined, command: string, context: ActionContext, menu: MenuHandle): Promise<void> {
		const output = await starter(command, context)(menu.signal);
		// Only actions that the command itself names count as the last one.
		const lastAction = subject === undefined ? undefined : menu.status().lastAction;
		tryTo(actions => context.perform(actions, {lastAction}), actionsFor(subject, output));
	}

	function inBackground(subject: string | undefined, command: string, context: Context, menu: MenuHandle): void {
		const key = `${subject} ${command}`;
		const queue = queues.get(key) ?? {running: 0};
		queues.set(key, queue);
		const signal = AbortSignal.any([menu.signal, (background ??= new AbortController()).signal]);
		const start = starter(command, context);
		const run = (): void => {
			queue.running++;
			queue.waiting = undefined;
			void start(signal).catch(() => undefined).then(output => {
				queue.running--;
				queue.waiting?.();
				if (output !== undefined && !signal.aborted) {
					tryTo(actions => menu.send(actions, {lastAction: 'async'}), actionsFor(subject, output));
				}
			});
		};

		queue.waiting = run;
		if (queue.running < mostAtOnce) {
			run();
		}
	}

	const pairs = [undefined, ...subjects].flatMap((subject): Array<[string, PluginAction]> => {
		const name = subject === undefined ? 'transform' : `transform-${subject}`;
		return [
			[name, {ignoresWords, run: async (context, command) => context.menu && inTurn(subject, command, context, context.menu)}],
			[`bg-${name}`, {ignoresWords, run: (context, command) => context.menu && inBackground(subject, command, context, context.menu)}],
		];
	});
	const cancel = ({perform}: ActionContext): void => {
		background?.abort();
		background = undefined;
		perform('', {lastAction: 'bg-cancel'});
	};

	return {...Object.fromEntries(pairs), 'bg-cancel': {help: 'end the commands in the background', ignoresWords: () => true, run: cancel}};
}
