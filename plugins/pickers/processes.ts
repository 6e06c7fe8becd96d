import {TsmenuError} from 'tsmenu';
import {asTable, type BundledPicker, jsonLines} from './bundled-picker.js';
import {busyboxLines} from './busybox-ps.js';
import {linesFrom} from './program.js';

type Process = {pid: number; user: string; cpu: string; mem: string; command: string; ppid: number; elapsed: string};

const longestCommand = 4096;

/** These are in the ps of both Linux and macOS. A long heading is what keeps either from cutting a user's name. */
const columns = ['pid=', 'ppid=', `user=${'_'.repeat(32)}`, 'pcpu=', 'pmem=', 'etime=', 'args='];
const row = /^ *(\d+) +(\d+) +(\S.*?) +(\d+(?:[.,]\d+)?) +(\d+(?:[.,]\d+)?) +([\d:-]+) +(.*)$/s;

function processOf(line: string): Process[] {
	const [whole, pid, ppid, user = '', cpu = '', mem = '', elapsed = '', command = ''] = row.exec(line) ?? [];
	const shares = {cpu: cpu.replace(',', '.'), mem: mem.replace(',', '.')};
	return whole === undefined ? [] : [{pid: Number(pid), user, ...shares, command: command.trimEnd().slice(0, longestCommand), ppid: Number(ppid), elapsed}];
}

async function * listed(signal: AbortSignal): AsyncGenerator<string> {
	const lines = await linesFrom('ps', ['-A', '-ww', ...columns.flatMap(column => ['-o', column])], {signal})
		// If that fails too, it was not for being busybox's.
		.catch(async (error: Error) => busyboxLines(signal).catch(async () => Promise.reject(error)));
	// To `kill`, the 0 of macOS's kernel means the caller's own group.
	const others = lines.flatMap(line => processOf(line)).filter(({pid, ppid}) => pid !== 0 && pid !== process.pid && ppid !== process.pid);
	if (others.length === 0) {
		throw new TsmenuError('ps listed no other processes');
	}

	yield jsonLines(others.sort((a, b) => Number(b.cpu) - Number(a.cpu) || b.pid - a.pid));
}

export const processes: BundledPicker = {
	description: 'the id of a process, for kill',
	open: () => ({
		options: {...asTable('pid,user,cpu,mem,command', 'pid'), tiebreak: ['length']},
		// A preview would take the room that the commands need.
		plugin: () => ({name: 'processes picker', openSource: listed}),
	}),
};
