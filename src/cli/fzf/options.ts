// From a call to options: fzf's own defaults, and what follows from its circumstances.
import {TsmenuError} from '../../errors.js';
import {mostTextBytes} from '../../kernel/kernel.js';
import {characterOf} from '../../menu/keys/names.js';
import {type Call as Action, formatCalls, parseCalls} from '../../options/bindings.js';
import {type CommandOptions} from '../../options/options.js';
import {capabilitiesOf} from '../../terminal/capabilities.js';
import {parsePlaceholder} from '../../text/placeholder.js';

export function defaultsFor({SHELL, ESCDELAY}: NodeJS.ProcessEnv): CommandOptions {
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
		quietCommands: true,
		previewFollowsTags: true,
		previewImages: true,
		walker: 'file,follow,hidden',
		walkerSkip: '.git,node_modules',
		withShell: `"${SHELL || 'sh'}" -c`,
		escapeDelay: /^\d+$/.test(ESCDELAY ?? '') ? Number(ESCDELAY) : undefined,
		limits: {words: mostTextBytes, bytes: mostTextBytes},
		// The actions that have these names in fzf, where tsmenu's own differ.
		aliases: {
			'search': 'search-for', 'deselect-all': 'deselect-matches',
			'toggle-down': 'toggle+down', 'toggle-up': 'toggle+up', 'toggle-in': 'tag-inward', 'toggle-out': 'tag-outward',
		},
	};
}

export function baseScheme(variables: NodeJS.ProcessEnv): string {
	const hasManyColors = variables.TERM?.includes('256') === true || capabilitiesOf({...variables, NO_COLOR: undefined}).colors > 16;
	const scheme = hasManyColors ? 'dark' : '16';
	return variables.NO_COLOR ? 'bw' : scheme;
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

export const isReload = ({name}: Action): boolean => /^reload(?:-sync)?$/i.test(name);

function withoutWords(command = ''): string {
	return command.replaceAll(/(?<!\\)\{([^{}]*)\}/g, (whole, inside: string) => {
		const placeholder = parsePlaceholder(inside);
		return placeholder?.extract && placeholder.subject !== 'query' ? '' : whole;
	});
}

/** A reload at the start is the menu's source, and so runs although there is no word for its placeholders. */
export function withoutWordsAtStart(bind: Readonly<Record<string, string>>): Record<string, string> {
	const actions = parseCalls(bind.start ?? '').map(action => (isReload(action) ? {...action, argument: withoutWords(action.argument)} : action));
	return actions.length > 0 ? {...bind, start: formatCalls(actions)} : bind;
}

/** Where fzf lists files itself, it ranks them as paths. */
export function rankingFor({scheme, tiebreak, bind = {}}: CommandOptions, listsFiles: boolean): CommandOptions {
	const mayReplaceList = parseCalls(bind.start ?? '').some(action => isReload(action) || action.name === 'transform');
	const chosen = scheme ?? (listsFiles && !tiebreak && !mayReplaceList ? 'path' : 'default');
	return {scheme: chosen, tiebreak: tiebreak ?? (chosen === 'default' ? ['length'] : undefined)};
}
