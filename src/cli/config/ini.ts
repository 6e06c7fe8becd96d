import {fail} from '../../errors.js';

/** `place` is the file and the line, for messages. */
export type Setting = {readonly section: string; readonly key: string; readonly value: string; readonly place: string};

/** Reads smenu's dialect of INI. `file` is only for messages. */
export function parseIni(text: string, file: string, note: (message: string) => void): Setting[] {
	const settings: Setting[] = [];
	let section: string | undefined;
	for (const [index, written] of text.split(/\r\n?|\n/).entries()) {
		const place = `${file}, line ${index + 1}`;
		const line = written.replace(/;.*/s, '').trim();
		const equals = line.indexOf('=');
		if (line.startsWith('[')) {
			section = /^\[([^\]]*)\]/.exec(line)?.[1]?.trim() ?? fail(`${place}: the [section] is not closed`);
			if (/^[^\]]*\][^#]*=/.test(line)) {
				note(`${place}: skipped what follows [${section}]; a key needs a line of its own`);
			}
		} else if (line !== '' && !line.startsWith('#')) {
			settings.push({
				key: equals < 0 ? fail(`${place}: this is neither a [section] nor key = value`) : line.slice(0, equals).trim(),
				value: line.slice(equals + 1).trim(),
				section: section ?? fail(`${place}: a key comes before the first [section]`),
				place,
			});
		}
	}

	return settings;
}
