import {type CommandOptions, type Picker, type WalkOptions} from 'tsmenu';

/** What the user's profiles and command line lay over a picker. */
export type Asked = CommandOptions & {readonly walk: WalkOptions};

export type BundledPicker = {readonly description: string; readonly open: (asked: Asked) => Picker};

/** The options of a picker whose source is `jsonLines`. `value` is what it prints, and what `{}` stands for. */
export function asTable(label: string, value: string): CommandOptions {
	// The first column is the name, so of two equal matches the one that begins sooner is meant.
	return {format: 'jsonl', label, value, wordField: value, tiebreak: ['begin', 'chunk']};
}

/** A byte that is not UTF-8 is written as an escape, and so comes through the table as it is. */
export function jsonLines(records: readonly object[]): string {
	return records.map(record => `${JSON.stringify(record)}\n`).join('');
}

/** Nothing can be put before such a name to keep the next command from taking it for an option, so it is left out, with a note. */
export function withoutOptionLike<Named extends {readonly name: string}>(all: readonly Named[], notes: string[]): Named[] {
	const refused = all.filter(({name}) => name.startsWith('-')).map(({name}) => `'${name}'`);
	notes.push(...refused.length > 0 ? [`left out ${refused.join(', ')}, which a command would take for an option`] : []);
	return all.filter(({name}) => !name.startsWith('-'));
}
