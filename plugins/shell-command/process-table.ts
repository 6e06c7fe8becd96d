// What the system tells of other processes: Linux through /proc, the others through ps.
import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, readlinkSync} from 'node:fs';

export type Process = {
	readonly id: number;
	readonly parent: number;
	readonly group: number;
	readonly isStopped: boolean;
	/** Only Linux tells these. */
	readonly session?: number;
	readonly startedAt?: number;
};

const hasProc = (): boolean => existsSync('/proc/self/stat');

/** A process may end at any time, or be somebody else's. */
function orNothing(read: () => string): string {
	try {
		return read();
	} catch {
		return '';
	}
}

function fromProc(id: number): Process[] {
	const stat = orNothing(() => readFileSync(`/proc/${id}/stat`, 'latin1'));
	const [state, ...numbers] = stat.slice(stat.lastIndexOf(') ') + 2).split(' ', 20);
	const [parent = 0, group = 0, session] = numbers.map(Number);
	return stat ? [{id, parent, group, isStopped: state === 'T', session, startedAt: Number(numbers.at(-1))}] : [];
}

function fromPs(selection: readonly string[]): Process[] {
	// Detached, since a Ctrl-Z would stop it while it is waited for.
	const options = {encoding: 'latin1', detached: true} as const;
	const {stdout} = spawnSync('/bin/ps', [...selection, '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid=', '-o', 'stat='], options);
	return Array.from((stdout ?? '').matchAll(/^ *(\d+) +(\d+) +(\d+) +(\S)/gm), ([, id, parent, group, state]) =>
		({id: Number(id), parent: Number(parent), group: Number(group), isStopped: state === 'T'}));
}

export function allProcesses(): Process[] {
	if (!hasProc()) {
		return fromPs(['-A']);
	}

	return readdirSync('/proc').filter(name => /^\d+$/.test(name)).flatMap(name => fromProc(Number(name)));
}

/** Node tells only of a child's end, but a stop brings SIGCHLD too. Gives the function that stops watching. */
export function watchForStop(child: number, onStop: () => void): () => void {
	// The end of ps brings one as well, which must not start another ps.
	let isEcho = false;
	let secondLook: NodeJS.Timeout | undefined;

	function look(): void {
		isEcho = !hasProc();
		const [found] = isEcho ? fromPs(['-p', String(child)]) : fromProc(child);
		if (found?.isStopped) {
			onStop();
		}
	}

	function onChange(): void {
		if (isEcho) {
			isEcho = false;
			return;
		}

		look();
		// Two signals that come together count as one, so a stop while ps ran would pass for its echo.
		clearTimeout(secondLook);
		secondLook = isEcho ? setTimeout(look, 1000) : undefined;
	}

	process.on('SIGCHLD', onChange);
	// It may have stopped already.
	onChange();
	return () => {
		clearTimeout(secondLook);
		process.off('SIGCHLD', onChange);
	};
}

/** Whether it was started with this variable. Only Linux tells. */
export function hasVariable({id}: Process, name: string): boolean {
	return orNothing(() => readFileSync(`/proc/${id}/environ`, 'latin1')).includes(`${name}=`);
}

/** Whether another process reads its output. Only Linux tells. */
export function printsToPipe({id}: Process): boolean {
	return /^(?:pipe|socket):/.test(orNothing(() => readlinkSync(`/proc/${id}/fd/1`)));
}
