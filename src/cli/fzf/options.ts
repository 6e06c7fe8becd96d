// From a call to options: fzf's own defaults, and what follows from its circumstances.
import {TsmenuError} from '../../errors.js';
import {characterOf} from '../../menu/keys/names.js';
import {type Call as Action, formatCalls, parseCalls} from '../../options/bindings.js';
import {type CommandOptions} from '../../options/options.js';
import {capabilitiesOf} from '../../terminal/capabilities.js';
import {mostBytes} from '../../words/store/text-column.js';

export function defaultsFor(variables: NodeJS.ProcessEnv): CommandOptions {
	const {SHELL, ESCDELAY} = variables;
	return {
		narrow: true,
		verbatim: true,
		multi: false,
		pin: true,
		accents: 'fold',
		boxHeight: '100%',
		panelLayout: 'default',
		theme: 'panel',
		scrollOff: 3,
		pageOverlap: true,
		clickOnRelease: true,
		keyStyle: 'fzf',
		keepPosition: true,
		atomicChains: true,
		openEmpty: true,
		obeySigint: true,
		cursorAtExit: 'start',
		quotePlaceholders: true,
		previewImages: true,
		walker: 'file,follow,hidden',
		walkerSkip: '.git,node_modules',
		withShell: `"${SHELL || 'sh'}" -c`,
		escapeDelay: /^\d+$/.test(ESCDELAY ?? '') ? Number(ESCDELAY) : undefined,
		limits: {words: mostBytes, bytes: mostBytes},
		// The actions that have these names in fzf, where tsmenu's own differ.
		aliases: {
			'search': 'search-for', 'deselect-all': 'deselect-matches',
			'toggle-down': 'toggle+down', 'toggle-up': 'toggle+up', 'toggle-in': 'tag-inward', 'toggle-out': 'tag-outward',
		},
	};
}

export function baseScheme(variables: NodeJS.ProcessEnv): string {
	const hasManyColors = variables.TERM?.includes('256') === true || capabilitiesOf({...variables, NO_COLOR: undefined}).colors > 16;
	return variables.NO_COLOR ? 'bw' : (hasManyColors ? 'dark' : '16');
}

const goesFirst = ({name}: Action): boolean => /^(?:(?:toggle|show|hide)-preview|change-preview-window)$/i.test(name);

/** What shows or hides the preview comes first in a chain, so that the rest finds it so. */
export function reordered(bind: Readonly<Record<string, string>> = {}): Record<string, string> {
	return Object.fromEntries(Object.entries(bind).map(([key, chain]) => {
		const actions = parseCalls(chain);
		if (characterOf(key) !== key && actions.some(({name, argument}) => name === 'put' && argument === undefined)) {
			throw new TsmenuError('put needs a text, unless its key is a character');
		}

		return [key, formatCalls([...actions.filter(action => goesFirst(action)), ...actions.filter(action => !goesFirst(action))])];
	}));
}

const isReload = ({name}: Action): boolean => /^reload(?:-sync)?$/i.test(name);

/** A reload at the start is the menu's source, and so runs although there is no word for its placeholders. */
export function withoutWordsAtStart(bind: Readonly<Record<string, string>>): Record<string, string> {
	const withoutWords = (command = ''): string => command.replaceAll(/(?<!\\)\{(?:[+*sfr]*[\d,.-]*|[+*]?f?nf?)\}/g, '');
	const actions = parseCalls(bind.start ?? '').map(action => (isReload(action) ? {...action, argument: withoutWords(action.argument)} : action));
	return actions.length > 0 ? {...bind, start: formatCalls(actions)} : bind;
}

/** A reload at the start takes the place of the input. `source` has its placeholders filled in as far as they can be by then. */
export function reloadAtStart({bind = {}, query = '', filter}: CommandOptions): {source: string; bind: Record<string, string>} | undefined {
	const actions = parseCalls(bind.start ?? '');
	const command = actions.findLast(action => isReload(action))?.argument;
	const filled = (text: string): string => (text.startsWith('\\') ? text.slice(1) : (text === '{q}' ? `'${query.replaceAll('\'', '\'\\\'\'')}'` : ''));
	return command === undefined
		? undefined
		: {
				source: filter === undefined ? command.replaceAll(/\\?\{(?:q|[+*sfrn]*[\d,.-]*)\}/g, filled) : command,
				bind: {...bind, start: formatCalls(actions.filter(action => !isReload(action)))},
			};
}

/** Where fzf lists files itself, it ranks them as paths. */
export function rankingFor({scheme, tiebreak, bind = {}}: CommandOptions, listsFiles: boolean): CommandOptions {
	const mayReplaceList = parseCalls(bind.start ?? '').some(action => isReload(action) || action.name === 'transform');
	const chosen = scheme ?? (listsFiles && !tiebreak && !mayReplaceList ? 'path' : 'default');
	return {scheme: chosen, tiebreak: tiebreak ?? (chosen === 'default' ? ['length'] : undefined)};
}
