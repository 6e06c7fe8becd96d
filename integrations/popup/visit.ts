// The two ends of a popup meet in a private folder, since a popup inherits nothing from the process that asks for it.
import {readFileSync, writeFileSync} from 'node:fs';

export const folderVariable = 'TSMENU_POPUP';

/** JSON keeps the bytes that are not UTF-8, and the variables that sh would drop, such as bash's exported functions. */
export type Launch = {readonly words: readonly string[]; readonly variables: NodeJS.ProcessEnv};

/** The files in that folder. `handover` is a command to run once the popup has closed. */
export const filesIn = (folder: string): Record<'script' | 'request' | 'input' | 'output' | 'errors' | 'pid' | 'status' | 'handover', string> => ({
	script: `${folder}/script`, request: `${folder}/request`, input: `${folder}/input`, output: `${folder}/output`,
	errors: `${folder}/errors`, pid: `${folder}/pid`, status: `${folder}/status`, handover: `${folder}/handover`,
});

export type Visit = {
	readonly words: readonly string[];
	/** Leaves a command for the original pane. */
	readonly handBack: (launch: Launch) => void;
};

/** In the popup, takes on the variables of the process that asked for it, and gives its arguments. */
export function enterPopup(folder: string): Visit {
	const files = filesIn(folder);
	const {words, variables} = JSON.parse(readFileSync(files.request, 'utf8')) as Launch;
	writeFileSync(files.pid, String(process.pid));
	for (const name of Object.keys(process.env)) {
		delete process.env[name];
	}

	// A popup is no pane, which programs tell by that variable.
	const {TMUX_PANE: _, ...inherited} = variables;
	Object.assign(process.env, inherited);
	return {words, handBack: launch => writeFileSync(files.handover, JSON.stringify(launch))};
}
