// One selection, from a request to a result. The command, the library and the test driver all come through here.
import {type CommandOptions} from '../options/options.js';
import {localeOf} from '../options/settings/locale.js';
import {asksForPlainLines, capabilitiesOf} from '../terminal/capabilities.js';
import {type FullWorld, type MenuPlan, type World} from './plan.js';
import {displayForKeys} from './played-display.js';
import {type Result} from './result.js';
import {Session} from './session.js';
import {prepare, type Setup} from './setup.js';
import {Stage} from './stage.js';
import {resultWithoutMenu} from './without-menu.js';

/** Played keys and a filter have no listener, and the environment has no say over a display that is no terminal. */
function isAccessible({accessible, keys, filter}: CommandOptions, {display, environment}: World): boolean {
	return (keys ?? filter) === undefined && (accessible ?? (!display && asksForPlainLines(environment)));
}

/** Gives what a session is made of. */
async function prepared(plan: MenuPlan, world: FullWorld): Promise<[MenuPlan, Setup]> {
	const {options, source} = plan;
	const hasEntries = !(source && 'bytes' in source) && options.source === undefined;
	const surroundings = {locale: world.locale, palette: world.capabilities};
	return [plan, await prepare({...options, accessible: isAccessible(options, world)}, world.bundle, surroundings, hasEntries)];
}

/** Goes from menu to menu, up with a pick and down with a cancel, until an outcome ends them all. */
async function choose(stage: Stage): Promise<Result> {
	for (;;) {
		const {top: session, top: {plan: {next}}, world, display} = stage;
		const result = session.menu ? await stage.run() : await resultWithoutMenu(session, display?.streams ?? true) ?? await stage.run();
		const {outcome, picked} = result.facts;
		if (outcome.kind === 'cancel' && !outcome.timedOut && stage.below.length > 0) {
			stage.pop();
			await session.setup.hooks.onEnd(undefined);
		} else if (next && session.menu && picked.length > 0) {
			stage.setAside();
			const above = await session.waitFor(next(result).then(async plan => prepared(plan, world)));
			if (above) {
				stage.push(new Session(...above));
			}
		} else {
			return result;
		}
	}
}

async function chooseAndClose(stage: Stage): Promise<Result> {
	let result: Result;
	try {
		stage.world.signal?.throwIfAborted();
		result = await choose(stage);
		const {menu, setup: {options, settings}} = stage.top;
		if (menu && options.answer && !options.accessible) {
			stage.display?.conclude((await import('../screen/answer.js')).drawAnswer(menu.state, settings.style, result.picks));
		}
	} finally {
		await stage.close();
	}

	const {menu} = stage.top;
	return menu?.state.outcome?.kind === 'interrupt' ? menu.result() : result;
}

/** Reads the words and lets a person, or the keys, choose among them. The terminal is back by the time this settles. */
export async function runSelection(request: MenuPlan & World): Promise<Result> {
	const {signal, environment, display, options: {keys}} = request;
	signal?.throwIfAborted();
	const world = {
		...request,
		capabilities: request.capabilities ?? capabilitiesOf(environment),
		locale: request.locale ?? {...localeOf(environment), ...display && {utf8: true}},
		display: display ?? (keys === undefined ? undefined : displayForKeys(keys, environment)),
	};
	const stage = new Stage(new Session(...await prepared(request, world)), world);
	const abort = (): void => stage.top.fail(signal?.reason);
	signal?.addEventListener('abort', abort);
	let query: string | undefined;
	let result: Result;
	try {
		result = await chooseAndClose(stage);
		// A query is worth keeping if it was typed into a menu that was not left.
		query = result.facts.menu && !['cancel', 'interrupt'].includes(result.facts.outcome.kind) ? result.facts.query : undefined;
		const {hooks, options} = result.setup;
		if (result.facts.picked.length > 0 && options.filter === undefined && hooks.has('picked')) {
			await hooks.picked(result.words);
		}
	} finally {
		signal?.removeEventListener('abort', abort);
		for (const {setup} of stage.sessions) {
			await setup.hooks.onEnd(setup === stage.top.setup ? query : undefined);
		}
	}

	result.status = result.facts.outcome.kind === 'handOver' ? await stage.top.successor?.() : undefined;
	return result;
}
