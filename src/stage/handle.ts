import {type Rect, rectOf} from '../layout/boxes.js';
import {isLoading} from '../menu/agenda/waiting.js';
import {currentIndex} from '../menu/cursor/cursor.js';
import {longNameOf} from '../menu/keys/names.js';
import {tagCount} from '../menu/list/kept.js';
import {matchCount} from '../menu/list/show.js';
import {previewRect} from '../menu/preview/content.js';
import {type State} from '../menu/state.js';
import {matchingPlaces} from '../menu/tags/tags.js';
import {type MenuHandle, type MenuStatus} from '../plugin/types.js';
import {rankedHighlight} from '../search/highlight.js';
import {type Display} from '../terminal/display.js';
import {type Menu} from './menu.js';
import {type Session} from './session.js';

function statusOf(state: State, top: number): MenuStatus {
	const {query, list: {ranking, counts, shown}, cursor, events, timers, screen: {boxes, size}, options} = state;
	const onScreen = (rect: Rect): Rect => ({...rect, y: rect.y + top});
	const [index, preview] = [currentIndex(state), previewRect(state)];
	return {
		query: query.text,
		total: counts.total,
		matchCount: matchCount(state),
		tagCount: tagCount(state),
		position: shown.ordinalOf(cursor.place),
		isOnMatch: index !== undefined && (!options.raw || (ranking.matches?.has(index) ?? true)),
		isLoading: isLoading(state),
		lastAction: events.lastAction,
		lastKey: longNameOf(events.lastKey),
		idleTime: Math.floor(timers.now - timers.lastInputAt),
		area: onScreen(rectOf(boxes, 'area') ?? {x: 0, y: 0, ...size}),
		previewArea: preview && onScreen(preview),
		click: events.click,
		options,
	};
}

/** What plugins hold a menu by. */
export function handleOf(menu: Menu, session: Session, display: Display): MenuHandle {
	let signal: AbortSignal | undefined;
	return {
		// Node takes a while to load what makes a signal.
		get signal() {
			return signal ??= session.signalOfEnd();
		},
		handOver(use) {
			session.successor = use;
			menu.send({type: 'handOver'});
		},
		redraw: () => session.post([]),
		variables: {},
		status: () => statusOf(menu.state, display.top ?? 0),
		context: () => menu.result().context,
		matches(from = 0, count = Infinity) {
			return matchingPlaces(menu.state).slice(from, from + count).map(place => menu.state.list.shown.indexAt(place)).map(index => ({
				...menu.state.list.shown.list.word(index),
				get positions() {
					return rankedHighlight(menu.state.list.ranking, index);
				},
			}));
		},
		positionsIn: ({index}) => rankedHighlight(menu.state.list.ranking, index),
		rerank() {
			menu.send({type: 'reorder'});
			session.post([]);
		},
		send(actions, options = {}) {
			menu.state.keymap.steps(actions);
			session.post([{type: 'sent', chain: {...options, actions}}]);
		},
	};
}
