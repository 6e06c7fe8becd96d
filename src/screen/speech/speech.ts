// The speech of a menu, as a pure function of what was last heard and how things are now.
import {isBusy, isLoading, isSearching} from '../../menu/agenda/waiting.js';
import {hasWord} from '../../menu/cursor/cursor.js';
import {type State} from '../../menu/state.js';
import {type OutputRules, pickedWords} from '../../menu/tags/picks.js';
import {type Hooks} from '../../plugin/hooks.js';
import {type Context} from '../../plugin/types.js';
import {harmless} from '../../text/display.js';
import {answerToKey, cursorLine, type Difference, isOnOtherWord, jumpLines, newReading, previewLines, tagLines} from './changes.js';
import {hintLine, spokenHelp} from './help.js';
import {countOf, headingLine, leadingWords, standingTexts, timeoutLine} from './surroundings.js';
import {compact, inFull, joined, namesOf, wordLine} from './word.js';

/** What speech needs beside the state. */
export type Means = {readonly hooks: Pick<Hooks, 'describe' | 'describeCount'>; readonly output: OutputRules; readonly context: () => Context};

/** In milliseconds: for the next key of a query, for input that may soon end, between words that more input brings under the cursor, and for a preview. */
const waits = {typing: 150, input: 400, growth: 3000, preview: 2000};

/** The time from which the difference may be said, so that a burst is said once. Until something else happens, that may be never. */
export function dueAt(last: Moment | undefined, {state, isLive, bells, isPreviewStale}: Moment): number {
	const heard = last?.state;
	const {timers: {lastInputAt}, query, search, preview} = state;
	const reading = newReading(heard, state);
	if (state.outcome) {
		return 0;
	}

	if (isBusy(state) || isSearching(state) || (reading && isPreviewStale)) {
		return Infinity;
	}

	if (reading && preview.isRunning && preview.lines.length <= reading.from + reading.count) {
		return reading.askedAt + waits.preview;
	}

	const isTyped = last !== undefined && (query.text !== last.state.query.text || search.query !== last.state.search.query || bells > last.bells);
	if (!isLive || !isLoading(state)) {
		return isLive && isTyped ? lastInputAt + waits.typing : 0;
	}

	const isOtherList = state.list.reload?.isSync === false || state.list.shown.list !== heard?.list.shown.list;
	if (!last || isTyped || state.events.inputs > last.state.events.inputs) {
		return isTyped || isOtherList ? lastInputAt + waits.input : 0;
	}

	// Enter would pick what more input has brought under the cursor, so the first word and a better match are told, though seldom.
	const isNews = isOnOtherWord(last.state, state) && state.cursor.place >= 0 && isLoading(last.state);
	if (isNews && (last.state.cursor.place < 0 || query.text !== '')) {
		return last.state.cursor.place < 0 ? 0 : last.state.timers.now + waits.growth;
	}

	return Infinity;
}

/** A plugin tells why a list is empty in the place of its count. */
function whyEmpty(state: State, {hooks, context}: Means): string {
	return state.list.ranking.total === 0 && !isLoading(state) ? compact(hooks.describeCount('', context()) ?? '') : '';
}

function opening(state: State, means: Means): string[] {
	const tagged = state.tags.words.count;
	const count = joined([countOf(state), tagged > 0 && `${tagged} tagged`, whyEmpty(state, means)]);
	return [...standingTexts(state), leadingWords(state), count, hintLine(state), timeoutLine(state), headingLine(state), wordLine(state, means.hooks)];
}

const repetition = (state: State, {hooks}: Means): string[] => (hasWord(state) ? inFull(state, hooks) : [countOf(state)]);

function differences(last: Moment, now: Moment, means: Means): string[] {
	const [heard, state] = [last.state, now.state];
	const change: Difference = {heard, state, hooks: means.hooks, byKey: state.events.inputs > heard.events.inputs, hasRung: now.bells > last.bells};
	// An objection that outlasts a key is the answer to that key.
	const known = new Set(standingTexts(change.byKey ? {...heard, objection: undefined} : heard));
	const cursor = cursorLine(change);
	const reading = newReading(heard, state);
	const repeats = now.repaints > last.repaints;
	const lines = [
		...standingTexts(state).filter(text => !known.has(text)),
		...tagLines(change),
		headingLine(state) === headingLine(heard) ? '' : headingLine(state),
		cursor && joined([cursor, whyEmpty(state, means)]),
		...jumpLines(change),
		...repeats && cursor === '' && !state.outcome ? repetition(state, means) : [],
		...reading && !state.outcome ? previewLines(state, reading) : [],
		...state.help.spoken === heard.help.spoken ? [] : spokenHelp(state),
	];
	return lines.some(Boolean) || !change.byKey || state.outcome ? lines : [answerToKey(change)];
}

function ending(state: State, {output}: Means): string {
	const {outcome, options: {timeout}} = state;
	const picked = outcome?.kind === 'accept' ? namesOf(pickedWords(state, output)) : '';
	const lines = {
		accept: `Picked ${picked || 'nothing'}`, word: `Picked ${compact(timeout?.word ?? '')}`, query: 'Picked the query', empty: 'Picked nothing',
		cancel: 'Cancelled', interrupt: 'Cancelled', handOver: '',
	};
	return outcome ? joined([outcome.timedOut && 'Timed out', lines[outcome.kind]], '. ') : '';
}

/** The lines that bring a listener up to date. `last` is absent at the start. */
export function speak(last: Moment | undefined, now: Moment, means: Means): string[] {
	const {state} = now;
	// A menu that is left in the middle of a search has no answer to tell.
	const isCutShort = state.outcome !== undefined && isSearching(state);
	const lines = last ? differences(last, now, means) : opening(state, means);
	return [...isCutShort ? [] : lines, last?.state.outcome ? '' : ending(state, means)]
		.filter(Boolean)
		.map(line => harmless(line, state.list.shown.list.display));
}

/** How a menu stands, with what only its session knows. */
export type Moment = {
	readonly state: State;
	/** How often it has rung the bell, and how often it was to be shown afresh, as after a loan of the terminal. */
	readonly bells: number;
	readonly repaints: number;
	/** Whether the preview in the state is still that of another word. */
	readonly isPreviewStale: boolean;
	readonly isLive: boolean;
};

/** Takes the place of frames in the accessible mode. It gives the lines to say now, and the time at which to ask again. */
export type Narrator = (now: Moment) => {readonly lines: readonly string[]; readonly due: number};
