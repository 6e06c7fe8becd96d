import {type Options} from '../../../options/options.js';
import {builtInSearches} from '../../../search/methods/plugin.js';
import {type Application, outsideTagging, type Topic} from '../flag.js';
import {abbreviated, parseButtons, parseTimeout, refuse, wholeNumber} from '../values.js';

function setDoubleClick({values: [value = ''], spelling, warn}: Application, {delays}: Options): Options {
	const doubleClick = wholeNumber(value, 0, 0) ?? wholeNumber(value, 100, 500);
	if (!/^-?\d+$/.test(value)) {
		warn(`${spelling} ignores '${value}', which is not a number`);
	}

	return doubleClick === undefined ? {} : {delays: {...delays, doubleClick}};
}

export const interaction: Topic = {
	title: 'Keys, mouse and time',
	options: [
		{
			names: '-s -sp -start -start_pattern', operands: 'PATTERN',
			summary: 'Start on word #N (from 0), on #last, or on the first word to match /REGEX, to equal =TEXT or to begin with TEXT.',
			apply: ({values}) => ({start: values[0]}),
		},
		{
			names: '-/ -search_method', operands: 'METHOD',
			summary: 'Make the / key open a prefix or a substring search instead of a fuzzy one.',
			apply: use => ({
				search: abbreviated(use.values[0]!, builtInSearches.searches.map(({name}) => name)) ?? refuse(use, 'prefix, substring or fuzzy', use.values[0]!),
			}),
		},
		{
			names: '-is -incremental_search',
			summary: 'Carry on with the last query when a search is opened again.',
			apply: () => ({incrementalSearch: true}),
		},
		{
			names: '-r -auto_validate',
			summary: 'Let Enter pick at once during a search.',
			apply: () => ({autoValidate: true}),
		},
		{
			names: '-v -vb -visual_bell',
			summary: 'Flash the cursor instead of ringing the bell.',
			apply: () => ({visualBell: true}),
		},
		{
			names: '-nm -no_mouse', excludes: ['-br', '-dc'],
			summary: 'Leave the mouse, and pasting, to the terminal.',
			apply: () => ({mouse: false}),
		},
		{
			names: '-br -buttons -button_remapping', operands: 'LEFT RIGHT', greedy: true,
			summary: 'Give the roles of the left and the right button to these buttons, from 1 to 3.',
			apply: use => ({buttons: parseButtons(use)}),
		},
		{
			names: '-dc -dcd -double_click -double_click_delay', operands: 'MILLISECONDS',
			summary: 'Set the time for a double click, from 100 to 500 instead of 150. 0 turns it off.',
			apply: setDoubleClick,
		},
		{
			names: '-x -tmout -timeout', operands: 'ACTION [WORD] SECONDS', greedy: true, excludes: ['-X'],
			summary: 'Count down while no key is pressed. At 0, pick the cursor\'s word (current), leave (quit) or print WORD (word).',
			apply: use => ({timeout: parseTimeout(use, false)}),
		},
		{
			names: '-X -htmout -hidden_timeout', operands: 'ACTION [WORD] SECONDS', greedy: true,
			summary: 'The same, without showing the count.',
			apply: use => ({timeout: parseTimeout(use, true)}),
		},
		{
			names: '-f -forgotten_timeout -global_timeout', operands: 'SECONDS',
			summary: 'Quit after this long without a key, even during a search. 0 turns it off.',
			apply: (use, {delays}) => ({delays: {...delays, forgotten: 1000 * (wholeNumber(use.values[0]!) ?? refuse(use, 'whole seconds', use.values[0]!))}}),
		},
	],
};

export const picks: Topic = {
	title: 'Picks',
	options: [
		{
			names: '-T -tm -tag -tag_mode', operands: '[SEPARATOR]', contexts: outsideTagging, opens: 'Tagging', excludes: ['-P'],
			summary: 'Let several words be tagged, and print them in list order, with this or a space between them.',
			apply: ({values}) => ({multi: true, pin: false, ...values[0] !== undefined && {separator: values[0]}}),
		},
		{
			names: '-P -pm -pin -pin_mode', operands: '[SEPARATOR]', contexts: outsideTagging, opens: 'Tagging',
			summary: 'The same, in the order in which they were tagged.',
			apply: ({values}) => ({multi: true, pin: true, ...values[0] !== undefined && {separator: values[0]}}),
		},
		{
			names: '-p -at -auto_tag', contexts: ['Tagging'],
			summary: 'Add the cursor\'s word to the tagged ones on Enter.',
			apply: () => ({autoTag: true}),
		},
		{
			names: '-0 -noat -no_auto_tag', contexts: ['Tagging'],
			summary: 'Print nothing if nothing is tagged, instead of the cursor\'s word.',
			apply: () => ({tagsOnly: true}),
		},
		{
			names: '-k -ks -keep_spaces',
			summary: 'Keep the spaces around a pick, and the padding of its cell.',
			apply: () => ({keepSpaces: true}),
		},
		{
			names: '-! -int -int_string', operands: '[TEXT]',
			summary: 'On Ctrl-C, print this and end with status 0 instead of 130.',
			apply: ({values}) => ({interruptText: values[0] ?? ''}),
		},
	],
};
