// Installs and builds whatever is missing or out of date. It is plain JavaScript, since it runs before anything is installed.
import {spawnSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const sourceFolders = ['src', 'scripts'];

const changedAt = path => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;
const filesIn = folder => readdirSync(folder, {recursive: true}).map(name => `${folder}/${name}`);

/** Under `npm start`, stdin holds the words and stdout is for the pick, so the command gets neither. */
function run(command, ...parameters) {
	const {status} = spawnSync(command, parameters, {stdio: ['ignore', process.stderr, process.stderr]});
	if (status !== 0) {
		console.error(`tsmenu: set-up failed at: ${command} ${parameters.join(' ')}`);
		process.exit(1);
	}
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') || !changedAt('node_modules/esbuild')) {
	// The flags undo what an outer `npm install --global` or `--omit=dev` passes down.
	run('npm', 'ci', '--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false', '--prefix=.', '--no-audit', '--no-fund', '--loglevel=error');
}

const sources = ['package.json', 'package-lock.json', ...sourceFolders.flatMap(folder => filesIn(folder))];
if (process.argv.includes('--rebuild') || sources.some(path => changedAt(path) > changedAt('dist/cli.js'))) {
	run(process.execPath, '--import=tsx', 'scripts/build.ts');
}
