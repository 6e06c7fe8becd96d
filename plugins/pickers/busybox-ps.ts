// busybox's ps has no shares of processor and memory, and in some builds no times. It runs only on Linux, where /proc has them.
import {readFileSync} from 'node:fs';
import {totalmem, uptime} from 'node:os';
import {linesFrom} from './program.js';

const ticksPerSecond = 100;
const secondsPerDay = 24 * 60 * 60;

/** It has ended if there is nothing to read. */
function factsOf(pid: string, file: string): string {
	try {
		return readFileSync(`/proc/${pid}/${file}`, 'latin1');
	} catch {
		return '';
	}
}

/** As `[[days-]hours:]minutes:seconds`. */
function asElapsed(seconds: number): string {
	const clock = new Date(seconds * 1000).toISOString().slice(11, 19);
	return seconds < secondsPerDay ? clock.replace(/^00:/, '') : `${Math.floor(seconds / secondsPerDay)}-${clock}`;
}

function missingColumns(pid: string): string {
	const stat = factsOf(pid, 'stat');
	// They are numbered as in proc(5), where the name, which may have blanks, is the second.
	const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
	const seconds = (field: number): number => Number(fields[field - 3] ?? 0) / ticksPerSecond;
	const age = stat === '' ? 0 : Math.max(0, uptime() - seconds(22));
	const cpu = (seconds(14) + seconds(15)) / Math.max(1, age);
	const memory = Number(/^VmRSS:\s*(\d+)/m.exec(factsOf(pid, 'status'))?.[1] ?? 0) * 1024 / totalmem();
	return `${(100 * cpu).toFixed(1)} ${(100 * memory).toFixed(1)} ${asElapsed(age)}`;
}

/** The lines that a full ps gives for pid, ppid, user, pcpu, pmem, etime and args. */
export async function busyboxLines(signal: AbortSignal): Promise<string[]> {
	const lines = await linesFrom('ps', ['-o', `pid=${'_'.repeat(10)},ppid=${'_'.repeat(10)},user=${'_'.repeat(32)},args`], {signal});
	return lines.map(line => line.replace(/^ *(\d+) +\d+ +\S+/, (start, pid: string) => `${start} ${missingColumns(pid)}`));
}
