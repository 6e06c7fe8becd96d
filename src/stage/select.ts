// Joins the folders into one selection. The command, the library and the test driver all come through here.
import {type Size} from '../layout/boxes.js';
import {placeOf, wordsNeeded} from '../menu/boxes/height.js';
import {parseKeys} from '../menu/keys/names.js';
import {firstCriteria} from '../menu/list/criteria.js';
import {type CommandOptions} from '../options/options.js';
import {type Locale, localeOf} from '../options/settings/locale.js';
import {type Bundle} from '../plugin/loading/bundle.js';
import {type Ranking, viewOf} from '../search/ranking.js';
import {asksForPlainLines, type Capabilities, capabilitiesOf} from '../terminal/capabilities.js';
import {type TerminalRules} from '../terminal/placement.js';
import {type Screen, Terminal} from '../terminal/terminal.js';
import {rulesOf} from '../theme/rules.js';
import {type Clock} from './clock.js';
import {type Source, sourceOf} from './feed.js';
import {Menu} from './menu.js';
import {PlayedScreen} from './played-screen.js';
import {Result} from './result.js';
import {Session} from './session.js';
import {prepare} from './setup.js';

export type Request = {
	readonly options: CommandOptions;
	readonly source: Source;
	readonly bundle: Bundle;
	readonly capabilities?: Capabilities;
	/** The search by which `selectOne` and `exitZero` go, where that is not the menu's. */
	readonly decidingSearch?: string | undefined;
	readonly locale?: Locale | undefined;
	/** Takes the matches of a `filter` that leaves them in their order, as they come. It tells whether to go on. */
	readonly onMatches?: ((some: Result) => Promise<boolean>) | undefined;
	/** Stands in for the terminal. */
	readonly screen?: Screen;
	readonly clock?: Clock | undefined;
	/** Told of the menu once there is one. */
	readonly onMenu?: ((menu: Menu) => void) | undefined;
	readonly signal?: AbortSignal | undefined;
	/** See `TerminalRules`. */
	readonly afterCursor?: string | undefined;
};

function playedSize(): Size {
	const setting = (value: string | undefined, byDefault: number): number => (/^[1-9]\d{0,3}$/.test(value ?? '') ? Number(value) : byDefault);
	return {columns: setting(process.env.COLUMNS, 80), rows: setting(process.env.LINES, 24)};
}

/** The milliseconds for which a menu that opens empty still waits for a quick producer. */
const openingGrace = 20;

function matchingWords(ranking: Ranking, most = Infinity, from = 0): number[] {
	const words = viewOf(ranking);
	const indexes: number[] = [];
	for (let place = words.nextSelectable(from); place !== undefined && indexes.length < most; place = words.nextSelectable(place + 1)) {
		indexes.push(words.indexAt(place));
	}

	return indexes;
}

