import test from 'ava';
import {findHomes} from '../../scripts/build/homes.js';

/** A name that starts with `?` is imported dynamically. */
const graphOf = modules => Object.fromEntries(Object.entries(modules).map(([name, imports]) =>
	[name, {imports: imports.map(path => ({path: path.replace('?', ''), kind: path.startsWith('?') ? 'dynamic-import' : 'import-statement'}))}]));

test('a module lives in the first file that reaches it, which offers it to the others', t => {
	const {homes, offers} = findHomes(graphOf({
		'src/main.ts': ['src/core.ts', '?src/help.ts', '?src/cli/fzf/run.ts'],
		'src/core.ts': ['?src/screen/speech/speech.ts', 'node_modules/package.js'],
		'src/help.ts': [],
		'src/screen/speech/speech.ts': ['src/core.ts', 'src/colours.ts'],
		'src/colours.ts': [],
		'src/cli/fzf/run.ts': ['src/colours.ts', 'src/help.ts', 'node_modules/package.js'],
		'node_modules/package.js': [],
	}));
	t.deepEqual(Object.fromEntries(homes), {
		'src/main.ts': 'command', 'src/core.ts': 'command', 'src/help.ts': 'extras',
		'src/screen/speech/speech.ts': 'speech', 'src/colours.ts': 'speech', 'src/cli/fzf/run.ts': 'fzf',
	});
	t.deepEqual(Object.fromEntries([...offers].map(([file, modules]) => [file, [...modules].sort()])), {
		command: ['src/core.ts', 'src/main.ts'], extras: ['src/help.ts'], speech: ['src/colours.ts', 'src/screen/speech/speech.ts'], fzf: ['src/cli/fzf/run.ts'],
	});
});
