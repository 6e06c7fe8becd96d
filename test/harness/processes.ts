import {sh} from './shell.js';

/** Whether a process is gone, or soon is. One that has ended counts, even if nobody has waited for it yet. */
export async function goes(pid) {
	for (let tries = 0; tries < 200; tries++) {
		if ((await sh(`ps -o stat= -p ${Number(pid)} | grep -v Z`)).stdout === '') {
			return true;
		}
	}

	return false;
}