async function choose(session: Session, request: Request & {capabilities: Capabilities}): Promise<Result> {
	const {screen: given, capabilities, afterCursor, onMatches, decidingSearch} = request;
	const {setup, list} = session;
	const {options, settings: {behaviour}} = setup;
	const played = given ?? (options.keys === undefined ? undefined : new PlayedScreen(playedSize()).playLast(parseKeys(options.keys)));
	const query = options.filter ?? firstCriteria(list, options).query;
	const ranker = setup.rankerFor(list);
	const sieve = options.raw ?? decidingSearch ? setup.rankerFor(list, decidingSearch).with({raw: false}) : ranker;
	const matches = (most?: number, from?: number): number[] => matchingWords(sieve.advance(query, Infinity)!, most, from);
	const without = (picked: number[], kind: 'accept' | 'empty' = picked.length > 0 ? 'accept' : 'empty'): Result =>
		new Result(setup, list, {outcome: {kind, timedOut: false}, query: options.filter ?? options.query, picked});

	if (options.filter !== undefined && onMatches) {
		let count = 0;
		for (let seen = 0, isLast = false; !isLast;) {
			await session.readUntil(() => list.count > seen);
			[seen, isLast] = [list.count, list.isComplete];
			const picked = matches(Infinity, count);
			count += picked.length;
			isLast = !await onMatches(without(picked)) || isLast;
		}

		return without([], count > 0 ? 'accept' : 'empty');
	}

	// Until then the terminal is left alone, since the producer may be asking for a password.
	const enough = options.selectOne ? 2 : (options.exitZero ? 1 : 0);
	const streams = options.narrow && !options.sync && (!played || played.streams === true) && options.filter === undefined;
	await session.readUntil(() => streams && (list.count > 0 || behaviour.opensEmpty) && (enough === 0 || matches(enough).length === enough));
	await session.readUntil(() => !options.openEmpty, openingGrace);

	if (options.filter !== undefined) {
		return without(matches());
	}

	const found = enough > 0 ? matches(enough) : [];
	const picksAlone = options.selectOne && found.length === 1 && await without(found).objection() === undefined;
	if ((list.countWithBlanks === 0 && !behaviour.opensEmpty) || (options.exitZero && found.length === 0) || picksAlone) {
		return without(found);
	}

	const rules: TerminalRules = {...options, place: placeOf(rulesOf(setup)), afterCursor};
	const plain = options.accessible ? (await import('./plain-terminal.js')).plainRules(rules) : undefined;
	const screen: Screen = played ?? await Terminal.open(capabilities, {...rules, plain});
	let menu: Menu | undefined;
	try {
		await session.readUntil(() => list.count >= wordsNeeded(rulesOf(setup), screen.size));
		menu = new Menu(setup, ranker, screen.size);
		request.onMenu?.(menu);
		const narrator = options.accessible ? (await import('./narrator.js')).narratorOf(menu) : undefined;
		await session.interact(menu, screen, options.keys === undefined, narrator);
		if (options.answer && !narrator) {
			screen.conclude((await import('../screen/answer.js')).drawAnswer(menu.state, setup.settings.style, menu.result().picks));
		}
	} finally {
		session.end();
		menu?.send(...await screen.drain?.() ? [{type: 'interrupt'} as const] : []);
		screen.giveBack(!menu || menu.state.outcome?.kind === 'interrupt' ? [] : session.unusedInput(menu));
	}

	return menu.result();
}

/** Played keys and a filter have no listener, and the environment has no say over a screen that is no terminal. */
function isAccessible({options: {accessible, keys, filter}, screen}: Request): boolean {
	return (keys ?? filter) === undefined && (accessible ?? (!screen && asksForPlainLines(process.env)));
}

/** Reads the words and lets a person, or the keys, choose among them. The terminal is back by the time this settles. */
export async function runSelection(request: Request): Promise<Result> {
	const {source, signal, capabilities = capabilitiesOf(process.env)} = request;
	signal?.throwIfAborted();
	const locale = request.locale ?? {...localeOf(process.env), ...request.screen && {utf8: true}};
	const hasOwnSource = request.options.source !== undefined;
	const given = {...request.options, accessible: isAccessible(request)};
	const setup = await prepare(given, request.bundle, {locale, palette: capabilities}, 'batches' in source && !hasOwnSource);
	const {hooks, options} = setup;
	const session = new Session(setup, hooks.has('openSource') && (hasOwnSource || 'bytes' in source) ? sourceOf(stop => hooks.openSource(stop)) : source, request.clock);
	const abort = (): void => session.fail(signal?.reason);
	signal?.addEventListener('abort', abort);
	let result: Result | undefined;
	try {
		signal?.throwIfAborted();
		result = await choose(session, {...request, capabilities});
		if (result.facts.picked.length > 0 && options.filter === undefined && hooks.has('picked')) {
			await hooks.picked(result.words);
		}
	} finally {
		signal?.removeEventListener('abort', abort);
		session.end();
		const {menu, outcome, query} = result?.facts ?? {};
		await hooks.onEnd(menu && outcome?.kind !== 'cancel' && outcome?.kind !== 'interrupt' ? query : undefined);
	}

	result.status = result.facts.outcome.kind === 'handOver' ? await session.successor?.() : undefined;
	return result;
}
