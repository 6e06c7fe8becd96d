// Reading up to the point where a menu can open, and all the ways in which a selection ends before that.
import {firstCriteria} from '../menu/list/criteria.js';
import {type Outcome} from '../menu/state.js';
import {viewOf} from '../search/ranking.js';
import {Result} from './result.js';
import {type Session} from './session.js';

/** The milliseconds for which a menu that opens empty still waits for a quick producer. */
const openingGrace = 20;

/** Gives the indexes of the words that match so far, best first. */
type Sieve = (most?: number, from?: number) => number[];

function sieveOf({setup, list, ranker, plan: {decidingSearch}}: Session): Sieve {
	const query = setup.options.filter ?? firstCriteria(list, setup.options).query;
	const deciding = setup.options.raw ?? decidingSearch ? setup.rankerFor(list, decidingSearch).with({raw: false}) : ranker;
	return (most = Infinity, from = 0) => {
		const words = viewOf(deciding.advance(query, Infinity)!);
		const indexes: number[] = [];
		for (let place = words.nextSelectable(from); place !== undefined && indexes.length < most; place = words.nextSelectable(place + 1)) {
			indexes.push(words.indexAt(place));
		}

		return indexes;
	};
}

function resultOf({setup, list}: Session, picked: number[], kind: Outcome['kind'] = picked.length > 0 ? 'accept' : 'empty'): Result {
	return new Result(setup, list, {outcome: {kind, timedOut: false}, query: setup.options.filter ?? setup.options.query, picked});
}

async function passMatchesOn(session: Session, matches: Sieve, take: (some: Result) => Promise<boolean>): Promise<Result> {
	let count = 0;
	for (let seen = 0, isLast = false; !isLast;) {
		await session.readUntil(() => session.list.count > seen);
		[seen, isLast] = [session.list.count, session.list.isComplete];
		const picked = matches(Infinity, count);
		count += picked.length;
		isLast = !await take(resultOf(session, picked)) || isLast;
	}

	return resultOf(session, [], count > 0 ? 'accept' : 'empty');
}

/** Gives nothing once a menu is called for. Until then the terminal is left alone, since the producer may be asking for a password. */
export async function resultWithoutMenu(session: Session, takesKeysEarly: boolean): Promise<Result | undefined> {
	const {list, plan: {onMatches}, setup: {options, settings: {behaviour: {opensEmpty}}}} = session;
	const {filter, selectOne, exitZero} = options;
	const matches = sieveOf(session);
	if (filter !== undefined && onMatches) {
		return passMatchesOn(session, matches, onMatches);
	}

	// It takes two matches to rule out `selectOne`, and one for `exitZero`.
	const enough = Math.max(selectOne ? 2 : 0, exitZero ? 1 : 0);
	const firstMatches = (): number[] => (enough > 0 ? matches(enough) : []);
	const streams = options.narrow && !options.sync && filter === undefined && takesKeysEarly;
	await session.readUntil(() => streams && (list.count > 0 || opensEmpty) && firstMatches().length === enough);
	await session.readUntil(() => !options.openEmpty, openingGrace);
	if (session.takeLeavingKey()) {
		return resultOf(session, [], 'cancel');
	}

	if (filter !== undefined) {
		return resultOf(session, matches());
	}

	const found = firstMatches();
	const hasNothing = (list.countWithBlanks === 0 && !opensEmpty) || (exitZero && found.length === 0);
	const picksAlone = selectOne && found.length === 1 && await resultOf(session, found).objection() === undefined;
	return hasNothing || picksAlone ? resultOf(session, found) : undefined;
}
