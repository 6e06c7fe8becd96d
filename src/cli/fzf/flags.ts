// fzf's flags. Most are the declared ones under the same name; the rest are here.
import {readlinkSync} from 'node:fs';
import {parsePlacement, type Placement} from '../../../integrations/popup/placement.js';
import {fail, unlessItFails} from '../../errors.js';
import {keyOf} from '../../menu/keys/names.js';
import {withBindings} from '../../options/bindings.js';
import {type Declaration} from '../../options/declaration.js';
import {declarations} from '../../options/options.js';
import {caseFlags} from '../../options/topics/matching.js';
import {previewBorder} from '../../options/topics/panel.js';
import {type DeclaredFlag, flagsOf} from '../declared-flags.js';
import {type Invocation, withPluginOption} from '../invocation.js';

/** What fzf's command line can ask for beyond any other. */
export type Call = Invocation & {
	prints?: 'help' | 'man' | 'version' | 'bash' | 'zsh' | 'fish';
	/** The value of `--tmux`, unless a height has followed it. */
	popup?: Placement | undefined;
};

export type Flag = Pick<DeclaredFlag, 'operands' | 'summary'> & {
	readonly set: (spelling: string, operand: string | undefined, call: Readonly<Call>) => Call;
	/** The option that `--no-NAME` puts back to its default, if it has that form. */
	readonly key?: string;
};

const declared = new Map<string, Flag>([...Object.entries<Declaration>(declarations), ...caseFlags.map(flag => ['case', flag] as const), ['previewWindow', previewBorder] as const]
	.flatMap(([key, declaration]) => flagsOf({[key]: declaration}).map((flag): [string, Flag] => [flag.names, {...flag, key}])));

function flag(summary: string, set: Call | ((operand: string, call: Readonly<Call>) => Call), operands?: string): Flag {
	return {summary, operands, set: (_, operand, call) => (typeof set === 'function' ? set(operand ?? '', call) : set)};
}

/** A declared flag that does something more. */
function and(name: string, more: (operand: string | undefined, call: Readonly<Call>) => Call): Flag {
	const own = declared.get(name)!;
	return {...own, set: (spelling, operand, call) => ({...own.set(spelling, operand, call), ...more(operand, call)})};
}

function tagging(operand: string): Call {
	const most = /^\d*$/.test(operand) ? Number(operand || Infinity) : fail(`--multi takes a number, not '${operand}'`);
	return {multi: most > 0, maxTags: most > 0 && most < Infinity ? most : undefined};
}

const refused = (what: string): Flag => flag(`Not supported: ${what}.`, () => fail(`${what} is not supported by tsmenu`));

const bind = (notation: string, call: Readonly<Call>): Call => ({bind: withBindings(call.bind ?? {}, notation, keyOf)});
const color = (scheme: string) => (_: string, call: Readonly<Call>): Call => ({color: `${call.color ?? ''},${scheme}`});
const ignored = (operands?: string): Flag => flag('Accepted, and has no effect.', {}, operands);

