import {join} from 'node:path';
import type {ParseError} from 'jsonc-parser';
import {type Plugin, TsmenuError} from 'tsmenu';
import {asTable, type BundledPicker, jsonLines, withoutOptionLike} from './bundled-picker.js';
import {exists, readText, realPath, upwardsFrom} from './user-file.js';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

async function parsed(file: string): Promise<unknown> {
	const text = readText(file) ?? '';
	try {
		return JSON.parse(text);
	} catch {
		// Engines differ in whether they say where.
		const errors: ParseError[] = [];
		(await import('jsonc-parser')).parse(text, errors, {disallowComments: true});
		throw new TsmenuError(`${file}: line ${text.slice(0, errors[0]?.offset).split('\n').length}: this is not valid JSON`);
	}
}

function pluginFor(): Plugin {
	const notes: string[] = [];
	let commands = new Map<string, string>();
	return {
		name: 'scripts picker',
		async * openSource() {
			const file = upwardsFrom(realPath('.')).map(folder => join(folder, 'package.json')).find(path => exists(path));
			if (file === undefined) {
				throw new TsmenuError('there is no package.json in this folder or above it');
			}

			const content = await parsed(file);
			const entries = isObject(content) && isObject(content.scripts) ? Object.entries(content.scripts) : [];
			// As for npm, what is not a string is no script.
			commands = new Map(entries.filter((entry): entry is [string, string] => entry[0] !== '' && typeof entry[1] === 'string'));
			const records = withoutOptionLike(Array.from(commands, ([name, command]) => ({name, command})), notes);
			if (records.length === 0) {
				throw new TsmenuError([`${file} has no scripts`, ...notes].join('; '));
			}

			yield jsonLines(records);
		},
		preview(word, {field, columns}) {
			const name = field(word, 'name') ?? '';
			const rows = (command = ''): string[] => command.match(new RegExp(`.{1,${columns}}(?= |$)|.{1,${columns}}`, 'gu')) ?? [];
			const steps = [`pre${name}`, name, `post${name}`].filter(step => commands.has(step));
			return steps.map(step => [`\u001B[2m${step}\u001B[0m`, ...rows(commands.get(step))].join('\n')).join('\n');
		},
		notes: () => notes,
	};
}

export const scripts: BundledPicker = {
	description: 'a script of package.json, for npm run',
	open: () => ({options: asTable('name,command', 'name'), plugin: pluginFor}),
};
