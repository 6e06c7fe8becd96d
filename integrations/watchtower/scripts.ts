// watchtower's scripts, which are only ever read here.
import {closeSync, constants, existsSync, fstatSync, lstatSync, openSync, readdirSync, readSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {decodeText, encodeText} from 'tsmenu';

const extension = '.bash';
const describedBytes = 16 * 1024;

export function scriptsFolder(): string {
	return `${process.env.XDG_CONFIG_HOME || `${homedir()}/.config`}/watchtower/scripts`;
}

function fileOf(name: string): Buffer {
	return Buffer.from(encodeText(`${scriptsFolder()}/${name}${extension}`));
}

function unlessFailing<Value>(attempt: () => Value): Value | undefined {
	try {
		return attempt();
	} catch {
		return undefined;
	}
}

/** Whether a script is a link that leads nowhere. */
export function isLost(name: string): boolean {
	return unlessFailing(() => lstatSync(fileOf(name)).isSymbolicLink() && !existsSync(fileOf(name))) ?? false;
}

/** The names, sorted. A link counts if it leads to a file or is lost. watchtower refuses a name that starts with a dot. */
export function scriptNames(): string[] {
	return (unlessFailing(() => readdirSync(scriptsFolder(), 'buffer')) ?? [])
		.map(file => decodeText(file))
		.filter(file => file.endsWith(extension) && !file.startsWith('.'))
		.map(file => file.slice(0, -extension.length))
		.filter(name => unlessFailing(() => statSync(fileOf(name)).isFile()) ?? isLost(name))
		.sort(new Intl.Collator().compare);
}

/** The first bytes of a script, or nothing if it is not a file that can be read. */
export function scriptText(name: string, mostBytes: number): string | undefined {
	return unlessFailing(() => {
		// Opening a named pipe would otherwise wait for a writer.
		const descriptor = openSync(fileOf(name), constants.O_RDONLY | constants.O_NONBLOCK);
		try {
			const buffer = Buffer.allocUnsafe(mostBytes);
			return fstatSync(descriptor).isFile() ? decodeText(buffer.subarray(0, readSync(descriptor, buffer))) : undefined;
		} finally {
			closeSync(descriptor);
		}
	});
}

/** The first comment with something to say, less the name in `# NAME.bash - what it shows`. A renamed script still has its old name there. */
export function descriptionIn(text: string, name: string): string | undefined {
	const comments = text.replace(/^\uFEFF/, '').split('\n').map(line => /^\s*#(?!!)#*(.*)/.exec(line)?.[1]?.trim() ?? '');
	const comment = comments.find(each => /[^-=*#\s]/.test(each)) ?? '';
	const dash = /^(?:\s+[-–—]+(?:\s+|$)|\s*:\s+|$)/;
	const heading = [name + extension, name, /^.+?\.bash(?= +[-–—] )/.exec(comment)?.[0]]
		.find(start => start !== undefined && comment.startsWith(start) && dash.test(comment.slice(start.length)));
	return (heading === undefined ? comment : comment.slice(heading.length).replace(dash, '')) || undefined;
}

export function descriptionOf(name: string): string | undefined {
	return descriptionIn(scriptText(name, describedBytes) ?? '', name);
}
