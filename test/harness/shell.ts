import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {buffer, text} from 'node:stream/consumers';
import {folderWith, variablesFor} from './folder.js';

/** Runs a bash script that has no controlling terminal. Whatever still runs after a minute is killed. */
export async function sh(script, {files = {}, folder = folderWith(files), env = {}, input = ''} = {}) {
	const child = spawn('bash', ['-c', script], {cwd: folder, env: variablesFor(folder, env), detached: true});
	const cap = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), 60_000);
	child.stdin.on('error', () => {}).end(input);
	const [bytes, stderr, [status]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
	clearTimeout(cap);
	return {status, stdout: bytes.toString(), bytes, stderr, folder};
}
