import {isTsmenuError, TsmenuError} from '../../errors.js';
import {checkClaims, type Claim} from '../../hooks/check.js';
import {type Hooks} from '../../hooks/hooks.js';
import {type Plugin} from '../../hooks/plugin.js';
import {suggestion} from '../../text/nearest.js';
import {type Behaviour} from '../behaviour.js';
import {type Key} from '../event.js';
import {type Action, type Keymap, type Step} from '../state.js';
import {actions, searchAction} from './actions.js';
import {afterSearching, aliases, type Bindings, controlsInSearch, inHelp, inSearch, leaving, moving, narrowing} from './defaults.js';
import {characterOf, eventKeys, keyNamed} from './names.js';
import {parseCalls} from './notation.js';

type Bound = [Key, readonly Step[]];

function allActions(hooks: Hooks, defaultSearch: string): Map<string, Action> {
	const all = new Map<string, Action>([...Object.entries<Action>(actions), ['search', searchAction(hooks.searches, defaultSearch)]]);
	const claims = hooks.plugins.flatMap(({name: plugin, actions: own = {}}) => Object.keys(own).map(name => [plugin, name]));
	checkClaims([...[...all.keys()].map(name => ['tsmenu', name]), ...claims].map(([plugin = '', name]) => ({plugin, hook: 'actions', what: `the action name '${name}'`})));
	for (const [name, {help = name}] of hooks.actions) {
		all.set(name, {help, waitsFor: 'search', takesArgument: true, run: (state, argument) => ({...state, effect: {name, argument}})});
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

function bindingOf(name: string, notation: string, steps: Keymap['steps']): Bound {
	return [eventKeys.includes(name) ? name : keyNamed(name.replace(/^<(.+)>$/, '$1')), steps(notation)];
}

/** The keys of plugins' searches, and their other keys. No two plugins may want the same. */
function pluginBindings(hooks: Hooks, steps: Keymap['steps']): Record<'searches' | 'keys', Bound[]> {
	const claims: Claim[] = [];
	const claim = (plugin: Plugin, hook: 'searches' | 'keys') => ([name, notation]: readonly [string, string]): Bound => {
		try {
			const bound = bindingOf(name, notation, steps);
			claims.push({plugin: plugin.name, hook, what: `the key '${bound[0]}'`});
			return bound;
		} catch (error) {
			throw isTsmenuError(error) ? new TsmenuError(`plugin '${plugin.name}' has a bad ${hook} hook: ${error.message}`) : error;
		}
	};

	const searches = hooks.plugins.flatMap(plugin =>
		(plugin.searches ?? []).flatMap(({name, key = []}) => [key].flat().map(each => [each, `search:${name}`] as const)).map(claim(plugin, 'searches')));
	const keys = hooks.plugins.flatMap(plugin => Object.entries(plugin.keys ?? {}).map(claim(plugin, 'keys')));
	checkClaims(claims);
	return {searches, keys};
}

/** Lays the plugins' keys over the defaults, and the user's over those. Fails on a key or an action that does not exist. */
export function createKeymap(hooks: Hooks, behaviour: Behaviour): Keymap {
	const steps = stepReader(allActions(hooks, behaviour.search));
	const bound = (bindings: Bindings): Bound[] => Object.entries(bindings).flatMap(([notation, keys]) => {
		const chain = steps(notation);
		return keys.map((key): Bound => [key, chain]);
	});

	const {searches, keys} = pluginBindings(hooks, steps);
	const chosen = [...keys, ...Object.entries(behaviour.bind).map(([name, notation]) => bindingOf(name, notation, steps))];
	if (behaviour.narrow) {
		return {steps, list: new Map([...bound(narrowing), ...chosen]), search: new Map(), help: new Map(bound(inHelp))};
	}

	const list = [...bound({...leaving, ...moving}), ...searches, ...bound(afterSearching), ...searches];
	const isCommand = ([key]: Bound): boolean => characterOf(key) === undefined || controlsInSearch.includes(key);
	return {
		steps,
		list: new Map([...list, ...chosen]),
		search: new Map([...list.filter(binding => isCommand(binding)), ...bound(inSearch), ...chosen.filter(([key]) => characterOf(key) !== key)]),
		help: new Map(bound(inHelp)),
	};
}
