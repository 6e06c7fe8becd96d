import {isTsmenuError, TsmenuError} from '../../errors.js';
import {type Call, parseCalls} from '../../options/bindings.js';
import {type Resolved} from '../../options/options.js';
import {checkClaims, type Claim} from '../../plugin/check.js';
import {type Hooks} from '../../plugin/hooks.js';
import {type Plugin, type PluginAction} from '../../plugin/types.js';
import {suggestion} from '../../text/nearest.js';
import {remembering} from '../../text/remember.js';
import {spokenActions} from '../actions/spoken.js';
import {builtInActions, topics} from '../actions/table.js';
import {searchAction} from '../cursor/search.js';
import {type Key} from '../event.js';
import {type Action, emit, type Keymap, type Mode, type Step} from '../state.js';
import {
	afterSearching, aliases, type Bindings, controlsInSearch, inHelp, inSearch, leaving, moving, narrowing, pointing, pointingWithControl,
	spoken,
} from './defaults.js';
import {fzfKeys} from './fzf.js';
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

/** A plugin may take the name of any other action, since it may be older than that. */
function isNeededByDefaults(name: string): boolean {
	return [leaving, moving, afterSearching, inSearch, inHelp, narrowing].some(bindings => Object.hasOwn(bindings, name));
}

function checkActionNames({plugins}: Hooks): void {
	for (const {name: plugin, actions = {}} of plugins) {
		const name = Object.keys(actions).find(each => isNeededByDefaults(each));
		if (name !== undefined) {
			throw new TsmenuError(`plugin '${plugin}' claims the action name '${name}' in its actions hook, and tsmenu has it already`);
		}
	}
}

function allActions(hooks: Hooks, search: Action, {accessible}: Resolved): Map<string, Action> {
	return new Map([
		...builtInActions(),
		...Object.entries({search, ...accessible && spokenActions()}),
		...Array.from(hooks.actions, ([name, given]) => [name, pluginAction(name, given)] as const),
	]);
}

function stepReader(known: () => ReadonlyMap<string, Action>, ownAliases: Readonly<Record<string, string>>): Keymap['steps'] {
	const expand = (chain: string, {argument}: Call): Step[] => {
		const calls = parseCalls(chain);
		return calls.flatMap((call, at) => stepsOf(at === calls.length - 1 && argument !== undefined ? {...call, argument} : call));
	};

	const stepsOf = ({name: typed, argument}: Call): Step[] => {
		const name = known().has(typed) ? typed : typed.toLowerCase();
		const action = known().get(name);
		if (!action && Object.hasOwn(aliases, name)) {
			return expand(aliases[name]!, {name, argument});
		}

		if (!action) {
			throw new TsmenuError(`there is no action '${typed}'${suggestion(name, [...known().keys(), ...Object.keys(aliases)])}`);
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

/** Lays the plugins' keys over the defaults, and the user's over those. Fails on a key or an action that does not exist. */
export function createKeymap(hooks: Hooks, options: Resolved): Keymap {
	checkActionNames(hooks);
	const search = searchAction(hooks.searches, options.search);
	const steps = stepReader(remembering<void, Map<string, Action>>(() => allActions(hooks, search, options)), options.aliases ?? {});
	const {searches, keys} = pluginBindings(hooks, search, steps);
	const given = Object.entries(options.bind).map(([name, notation]): Bound => [keyOf(name), steps(notation)]);
	const chosen = [
		...keys,
		// A double click does what Enter does, unless it has a binding of its own.
		...given.filter(([key]) => key === 'Enter').map(([, chain]): Bound => ['double-click', chain]),
		...given,
		...(options.expect ?? []).map((name): Bound => [keyOf(name), steps(`accept-by:${name}`)]),
	];

	// The defaults cannot be wrong, so they wait for the first key.
	const bound = (bindings: Bindings): Bound[] => Object.entries(bindings).flatMap(([notation, names]) => names.map((key): Bound => [key, steps(notation)]));
	const own = (): Bound[] => (options.narrow ? bound(narrowing) : [...bound({...leaving, ...moving}), ...searches, ...bound(afterSearching), ...searches]);
	const inList = (): Bound[] => [
		...options.keyStyle === 'fzf' ? bound(fzfKeys) : [...own(), ...bound(pointingWithControl)],
		...bound(pointing),
		...options.accessible ? bound(spoken) : [],
	];
	const isCommand = ([key]: Bound): boolean => characterOf(key) === undefined || controlsInSearch.includes(key);
	const modes: Record<Mode, () => Bound[]> = {
		list: () => [...inList(), ...chosen],
		search: () => (options.narrow ? [] : [...inList().filter(isCommand), ...bound(inSearch), ...chosen.filter(([key]) => characterOf(key) !== key)]),
		help: () => bound(inHelp),
	};
	return {steps, topics, chosen: new Map(chosen), keysIn: remembering(mode => new Map(modes[mode]())), events: eventBindings(hooks, chosen)};
}
