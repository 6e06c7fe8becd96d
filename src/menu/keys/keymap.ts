import {isTsmenuError, TsmenuError} from '../../errors.js';
import {type Call, parseCalls} from '../../options/bindings.js';
import {type Resolved} from '../../options/resolve.js';
import {checkClaims, type Claim} from '../../plugin/check.js';
import {type Hooks} from '../../plugin/hooks.js';
import {type Plugin, type PluginAction} from '../../plugin/types.js';
import {suggestion} from '../../text/nearest.js';
import {actions} from '../actions/table.js';
import {searchAction} from '../cursor/search.js';
import {type Key} from '../event.js';
import {type Action, type Actions, emit, type Keymap, type Step} from '../state.js';
import {afterSearching, aliases, type Bindings, controlsInSearch, inHelp, inSearch, leaving, moving, narrowing} from './defaults.js';
import {characterOf, eventKeys, isEvent, keyOf} from './names.js';

type Bound = [Key, readonly Step[]];

const telling: Action = {help: '', isPlugins: true, run: (state, event) => emit(state, {type: 'tell', event})};

function pluginAction(name: string, {help = name, ignoresWords}: PluginAction): Action {
	return {
		help,
		ignoresWords,
		isPlugins: true,
		takesArgument: true,
		waitsFor: 'word',
		run: (state, argument) => emit(state, {type: 'run', name, argument}),
	};
}

/** A plugin may take the name of one of the `more` actions, since it may be older than that. */
function allActions(hooks: Hooks, defaultSearch: string, more: Actions): Map<string, Action> {
	const all = new Map(Object.entries({...actions, search: searchAction(hooks.searches, defaultSearch), ...more}));
	for (const [name, given] of hooks.actions) {
		if (Object.hasOwn(actions, name) || name === 'search') {
			const plugin = hooks.plugins.find(({actions: own = {}}) => name in own)!.name;
			throw new TsmenuError(`plugin '${plugin}' claims the action name '${name}' in its actions hook, and tsmenu has it already`);
		}

		all.set(name, pluginAction(name, given));
	}

	return all;
}

function stepReader(known: ReadonlyMap<string, Action>, ownAliases: Readonly<Record<string, string>>): Keymap['steps'] {
	const expand = (chain: string, {argument}: Call): Step[] => {
		const calls = parseCalls(chain);
		return calls.flatMap((call, at) => stepsOf(at === calls.length - 1 && argument !== undefined ? {...call, argument} : call));
	};

	const stepsOf = ({name: typed, argument}: Call): Step[] => {
		const name = known.has(typed) ? typed : typed.toLowerCase();
		const action = known.get(name);
		if (!action && Object.hasOwn(aliases, name)) {
			return expand(aliases[name]!, {name, argument});
		}

		if (!action) {
			throw new TsmenuError(`there is no action '${typed}'${suggestion(name, [...known.keys(), ...Object.keys(aliases)])}`);
		}

		if (argument !== undefined && !action.takesArgument) {
			throw new TsmenuError(`the action '${name}' takes no argument`);
		}

		action.check?.(argument ?? '');
		return [{name, action, argument: argument ?? ''}];
	};

	return notation => parseCalls(notation).flatMap(call => {
		const name = call.name.toLowerCase();
		return Object.hasOwn(ownAliases, name) ? expand(ownAliases[name]!, {...call, name}) : stepsOf(call);
	});
}

/** The keys of plugins' searches, and their other keys. No two plugins may want the same. */
function pluginBindings(hooks: Hooks, search: Action, steps: Keymap['steps']): Record<'searches' | 'keys', Bound[]> {
	const claims: Claim[] = [];
	const claim = ({name: plugin}: Plugin, hook: 'searches' | 'keys', bind: () => Bound): Bound => {
		try {
			const bound = bind();
			claims.push({plugin, hook, what: `the key '${bound[0]}'`});
			return bound;
		} catch (error) {
			throw isTsmenuError(error) ? new TsmenuError(`plugin '${plugin}' has a bad ${hook} hook: ${error.message}`) : error;
		}
	};

	const searches = hooks.plugins.flatMap(plugin => (plugin.searches ?? []).flatMap(({name, key = []}) =>
		[key].flat().map(each => claim(plugin, 'searches', () => [keyOf(each), [{name: 'search', action: search, argument: name}]]))));
	const keys = hooks.plugins.flatMap(plugin =>
		Object.entries(plugin.keys ?? {}).map(([name, notation]) => claim(plugin, 'keys', () => [keyOf(name), steps(notation)])));
	checkClaims(claims);
	return {searches, keys};
}

function eventBindings(hooks: Hooks, chosen: readonly Bound[]): Map<Key, readonly Step[]> {
	const events = new Map(chosen.filter(([key]) => isEvent(key)));
	for (const event of hooks.has('onEvent') ? eventKeys : []) {
		events.set(event, [{name: '', action: telling, argument: event}, ...events.get(event) ?? []]);
	}

	return events;
}

function once<Value>(make: () => Value): () => Value {
	let value: Value | undefined;
	return () => value ??= make();
}

/** What a run has beyond smenu's: actions, and the keys that it starts from in place of tsmenu's own, or beside them. */
export type MoreKeys = {readonly actions: Actions; readonly bindings: Bindings};

/** Lays the plugins' keys over the defaults, and the user's over those. Fails on a key or an action that does not exist. */
export function createKeymap(hooks: Hooks, options: Resolved, more: MoreKeys = {actions: {}, bindings: {}}): Keymap {
	const known = allActions(hooks, options.search, more.actions);
	const steps = stepReader(known, options.aliases ?? {});
	const {searches, keys} = pluginBindings(hooks, known.get('search')!, steps);
	const chosen = [
		...keys,
		...Object.entries(options.bind).map(([name, notation]): Bound => [keyOf(name), steps(notation)]),
		...(options.expect ?? []).map((name): Bound => [keyOf(name), steps(`accept-by:${name}`)]),
	];

	// The defaults cannot be wrong, so they wait for the first key.
	const bound = (bindings: Bindings): Bound[] => Object.entries(bindings).flatMap(([notation, names]) => names.map((key): Bound => [key, steps(notation)]));
	const own = (): Bound[] => (options.narrow ? bound(narrowing) : [...bound({...leaving, ...moving}), ...searches, ...bound(afterSearching), ...searches]);
	const inList = once(() => [...options.keyStyle === 'fzf' ? [] : own(), ...bound(more.bindings)]);
	const isCommand = ([key]: Bound): boolean => characterOf(key) === undefined || controlsInSearch.includes(key);
	const inOpenSearch = (): Bound[] =>
		[...inList().filter(binding => isCommand(binding)), ...bound(inSearch), ...chosen.filter(([key]) => characterOf(key) !== key)];
	const modes = {
		list: once(() => new Map([...inList(), ...chosen])),
		search: once(() => new Map(options.narrow ? [] : inOpenSearch())),
		help: once(() => new Map(bound(inHelp))),
	};
	return {steps, keysIn: mode => modes[mode](), events: eventBindings(hooks, chosen)};
}
