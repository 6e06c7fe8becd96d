// Most records have the keys of an earlier one. A pattern made from that one checks and cuts them, with no need of the parser.
import type {Node} from 'jsonc-parser';
import {onOneLine} from './record.js';

/** The nodes that a record's fields are in. */
export type Fields = {
	readonly label: ReadonlyArray<Node | undefined>;
	readonly match: ReadonlyArray<Node | undefined> | undefined;
	readonly value: Node | undefined;
};

/** The fields are groups of the pattern, or 0 for one that such records lack. */
export type Template = {
	readonly pattern: RegExp;
	/** Whether its records have no blanks between their tokens. */
	readonly isCompact: boolean;
	readonly label: readonly number[];
	readonly match: readonly number[] | undefined;
	readonly value: number;
};

export type Leeway = {
	/** Whether a record may have line feeds in it. */
	readonly spansLines: boolean;
	/** Whether a list of scalars may have any length, as it may if no field points into one. */
	readonly hasFreeLists: boolean;
};

// Repetitions are bounded, since each takes room on the stack of the regex engine.
const unescaped = String.raw`[^"\\\0-\x1F]*`;
const string = String.raw`"${unescaped}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${unescaped}){0,500}"`;
const scalar = String.raw`(?:${string}|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)`;

/** Patterns take long to compile and to try in turn, so records of ever new shapes must not each bring one. */
const mostKept = 16;
const mostMade = 64;
const largestSize = 800;

/** Counts the nodes, and a long key as several, since the engine refuses a pattern that is too large. */
function sizeOf({type, children = []}: Node): number {
	return children.reduce((size, child) => size + sizeOf(child), 1 + (type === 'property' ? children[0]!.length >> 4 : 0));
}

/** `source` is the text that the record was parsed from. */
function templateOf(record: Node, source: string, fields: Fields, {spansLines, hasFreeLists}: Leeway): Template {
	const writtenOf = ({offset, length}: Node): string => source.slice(offset, offset + length);
	const isCompact = onOneLine(writtenOf(record)).length === record.length;
	const gap = isCompact ? '' : (spansLines ? '[ \t\r\n]*' : '[ \t\r]*');
	const wanted = new Set([...fields.label, ...fields.match ?? [], fields.value]);
	const groups = new Map<Node | undefined, number>();

	function shapeOf(node: Node): string {
		const {type, children} = node;
		if (!children) {
			return scalar;
		}

		if (type === 'property') {
			return `${writtenOf(children[0]!).replaceAll(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`)}${gap}:${gap}${patternOf(children[1]!)}`;
		}

		if (type === 'array' && node !== record && hasFreeLists && children.every(item => !item.children)) {
			return String.raw`\[${gap}(?:${scalar}${gap}(?:,${gap}${scalar}${gap}){0,500})?\]`;
		}

		const inside = children.map(child => patternOf(child) + gap).join(`,${gap}`);
		return type === 'array' ? String.raw`\[${gap}${inside}\]` : String.raw`\{${gap}${inside}\}`;
	}

	function patternOf(node: Node): string {
		if (!wanted.has(node)) {
			return shapeOf(node);
		}

		groups.set(node, groups.size + 1);
		return `(${shapeOf(node)})`;
	}

	// A number may go on in the next piece of the input.
	const pattern = new RegExp(patternOf(record) + (record.children ? '' : String.raw`(?=[ \t\r\n,\]])`), 'y');
	const groupOf = (node: Node | undefined): number => groups.get(node) ?? 0;
	return {pattern, isCompact, label: fields.label.map(node => groupOf(node)), match: fields.match?.map(node => groupOf(node)), value: groupOf(fields.value)};
}

/** What `textOf` gives for the node in a group. */
export function textIn(parts: RegExpExecArray, group: number, forNull: string): string {
	const written = group === 0 ? '' : parts[group]!;
	if (written[0] === '"') {
		return written.includes('\\') ? JSON.parse(written) as string : written.slice(1, -1);
	}

	return written === 'null' ? forNull : (written[0] === '{' || written[0] === '[' ? onOneLine(written) : written);
}

export class Templates {
	#kept: Template[] = [];
	#made = 0;

	get hasRoom(): boolean {
		return this.#made < mostMade && this.#kept.length < mostKept;
	}

	learn(record: Node, source: string, fields: Fields, leeway: Leeway): void {
		if (!this.match(source, record.offset) && sizeOf(record) <= largestSize) {
			this.#made++;
			this.#kept.push(templateOf(record, source, fields, leeway));
		}
	}

	/** For when the columns change, and with them the places of the fields. */
	forget(): void {
		this.#kept = [];
	}

	/** Nothing unless a record of a known shape starts at this place, and is whole and valid. */
	match(text: string, start: number): {template: Template; parts: RegExpExecArray} | undefined {
		for (const template of this.#kept) {
			template.pattern.lastIndex = start;
			const parts = template.pattern.exec(text);
			if (parts) {
				return {template, parts};
			}
		}

		return undefined;
	}
}
