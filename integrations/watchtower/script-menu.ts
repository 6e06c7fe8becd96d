// `tsmenu --watchtower`: the menu that goes to watchtower, rather than being called by it.
import {type Batch, type CommandOptions, TsmenuError} from 'tsmenu';
import {descriptionOf, isLost, scriptNames, scriptsFolder, scriptText} from './scripts.js';

const previewedBytes = 256 * 1024;

const tasks = {
	run: {switches: [], multi: false, title: 'Run which script?'},
	edit: {switches: ['--edit'], multi: true, title: 'Edit which scripts? Tab tags several.'},
	rename: {switches: ['--rename'], multi: false, title: 'Rename which script?'},
	remove: {switches: ['--remove'], multi: true, title: 'Remove which scripts? Tab tags several.'},
} as const;

export function scriptMenu(task: string): {options: CommandOptions; batch: Batch; argumentsFor: (picks: readonly string[]) => string[]} {
	const names = scriptNames().filter(name => task === 'remove' || !isLost(name));
	if (names.length === 0) {
		throw new TsmenuError(`there are no scripts in ${scriptsFolder()}; write one with: watchtower --edit NAME`);
	}

	const {switches, multi, title} = tasks[task as keyof typeof tasks];
	const plugins: CommandOptions['plugins'] = [{
		name: 'watchtower',
		preview: ({text}) => scriptText(text, previewedBytes),
		field: ({text}, name) => (name === 'name' ? text : undefined),
	}];
	return {
		// A preview command from the configuration would be given names that are no files.
		options: {narrow: true, layout: 'list', erase: true, preview: undefined, wordField: 'name', multi, title, plugins},
		batch: {entries: names.map(name => ({text: name, label: [name, descriptionOf(name) ?? (isLost(name) ? '(a link that leads nowhere)' : '')]}))},
		// watchtower would hand a second name to the first script as its argument, or rename the first to it.
		argumentsFor: picks => [...switches, '--', ...multi ? picks : picks.slice(0, 1)],
	};
}
