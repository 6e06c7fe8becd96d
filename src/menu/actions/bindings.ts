// The actions that a run loads only if it names one. `panel/actions/` has those that need a panel.
import {splitKeys} from '../../options/bindings.js';
import {bindingOf} from '../agenda/events.js';
import {end, hasPick, quit} from '../agenda/outcome.js';
import {naming, schedule} from '../agenda/steps.js';
import {layOutAgain, ring} from '../boxes/lay-out.js';
import {currentIndex, hasWord} from '../cursor/cursor.js';
import {type Key} from '../event.js';
import {keyOf} from '../keys/names.js';
import {hasPreview, previewRect, scrollPreview} from '../preview/content.js';
import {backwards, type Boundary, editing, killing, moving, replaceQuery} from '../query/edit.js';
import {type Action, action, type Actions, amend, type State} from '../state.js';
import {listActions} from './list.js';
import {switching, taking, withOptions} from './make.js';

/** Sets the rest of the chain aside until the search and the input have ended. */
function wait(state: State): State {
	const {steps, deferred = {steps: [], since: state.timers.now}} = state.agenda;
	return amend(state, 'agenda', {steps: [], deferred: {...deferred, steps: [...deferred.steps, ...steps]}});
}

const endingActions: Actions = {
	'accept-by': {...taking('pick, as the key', (state, key) => end(state, 'accept', {key})), waitsFor: 'word'},
	'accept-or-print-query': {
		...action('pick, or give the query', state => end(state, hasPick(state) ? 'accept' : 'query')),
		waitsFor: 'word',
	},
	'print-query': action('give the query', state => end(state, 'query')),
	'print': taking('print with the picks', (state, line) => ({...state, printed: [...state.printed, line]})),
	'bell': action('ring', ring),
	'wait': action('wait for the list', wait),
};

// A subword also ends between a small letter and a capital.
const subwordStart: Boundary = before => Math.max(0, ...Array.from(before.matchAll(/(?<![\p{L}\p{N}])[\p{L}\p{N}]|(?<=[a-z])[A-Z]/gu), ({index}) => index));
const subwordEnd: Boundary = (before, after) => before.length + /^.*?(?:[a-z](?=[A-Z])|[\p{L}\p{N}](?![\p{L}\p{N}])|$)/su.exec(after)![0].length;

const queryActions: Actions = {
	'backward-subword': moving('a subword back', subwordStart),
	'forward-subword': moving('a subword on', subwordEnd),
	'backward-kill-subword': backwards(killing('cut a subword back', subwordStart)),
	'kill-subword': killing('cut a subword on', subwordEnd),
	'replace-query': {
		...editing('make the word the query', state => (hasWord(state) ? replaceQuery(state, state.list.shown.list.label(currentIndex(state)!)) : state)),
		waitsFor: 'word',
	},
};

const keysIn = (argument: string): Key[] => splitKeys(argument).map(name => keyOf(name));

function binding(help: string, isUnbound: (was: boolean) => boolean): Action {
	return taking(help, (state, argument) => {
		const [keys, {unbound}] = [keysIn(argument), state.events];
		return amend(state, 'events', {unbound: new Set([...[...unbound].filter(key => !keys.includes(key)), ...keys.filter(key => isUnbound(unbound.has(key)))])});
	}, keysIn);
}

/** The end of a key's steps is marked on the agenda, by which a key that is being triggered is known and passed over. */
function trigger(state: State, argument: string, cause?: Key): State {
	const isRunning = (key: Key): boolean => state.agenda.steps.some(step => step.name === 'trigger' && step.action.help === '' && step.argument === key);
	const steps = keysIn(argument).filter(key => !isRunning(key)).flatMap(key => [...bindingOf(state, key) ?? [], naming('trigger', key)]);
	return schedule(state, steps, cause);
}

const bindingActions: Actions = {
	'unbind': binding('turn off', () => true),
	'rebind': binding('turn on again', () => false),
	'toggle-bind': binding('turn off or on', was => !was),
	'trigger': taking('act as', trigger, keysIn),
};

/** `show` brings the preview into sight or takes it away, which each arrangement does in its own way. */
export function previewActions(show: (state: State, on: boolean) => State): Actions {
	const isShown = (state: State): boolean => previewRect(state) !== undefined;
	return {
		...switching(['show-preview', 'hide-preview', 'toggle-preview'], 'the preview', isShown, show),
		'close': action('close the preview, or quit', state => (previewRect(state)?.columns ? show(state, false) : quit(state))),
		'preview': {...taking('preview once with', (state, command) => show(amend(state, 'preview', {request: {command}}), true)), runsCommand: true},
		'refresh-preview': action('preview again', state => (state.options.preview === '' ? state : amend(state, 'preview', {request: {}})), hasPreview),
		'change-preview': {...taking('preview with', (state, preview) => layOutAgain(withOptions(state, {preview}))), runsCommand: true},
	};
}

const halfPage = (state: State): number => Math.floor((previewRect(state)?.rows ?? 0) / 2);
const {'toggle-preview': _, ...inWindow} = previewActions((state, on) => layOutAgain(amend(state, 'preview', {isHidden: !on})));

export const moreActions: Actions = {
	...endingActions, ...queryActions, ...bindingActions, ...listActions, ...inWindow,
	'preview-half-page-down': action('preview half a page down', state => scrollPreview(state, halfPage(state)), hasPreview),
	'preview-half-page-up': action('preview half a page up', state => scrollPreview(state, -halfPage(state)), hasPreview),
};
