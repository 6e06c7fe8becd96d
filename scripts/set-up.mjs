// Installs and builds whatever is missing or out of date. It is plain JavaScript, since it runs before anything is installed.
import {spawnSync} from 'node:child_process';
import {cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync, unlinkSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const sourceFolders = ['src', 'kernel', 'plugins', 'integrations', 'scripts'];
/** The oldest Node cannot load it with `--import`. */
const tsx = 'node_modules/tsx/dist/cli.mjs';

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

// To install globally from a git URL, npm first links its temporary clone into place. That loses the dependencies, and
// the package too, which is unpacked through the link just before the clone is deleted. A real folder keeps both.
const {npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isLinking} = process.env;
const installed = `${prefix}/lib/node_modules/tsmenu`;
if (isGlobal && !isLinking && /\/git-clone[^/]*$/.test(process.cwd()) && changedAt(installed) && realpathSync(installed) === process.cwd()) {
	unlinkSync(installed);
	mkdirSync(installed);
	for (const [folder, {dev}] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)) {
		if (folder !== '' && !dev && changedAt(folder)) {
			cpSync(folder, `${installed}/${folder}`, {recursive: true});
		}
	}
}

const sources = ['package.json', 'package-lock.json', ...sourceFolders.filter(folder => changedAt(folder)).flatMap(folder => filesIn(folder))];
if (process.argv.includes('--rebuild') || sources.some(path => changedAt(path) > changedAt('dist/cli.js'))) {
	// The rest of the build imports the source, and that the kernel.
	run(process.execPath, tsx, 'scripts/build-kernel.ts');
	run(process.execPath, tsx, 'scripts/build.ts');
}
