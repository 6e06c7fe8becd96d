import {readdirSync, readFileSync} from 'node:fs';

type Relatives = {readonly id: number; readonly parent: number; readonly session: number};

function kill(id: number): void {
	try {
		process.kill(id, 'SIGKILL');
	} catch {
		// It has ended already.
	}
}

export function endGroup(leader: number): void {
	kill(-leader);
}

function relativesOf(id: string): Relatives[] {
	try {
		const [, parent, , session] = readFileSync(`/proc/${id}/stat`, 'latin1').split(') ').at(-1)!.split(' ', 4);
		return [{id: Number(id), parent: Number(parent), session: Number(session)}];
	} catch {
		return [];
	}
}

/** Only Linux tells. */
function allProcesses(): Relatives[] {
	try {
		return readdirSync('/proc').filter(name => /^\d+$/.test(name)).flatMap(id => relativesOf(id));
	} catch {
		return [];
	}
}

/** Ends the leader of a session with all that it started, even what has left its group, as `timeout` and `setsid` do. */
export function endTree(leader: number): void {
	const all = allProcesses();
	const tree = new Set(all.filter(({session}) => session === leader).map(({id}) => id));
	for (const member of tree) {
		all.filter(({parent}) => parent === member).forEach(({id}) => tree.add(id));
	}

	endGroup(leader);
	tree.forEach(id => kill(id));
}
