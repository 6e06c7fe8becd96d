// The two ends of a popup meet in a private folder, since a popup inherits nothing from the process that asks for it.
import {readFileSync, writeFileSync} from 'node:fs';

/** JSON keeps the bytes that are not UTF-8, and the variables that sh would drop, such as bash's exported functions. */
export type Request = {readonly words: readonly string[]; readonly variables: NodeJS.ProcessEnv};

/** The files in that folder. */
export const filesIn = (folder: string): Record<'script' | 'request' | 'input' | 'output' | 'errors' | 'pid' | 'status' | 'handover', string> => ({
	script: `${folder}/script`, request: `${folder}/request`, input: `${folder}/input`, output: `${folder}/output`,
	errors: `${folder}/errors`, pid: `${folder}/pid`, status: `${folder}/status`, handover: `${folder}/handover`,
});

export type Visit = {
	readonly words: readonly string[];
	/** Leaves a note of what to run in the original pane. */
	readonly handBack: (note: string) => void;
};

/** In the popup, takes on the variables of the process that asked for it, and gives its arguments. */
export function enterPopup(folder: string): Visit {
	const files = filesIn(folder);
	const {words, variables} = JSON.parse(readFileSync(files.request, 'utf8')) as Request;
	writeFileSync(files.pid, String(process.pid));
	for (const name of Object.keys(process.env)) {
		delete process.env[name];
	}

	// A popup is no pane, which programs tell by that variable.
	const {TMUX_PANE: _, ...inherited} = variables;
	Object.assign(process.env, inherited);
	return {words, handBack: note => writeFileSync(files.handover, note)};
}
