// fzf's command line: from its arguments and variables to a selection, and from the outcome to its output and status.
import {bundledPlugins} from '../../bundled.js';
import {isTsmenuError, reasonFor} from '../../errors.js';
import {formatCalls, parseCalls} from '../../options/bindings.js';
import {type CommandOptions, mergeOptions, withoutUndefined} from '../../options/options.js';
import {type Source} from '../../stage/feed.js';
import {type Result} from '../../stage/result.js';
import {prepare} from '../../stage/setup.js';
import {asksForPlainLines, type Capabilities} from '../../terminal/capabilities.js';
import {Interruption} from '../../terminal/signals.js';
import {isTyped} from '../process/input.js';
import {ownCommand} from '../process/own-command.js';
import {complain, print} from '../process/streams.js';
import {runAndNote, wordsFrom} from '../run-menu.js';
import {type Call} from './flags.js';
import {help, version} from './help.js';
import {baseScheme, defaultsFor, isReload, rankingFor, reordered, withoutWordsAtStart} from './options.js';
import {parseCall} from './parse.js';
import {fittedToPopup, showInPopup, visitedPopup} from './popup.js';
import {readProfile} from './profile.js';

const statuses = {picked: 0, noMatch: 1, error: 2, left: 130} as const;

/** fzf takes any terminal for one that has UTF-8 and all the colours that it is asked to use. */
const capabilities: Capabilities = {colors: 256, toggles: -1, problem: undefined};
const locale = {utf8: true, collates: false};

/** Input that never comes, for a menu whose first action is to reload. */
const nothingYet: Source = {
	async * bytes() {
		yield await new Promise<Buffer>(() => undefined);
	},
};

async function optionsFor({pluginRequests = [], config: _config, prints: _prints, popup: _, ...call}: Call, profile: CommandOptions): Promise<CommandOptions> {
	const given = withoutUndefined(call);
	const plugins = pluginRequests.length > 0 ? await (await import('../../plugin/loading/load.js')).loadPlugins(pluginRequests, bundledPlugins, complain) : [];
	const others = profile.plugins?.filter(({name}) => !plugins.some(plugin => plugin.name === name));
	const joined = (key: 'color' | 'previewWindow'): string => `${profile[key] ?? ''},${given[key] ?? ''}`;
	const scheme = profile.theme === undefined ? baseScheme(process.env) : '';
	return mergeOptions(defaultsFor(process.env), {...profile, plugins: others}, given, rankingFor(given, isTyped(undefined)), {
		bind: withoutWordsAtStart(reordered(given.bind)), plugins, color: `${scheme},${joined('color')}`, previewWindow: joined('previewWindow'),
	});
}

/** A source has no placeholders, so those for the query are filled in here. */
async function asSource(command: string, {filter, query = '', prompt, withShell}: CommandOptions): Promise<string> {
	return filter === undefined ? (await import('../../../plugins/shell-command/commands.js')).beforeMenu(command, {query, prompt, shell: withShell}) : command;
}

/** A reload at the start takes the place of the input. A menu that has to have its list before it shows cannot wait for its own first action. */
async function withInput(options: CommandOptions): Promise<{options: CommandOptions; source: Source}> {
	const {filter, sync, selectOne, exitZero, boxHeight, keys, bind} = options;
	const atStart = parseCalls(bind?.start ?? '');
	const reload = atStart.findLast(action => isReload(action))?.argument;
	if (reload !== undefined) {
		const needsList = (filter ?? keys) !== undefined || Boolean(sync ?? selectOne ?? exitZero) || String(boxHeight).startsWith('~');
		const start = formatCalls(atStart.filter(action => !isReload(action)));
		return {options: needsList ? {...options, source: await asSource(reload, options), bind: {...bind, start}} : options, source: nothingYet};
	}

	const source = options.source ?? (isTyped(undefined) ? process.env.FZF_DEFAULT_COMMAND || undefined : undefined);
	return {options: {...options, source}, source: await wordsFrom(undefined, options)};
}

function statusOf({facts: {outcome, picked}, status}: Result, hasPrinted: boolean): number {
	return {
		accept: picked.length > 0 || hasPrinted ? statuses.picked : statuses.noMatch,
		empty: statuses.noMatch,
		word: statuses.picked,
		query: statuses.picked,
		handOver: status ?? statuses.picked,
		cancel: statuses.left,
		interrupt: statuses.left,
	}[outcome.kind];
}

async function choose(call: Call, asked: CommandOptions): Promise<number> {
	const {options, source} = await withInput(asked);
	const {filter, sort = true, tac, sync, printQuery, print0, json} = options;
	const streams = filter !== undefined && !sort && !tac && !sync && !json;
	if (streams && printQuery) {
		print(filter + (print0 ? '\0' : '\n'));
	}

	const result = await runAndNote({
		// A filter that streams has no use for the last lines alone, and one that does not always sorts.
		options: filter === undefined ? options : {...options, ...streams ? {tail: undefined, printQuery: false} : {sort: true}},
		source,
		capabilities,
		locale,
		// The profile's search may not change what is printed without a menu.
		decidingSearch: options.search === call.search ? undefined : 'fuzzy',
		onMatches: streams ? async some => print(await some.pieces()) : undefined,
	});
	print(await result.pieces());
	return statusOf(result, streams);
}

async function textFor(prints: NonNullable<Call['prints']>): Promise<string> {
	if (prints === 'bash' || prints === 'zsh' || prints === 'fish') {
		return (await import('../../../integrations/shell/fzf/init.js')).fzfInitScript(prints, ownCommand());
	}

	return `${prints === 'version' ? version : help()}\n`;
}

async function obey(words: readonly string[]): Promise<number> {
	const visit = await visitedPopup();
	const call = parseCall(visit?.words ?? words, process.env);
	const {config, filter, prints} = call;
	const usesProfile = config !== false && filter === undefined && prints === undefined;
	const profile = usesProfile ? await readProfile(config, defaultsFor(process.env)).catch((): CommandOptions => ({})) : {};
	if (visit) {
		return choose(call, await fittedToPopup(await optionsFor(call, profile), call, visit));
	}

	if (call.prints === undefined) {
		// A popup is drawn over the pane, where a screen reader would not follow its lines.
		const isSpoken = call.accessible ?? profile.accessible ?? asksForPlainLines(process.env);
		return (isSpoken ? undefined : await showInPopup(call, words)) ?? choose(call, await optionsFor(call, profile));
	}

	// All the other options must be valid too.
	await prepare({...await optionsFor(call, profile), listen: undefined}, bundledPlugins, {locale, palette: capabilities});
	print(await textFor(call.prints));
	return statuses.picked;
}

/** Runs the command, and gives its exit status. */
export async function run(words: readonly string[]): Promise<number> {
	try {
		return await obey(words);
	} catch (error) {
		if (error instanceof Interruption) {
			return statuses.left;
		}

		complain(reasonFor(error), 'fzf');
		return isTsmenuError(error) && error.status >= 126 ? error.status : statuses.error;
	}
}
