import {lstatSync, statSync} from 'node:fs';
import {encodeText, type Entry} from 'tsmenu';

export type Candidate = {
	/** What the shell gets back if this is picked. */
	readonly text: string;
	/** The same without the shell's quoting. */
	readonly name: string;
	readonly description: string;
	/** Empty unless it is a file. */
	readonly path: string;
	/** What kind of thing it is, where the shell says so. */
	readonly group?: string | undefined;
};

const fieldCount = 4;

/** bash and zsh send the fields of each candidate as records, in the order of the type. One with no text and the path `group` names the next group. */
export function candidatesFromFields(records: readonly string[]): Candidate[] {
	const candidates: Candidate[] = [];
	let group: string | undefined;
	for (let start = 0; start + fieldCount <= records.length; start += fieldCount) {
		const [text = '', name = '', description = '', path = ''] = records.slice(start, start + fieldCount);
		if (text === '' && path === 'group') {
			group = name || undefined;
		} else {
			candidates.push({text, name, description, path, group});
		}
	}

	return candidates;
}

export function kindOf(path: string): 'folder' | 'file' | undefined {
	const bytes = Buffer.from(encodeText(path.replace(/^~(?=\/)/, () => process.env.HOME ?? '~')));
	try {
		if (statSync(bytes, {throwIfNoEntry: false})?.isDirectory()) {
			return 'folder';
		}

		return lstatSync(bytes, {throwIfNoEntry: false}) && 'file';
	} catch {
		return undefined;
	}
}

/** The folder that all the candidates are in. It is on the line already, and would match every query. */
function sharedFolder(candidates: readonly Candidate[]): string {
	const folder = /^.*\/(?=.)/s.exec(candidates[0]?.name ?? '')?.[0] ?? '';
	return candidates.every(({name, path}) => path !== '' && name.startsWith(folder) && name !== folder) ? folder : '';
}

/** Without repeats, and shown as a shell lists them: files without their folder, and folders with a slash. A lone group needs no heading. */
export function entriesOf(candidates: readonly Candidate[]): Entry[] {
	const start = sharedFolder(candidates).length;
	const isDescribed = candidates.some(({description}) => description !== '');
	const isGrouped = candidates.some(({group}) => group !== candidates[0]?.group);
	const entries = new Map<string, Entry>();
	for (const {text, name, description, path, group} of candidates) {
		if (!entries.has(text)) {
			const shown = name.slice(start) + (path !== '' && !name.endsWith('/') && kindOf(path) === 'folder' ? '/' : '');
			entries.set(text, {text, label: isDescribed ? [shown, description] : shown, underHeading: isGrouped ? group : undefined});
		}
	}

	return [...entries.values()];
}
