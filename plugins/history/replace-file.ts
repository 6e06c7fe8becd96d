/*
Replaces a file, one writer at a time.

A writer makes a folder with an empty draft in it, and takes the lock by renaming that folder to FILE.lock, which works
only while no other draft is there. Renaming the draft to FILE saves it and frees the lock in one step. Breaking a lock
is removing its draft, so a writer that was only slow fails to save and starts again: it can never undo a later write.
*/
import {randomUUID} from 'node:crypto';
import {closeSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';

// In milliseconds.
const retryInterval = 10;
const longestTurn = 2000;
const patience = 30_000;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Gives nothing if the work fails in one of the expected ways. */
function unless<Result>(codes: readonly string[], work: () => Result): Result | undefined {
	try {
		return work();
	} catch (error) {
		if (!codes.includes(codeOf(error) ?? '')) {
			throw error;
		}

		return undefined;
	}
}

/** A draft's name starts with its writer's process id. */
function isAbandoned(draft: string): boolean {
	try {
		process.kill(Number.parseInt(draft, 10), 0);
		return false;
	} catch (error) {
		return codeOf(error) === 'ESRCH';
	}
}

function moved(from: string, to: string): boolean {
	return unless(['ENOTEMPTY', 'EEXIST', 'ENOENT'], () => {
		renameSync(from, to);
		return true;
	}) ?? false;
}

function sweep(lock: string): void {
	const prefix = `${path.basename(lock)}.`;
	for (const name of readdirSync(path.dirname(lock))) {
		if (name.startsWith(prefix) && isAbandoned(name.slice(prefix.length))) {
			rmSync(path.join(path.dirname(lock), name), {recursive: true, force: true});
		}
	}
}

async function takeLock(own: string, lock: string, deadline: number): Promise<void> {
	let holder: string | undefined;
	let heldSince = 0;
	while (!moved(own, lock)) {
		const now = performance.now();
		if (now > deadline) {
			throw new Error('it stays locked');
		}

		const draft = unless(['ENOENT'], () => readdirSync(lock))?.[0];
		if (draft !== holder) {
			[holder, heldSince] = [draft, now];
		}

		if (draft !== undefined && (isAbandoned(draft) || now - heldSince > longestTurn)) {
			rmSync(path.join(lock, draft), {force: true});
		} else {
			await setTimeout(retryInterval);
		}
	}
}

/** `content` runs under the lock, perhaps more than once. If it throws, the file stays as it was. */
export async function replaceFile(file: string, content: () => string): Promise<void> {
	const lock = `${file}.lock`;
	const deadline = performance.now() + patience;
	sweep(lock);
	for (let isSaved = false; !isSaved;) {
		const draft = `${process.pid}-${randomUUID()}`;
		const own = `${lock}.${draft}`;
		mkdirSync(own, {mode: 0o700});
		const descriptor = openSync(path.join(own, draft), 'wx', 0o600);
		try {
			await takeLock(own, lock, deadline);
			writeFileSync(descriptor, content());
			fsyncSync(descriptor);
			isSaved = moved(path.join(lock, draft), file);
		} finally {
			closeSync(descriptor);
			rmSync(own, {recursive: true, force: true});
			rmSync(path.join(lock, draft), {force: true});
			unless(['ENOTEMPTY', 'EEXIST', 'ENOENT'], () => rmdirSync(lock));
		}
	}
}