/** By their spellings. These go over the declared flags of the same name. */
const own: Readonly<Record<string, Flag>> = {
	'--extended': flag('Read operators in the query, which is the default.', {extended: true}),
	'--extended-exact': flag('Both --extended and --exact.', {extended: true, exact: true}),
	'--literal': {...flag('Let a plain letter find no accented one.', {accents: 'respect'}), key: 'accents'},
	'--scheme': and('--scheme', () => ({tiebreak: undefined})),
	'--sort': flag('Sort the matches, which is the default. With 0, do not.', operand => ({sort: !/^0+$/.test(operand)}), '[NUMBER]'),
	'--enabled --no-phony': flag('Let the query narrow the list, which is the default.', {disabled: false}),
	'--async': flag('Show the menu before the input has ended, which is the default.', {sync: false}),
	'--multi': flag('Let several lines be tagged, or at most this many.', tagging, '[NUMBER]'),
	'--no-multi': flag('Let none be.', tagging('0')),
	'--bind': flag(declared.get('--bind')!.summary, bind, 'KEY:ACTION'),
	'--toggle-sort': flag('Bind this key to toggle-sort.', (key, call) => bind(`${key}:toggle-sort`, call), 'KEY'),
	'--history': declared.get('--query-history')!,
	'--height': and('--box-height', () => ({popup: undefined})),
	'--reverse': {...flag('Short for --layout reverse.', {panelLayout: 'reverse'}), key: 'panelLayout'},
	'--style': and('--style', (style, {previewWindow, border}) => ({
		previewWindow: previewWindow?.replaceAll(/(?<=^|[,:])(?:(?:no)?(?:border[\w-]*|info)|rounded|sharp)(?=$|[,:])/g, ''),
		border: style === 'full:line' ? undefined : border,
	})),
	'--color': and('--color', operand => (operand ? {} : {color: undefined})),
	'--no-color +c': flag('Use no colours.', color('bw')),
	'--no-256 +2': flag('Use the 16 basic colours.', color('16')),
	'--gutter': declared.get('--pointer-gutter')!,
	'--wrap-word': {...flag('Short for --wrap word.', {wrap: 'word'}), key: 'wrap'},
	'--inline-info': {...flag('Short for --info inline.', {info: 'inline'}), key: 'info'},
	'--no-info': flag('Short for --info hidden.', {info: 'hidden'}),
	'--no-separator': flag('Draw no line beside the count.', {infoSeparator: ''}),
	'--no-scrollbar': flag('Draw no scroll bar.', {scrollbar: ''}),
	'--no-gap-line': flag('Draw no line in the gaps.', {gapLine: ''}),
	'--no-header': flag('Undo --header.', {headerText: undefined}),
	'--no-preview-border': flag('Short for --preview-border none.', (_, call) => declared.get('--preview-border')!.set('', 'none', call)),
	'--no-mouse': flag('Leave the mouse to the terminal.', {mouse: false}),
	'--accessible': flag('Write plain lines for a screen reader. ACCESSIBLE=1 and TERM=dumb do so too.', {accessible: true}),
	'--no-accessible': flag('Draw the menu, whatever those say.', {accessible: false}),
	'--no-clear': flag('Leave the panel on the screen at the end.', {erase: false}),
	'--clear': flag('Erase it, which is the default.', {erase: true}),
	'--no-tty-default': flag('Use the terminal of the standard error.', () =>
		({tty: unlessItFails(() => /^\/dev\/(?:pts\/|tty).*/.exec(readlinkSync('/proc/self/fd/2'))?.[0])})),
	'--listen': and('--listen', () => ({listenUnsafe: false})),
	'--listen-unsafe': {...and('--listen', () => ({listenUnsafe: true})), summary: 'As --listen, and let other machines run commands.'},
	'--walker-root': flag('List these folders instead of the current one.', (root, call) => ({walkerRoot: [...call.walkerRoot ?? [], root]}), 'FOLDER...'),
	'--tmux --popup': {
		summary: 'Inside tmux or Zellij, open in a popup: [SIDE][,SIZE][,SIZE][,border-native].', operands: '[PLACE]', key: 'popup',
		set: (spelling, place) =>
			({popup: parsePlacement(place) ?? fail(`${spelling} takes [center|top|bottom|left|right][,SIZE[%]][,SIZE[%]][,border-native], not '${place}'`)}),
	},
	'--plugin': flag('Load a bundled plugin, an installed package or a file.', (name, {pluginRequests = []}) => ({pluginRequests: [...pluginRequests, {name, options: {}}]}), 'NAME'),
	'--plugin-option': flag('Give an option to the plugin named last.', (pair, {pluginRequests = []}) => ({pluginRequests: withPluginOption(pluginRequests, pair)}), 'KEY=VALUE'),
	'--no-config': flag('Leave out the profile fzf of tsmenu\'s configuration.', {config: false}),
	'--config': flag('Take that profile from this file.', config => ({config}), 'FILE'),
	'--ambidouble': refused('--ambidouble'),
	'--nushell': refused('--nushell'),
	'--threads --bench --proxy-script --profile-cpu --profile-mem --profile-block --profile-mutex': ignored('VALUE'),
	'--no-ambidouble --no-winpty --force-tty-in --no-force-tty-in --': ignored(),
	...Object.fromEntries((['bash', 'zsh', 'fish'] as const).map(prints => [`--${prints}`, flag(`Print the widgets for ${prints}.`, {prints})])),
	'--version': flag('Print the version.', {prints: 'version'}),
	'--help': flag('Print this text.', {prints: 'help'}),
	'--man': flag('The same.', {prints: 'man'}),
};

export const synonyms: Readonly<Record<string, string>> = {
	'-x': '--extended', '+x': '--no-extended', '-e': '--exact', '+e': '--no-exact', '-i': '--ignore-case', '+i': '--no-ignore-case',
	'-n': '--nth', '-d': '--delimiter', '-s': '--sort', '+s': '--no-sort', '-m': '--multi', '+m': '--no-multi', '-q': '--query', '-f': '--filter',
	'-1': '--select-1', '+1': '--no-select-1', '-0': '--exit-0', '+0': '--no-exit-0', '-h': '--help', '--phony': '--disabled',
};

/** These would take the menu away from what fzf's callers expect of it. */
const leftOut = /^--(?:narrow|keep-position|atomic-chains|key-style|open-empty|quote-placeholders|quiet-commands|verbatim|box-height|pointer-gutter|query-history|max-tags|accessible .*)$/;

export const flags = new Map<string, Flag>([
	...[...declared].filter(([name]) => !leftOut.test(name)),
	...Object.entries(own).flatMap(([names, each]) => names.split(' ').map((name): [string, Flag] => [name, each])),
]);

const irreversible = new RegExp(`^--(?:${[
	'query|filter|algo|scheme|tiebreak|smart-case|disabled|bind|delimiter|(?:with-|accept-)?nth|layout|style|prompt|ghost|pointer|ellipsis|tabstop',
	'min-height|jump-labels|preview-window|history-size|with-shell|(?:freeze|gutter|marker|walker).*|.*(?:wrap-sign|scroll-off|label-pos)|input',
].join('|')})$`);

/** `--no-NAME` puts an option back to its default, and takes a border away. For a flag that turns something off, the plain name turns it on. */
export function findFlag(name: string): Flag | undefined {
	const opposite = name.startsWith('--no-') ? name.replace('--no-', '--') : name.replace('--', '--no-');
	const {key} = irreversible.test(opposite) || irreversible.test(name) ? {} : flags.get(opposite) ?? {};
	const off = /^(?!headerLines).*order$/.test(key ?? '') ? 'none' : undefined;
	return flags.get(name) ?? (key === undefined ? undefined : flag('', {[key]: name.startsWith('--no-') ? off : true}));
}
