// Joins the folders into one selection. The command, the library and the test driver all come through here.
import {type Bundle} from './config/bundle.js';
import {withImpliedPlugins} from './config/implied-plugins.js';
import {type Size} from './layout/boxes.js';
import {type CommandOptions} from './options/options.js';
import {type Ranking, viewOf} from './search/ranking.js';
import {type Source} from './session/feed.js';
import {Menu} from './session/menu.js';
import {PlayedScreen} from './session/played-screen.js';
import {Result} from './session/result.js';
import {Session} from './session/session.js';
import {Setup} from './session/setup.js';
import {localeOf} from './settings/locale.js';
import {filterQuery, firstQuery} from './state/concerns/query.js';
import {parseKeys} from './state/keys/names.js';
import {type Capabilities, capabilitiesOf} from './terminal/capabilities.js';
import {type Screen, Terminal} from './terminal/terminal.js';

export type Request = {
	readonly options: CommandOptions;
	readonly source: Source;
	readonly bundle: Bundle;
	readonly capabilities?: Capabilities;
	/** Stands in for the terminal. */
	readonly screen?: Screen;
	readonly signal?: AbortSignal | undefined;
	/** See `TerminalRules`. */
	readonly afterCursor?: string | undefined;
};

function playedSize(): Size {
	const setting = (value: string | undefined, byDefault: number): number => (/^[1-9]\d{0,3}$/.test(value ?? '') ? Number(value) : byDefault);
	return {columns: setting(process.env.COLUMNS, 80), rows: setting(process.env.LINES, 24)};
}

function matchingWords(ranking: Ranking, most = Infinity): number[] {
	const words = viewOf(ranking);
	const indexes: number[] = [];
	for (let place = words.nextSelectable(0); place !== undefined && indexes.length < most; place = words.nextSelectable(place + 1)) {
		indexes.push(words.indexAt(place));
	}

	return indexes;
}

async function choose(session: Session, {screen: given, capabilities, afterCursor}: Request & {capabilities: Capabilities}): Promise<Result> {
	const {setup, list} = session;
	const {options, settings: {behaviour, terminal}} = setup;
	const played = given ?? (options.keys === undefined ? undefined : new PlayedScreen(playedSize()).playLast(parseKeys(options.keys)));
	const query = options.filter ?? filterQuery({options, query: firstQuery(options.query)});
	const ranker = setup.rankerFor(list);
	const matches = (most?: number): number[] => matchingWords(ranker.advance(query, Infinity)!, most);
	const without = (picked: number[]): Result =>
		new Result(setup, list, {outcome: {kind: picked.length > 0 ? 'accept' : 'empty', timedOut: false}, query, picked});

	// Until then the terminal is left alone, since the producer may be asking for a password.
	const enough = options.selectOne ? 2 : (options.exitZero ? 1 : 0);
	const streams = options.narrow && !options.sync && !played && options.filter === undefined;
	await session.readUntil(() => streams && (list.count > 0 || behaviour.opensEmpty) && (enough === 0 || matches(enough).length === enough));

	if (options.filter !== undefined) {
		return without(matches());
	}

	const found = enough > 0 ? matches(enough) : [];
	if ((list.countWithBlanks === 0 && !behaviour.opensEmpty) || (options.exitZero && found.length === 0) || (options.selectOne && found.length === 1)) {
		return without(found);
	}

	const screen: Screen = played ?? await Terminal.open(capabilities, {...terminal, afterCursor});
	let menu: Menu | undefined;
	try {
		menu = new Menu(setup, ranker, screen.size);
		await session.interact(menu, screen, options.keys === undefined);
	} finally {
		session.end();
		menu?.send(...await screen.drain?.() ? [{type: 'interrupt'} as const] : []);
		screen.giveBack(menu?.state.outcome?.kind === 'interrupt' ? [] : session.unusedInput);
	}

	return menu.result();
}

/** Reads the words and lets a person, or the keys, choose among them. The terminal is back by the time this settles. */
export async function runSelection(request: Request): Promise<Result> {
	const {source, signal, capabilities = capabilitiesOf(process.env)} = request;
	signal?.throwIfAborted();
	const locale = {...localeOf(process.env), ...request.screen && {utf8: true}};
	const setup = new Setup(await withImpliedPlugins(request.options, request.bundle), {locale, palette: capabilities}, 'batches' in source);
	const session = new Session(setup, source);
	const abort = (): void => session.fail(signal?.reason);
	signal?.addEventListener('abort', abort);
	try {
		signal?.throwIfAborted();
		const result = await choose(session, {...request, capabilities});
		if (result.facts.picked.length > 0 && setup.options.filter === undefined && setup.hooks.has('picked')) {
			await setup.hooks.picked(result.words);
		}

		return result;
	} finally {
		signal?.removeEventListener('abort', abort);
		session.end();
	}
}
