import {fileSchema} from '../../src/options/file-schema.js';
import {completionFor} from './completions.js';
import {optionsPage} from './options-page.js';

/** The files in the repository that are made from the source, by path. A test fails when one is stale. */
export const generatedFiles: Readonly<Record<string, () => string>> = {
	'completions/_tsmenu': () => completionFor('zsh'),
	'completions/tsmenu.bash': () => completionFor('bash'),
	'completions/tsmenu.fish': () => completionFor('fish'),
	'docs/options.md': optionsPage,
	'schema.json': () => `${JSON.stringify({$schema: 'http://json-schema.org/draft-07/schema#', ...fileSchema}, undefined, '\t')}\n`,
};
