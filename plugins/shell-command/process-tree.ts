// Ending a command with all that it started.
import {allProcesses, hasVariable, printsToPipe, type Process} from './process-table.js';

export type Tree = {
	readonly leader: number;
	/** A variable that only this command was given. It tells the orphans that are not in the leader's group. */
	readonly mark: string;
	readonly hasOwnGroup: boolean;
};

/** A new name each time, so that the commands of a menu within a command bear both marks. */
export const newMark = (): string => `TSMENU_COMMAND_${Math.random().toString(36).slice(2)}`;

function send(target: number, signal: NodeJS.Signals): void {
	try {
		process.kill(target, signal);
	} catch {
		// It has ended already, or leads no group.
	}
}

/** Ends a process, and its group if it leads one. */
export function endGroup(leader: number): void {
	send(leader, 'SIGKILL');
	send(-leader, 'SIGKILL');
}

function membersOf({leader, mark}: Tree): number[] {
	const all = allProcesses();
	const {session, startedAt = 0} = all.find(({id}) => id === process.pid) ?? {};
	const isYounger = (each: Process): boolean => (each.startedAt ?? 0) >= startedAt;
	// One that has let go of both the session and the output, such as ssh's master, serves others too.
	const isDaemon = (each: Process): boolean => each.session !== session && !printsToPipe(each);
	const isMarked = (each: Process): boolean => isYounger(each) && hasVariable(each, mark) && !isDaemon(each);

	const roots = all.filter(each => each.id === leader || each.group === leader || isMarked(each));
	const members = new Set(roots.map(({id}) => id));
	for (const member of members) {
		all.filter(({parent}) => parent === member).forEach(({id}) => members.add(id));
	}

	return [...members];
}

/** Also ends what has left the leader's group, as `timeout` and `setsid` do. */
export function endTree(tree: Tree): void {
	// A group that stands still starts nothing while it is looked at. Without one, it takes a look that finds nothing new.
	send(-tree.leader, 'SIGSTOP');
	const ended = new Set<number>();
	let found: number[];
	do {
		found = membersOf(tree).filter(id => !ended.has(id));
		for (const id of found) {
			endGroup(id);
			ended.add(id);
		}
	} while (found.length > 0 && !tree.hasOwnGroup);

	endGroup(tree.leader);
}
