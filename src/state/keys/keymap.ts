import {isTsmenuError, TsmenuError} from '../../errors.js';
import {checkClaims, type Claim} from '../../hooks/check.js';
import {type Hooks} from '../../hooks/hooks.js';
import {type Plugin} from '../../hooks/plugin.js';
import {parseCalls} from '../../options/bindings.js';
import {type Resolved} from '../../options/resolve.js';
import {suggestion} from '../../text/nearest.js';
import {searchAction} from '../concerns/search.js';
import {type Key} from '../event.js';
import {type Action, amend, type Keymap, type Step} from '../state.js';
import {actions} from './actions.js';
import {afterSearching, aliases, type Bindings, controlsInSearch, inHelp, inSearch, leaving, moving, narrowing} from './defaults.js';
import {characterOf, eventKeys, keyNamed} from './names.js';

type Bound = [Key, readonly Step[]];

function allActions(hooks: Hooks, defaultSearch: string): Map<string, Action> {
	const all = new Map<string, Action>(Object.entries(actions)).set('search', searchAction(hooks.searches, defaultSearch));
	for (const [name, {help = name}] of hooks.actions) {
		if (all.has(name)) {
			const plugin = hooks.plugins.find(({actions: own = {}}) => name in own)!.name;
			throw new TsmenuError(`plugin '${plugin}' claims the action name '${name}' in its actions hook, and tsmenu has it already`);
		}

		all.set(name, {help, waitsFor: 'search', takesArgument: true, run: (state, argument) => amend(state, 'agenda', {effect: {name, argument}})});
	}

	return all;
}

function stepReader(known: ReadonlyMap<string, Action>): Keymap['steps'] {
	const read = (notation: string): Step[] => parseCalls(notation).flatMap(({name, argument}) => {
		const action = known.get(name);
		if (!action && Object.hasOwn(aliases, name)) {
			return read(aliases[name]!);
		}

		if (!action) {
			throw new TsmenuError(`there is no action '${name}'${suggestion(name, [...known.keys(), ...Object.keys(aliases)])}`);
		}

		if (argument !== undefined && !action.takesArgument) {
			throw new TsmenuError(`the action '${name}' takes no argument`);
		}

		action.check?.(argument ?? '');
		return [{action, argument: argument ?? ''}];
	});
	return read;
}

function keyOf(name: string): Key {
	return (name.length === 1 && name > ' ') || eventKeys.includes(name) ? name : keyNamed(name.replace(/^<(.+)>$/, '$1'));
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
		[key].flat().map(each => claim(plugin, 'searches', () => [keyOf(each), [{action: search, argument: name}]]))));
	const keys = hooks.plugins.flatMap(plugin =>
		Object.entries(plugin.keys ?? {}).map(([name, notation]) => claim(plugin, 'keys', () => [keyOf(name), steps(notation)])));
	checkClaims(claims);
	return {searches, keys};
}

function once<Value>(make: () => Value): () => Value {
	let value: Value | undefined;
	return () => value ??= make();
}

/** Lays the plugins' keys over the defaults, and the user's over those. Fails on a key or an action that does not exist. */
export function createKeymap(hooks: Hooks, options: Resolved): Keymap {
	const known = allActions(hooks, options.search);
	const steps = stepReader(known);
	const {searches, keys} = pluginBindings(hooks, known.get('search')!, steps);
	const chosen = [...keys, ...Object.entries(options.bind).map(([name, notation]): Bound => [keyOf(name), steps(notation)])];

	// The defaults cannot be wrong, so they wait for the first key.
	const bound = (bindings: Bindings): Bound[] => Object.entries(bindings).flatMap(([notation, names]) => names.map((key): Bound => [key, steps(notation)]));
	const inList = once(() => (options.narrow ? bound(narrowing) : [...bound({...leaving, ...moving}), ...searches, ...bound(afterSearching), ...searches]));
	const isCommand = ([key]: Bound): boolean => characterOf(key) === undefined || controlsInSearch.includes(key);
	const inOpenSearch = (): Bound[] =>
		[...inList().filter(binding => isCommand(binding)), ...bound(inSearch), ...chosen.filter(([key]) => characterOf(key) !== key)];
	const modes = {
		list: once(() => new Map([...inList(), ...chosen])),
		search: once(() => new Map(options.narrow ? [] : inOpenSearch())),
		help: once(() => new Map(bound(inHelp))),
	};
	return {steps, keysIn: mode => modes[mode](), events: new Map(chosen.filter(([key]) => eventKeys.includes(key)))};
}
