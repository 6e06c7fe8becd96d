import type {Node} from 'jsonc-parser';
import {type Entry} from 'tsmenu';
import {fieldNumber, fieldsOf, namedFieldsOf, placeOfBareName, placeOfName, placeOfNumber, shownOr, unknownField} from '../fields.js';
import {isOver, lineFeedsIn, mostHeld, tooLongAt} from '../limits.js';
import {Notes} from '../notes.js';
import {type Field, type Request, type Table} from '../table.js';
import {PathFinder} from './by-path.js';
import {ShapeFinder} from './by-shape.js';
import {type Finder, type Found} from './finder.js';
import {Framer, type Path} from './framer.js';
import {keysOf, nodeAt, onOneLine, parseRecord, pathsOf, textOf, valuesOf} from './record.js';
import {Templates, textIn} from './templates.js';

/** Records that each bring keys of their own must not make every row as wide as all of them together. */
const mostColumns = 256;

/** How many records of a new shape are kept, to know the paths by. */
const mostSamples = 256;

const lineOf = ({node, frame}: Found): number => frame.line + lineFeedsIn(frame.text.slice(0, node.offset));

/** The name of a record in an object of objects becomes its first field. */
function withKey(found: Found, key: string): Found {
	const {node, frame} = found;
	const keys = keysOf(node);
	let name = 'key';
	while (placeOfName(keys, name) !== -1) {
		name = `_${name}`;
	}

	const text = `{"${name}":${JSON.stringify(key)}${keys.length > 0 ? ',' : ''}${frame.text.slice(node.offset + 1, node.offset + node.length)}`;
	return {
		node: parseRecord(text),
		frame: {
			text,
			path: frame.path,
			get line() {
				return lineOf(found);
			},
		},
	};
}

export class JsonTable implements Table {
	readonly notes = new Notes();
	readonly emptiness = 'the input is empty: it has no records';
	readonly #finder: Finder;
	readonly #framer: Framer;
	readonly #keys = new Set<string>();
	/** The names of the columns: the keys of all the records, in the order that they came. */
	#names: string[] = [];
	/** The fields asked for that no record has had so far. */
	readonly #unseen: Set<string>;
	/** Those of the piece that is being read. */
	#entries: Entry[] = [];
	#first: Node | undefined;
	readonly #samples: Node[] = [];
	#paths: string[] | undefined;
	#hasBegun = false;
	#isTooWide = false;

	constructor(readonly format: 'json' | 'jsonl', readonly request: Request, readonly templates = new Templates()) {
		const {records, longestRecord} = request;
		const finder = records === undefined ? new ShapeFinder(namedFieldsOf(request), this.notes, format === 'json') : new PathFinder(records);
		this.#finder = finder;
		this.#framer = new Framer({
			isByLine: format === 'jsonl',
			mostHeld: Math.max(mostHeld, longestRecord),
			mayEnter: path => finder.mayEnter(path),
			takeKnown: (text, start, path) => this.#takeKnown(text, start, path),
		});
		this.#unseen = new Set(fieldsOf(request));
	}

	get header(): readonly string[] | undefined {
		const {label, hasHeader} = this.request;
		const names = this.#names;
		return hasHeader && names.length > 0 ? label?.map(name => names[this.#placeOf(name)] ?? name.trim()) ?? names : undefined;
	}

	get fieldNames(): readonly string[] {
		this.#paths ??= [...new Set([...this.#names, ...this.#samples.flatMap(sample => pathsOf(sample))])];
		return this.#paths.length > 0 || !this.#first ? this.#paths : valuesOf(this.#first).map((_, place) => String(place + 1));
	}

	take(text: string, isLast: boolean): Entry[] {
		const entries: Entry[] = [];
		this.#entries = entries;
		const add = (records: readonly Found[]): void => {
			for (const found of records) {
				const entry = this.#entryOf(found.key === undefined ? found : withKey(found, found.key));
				if (entry) {
					entries.push(entry);
				}
			}
		};

		for (const frame of this.#framer.take(text, isLast)) {
			add(this.#finder.take(frame));
		}

		add(isLast ? this.#finder.end() : []);
		const [unknown] = this.#unseen;
		if (isLast && this.#first && unknown !== undefined) {
			throw this.#unknown(unknown);
		}

		return entries;
	}

	field(record: string, name: string): string | undefined {
		const node = record === '' ? undefined : this.#find(parseRecord(record), name);
		const isKnown = (): boolean => fieldNumber(name) !== undefined || this.#placeOf(name) !== -1 || this.#placeOf(name.split('.', 1)[0]!) !== -1;
		return node || isKnown() ? textOf(node, record) : undefined;
	}

	find(typed: string): Field | undefined {
		const name = this.#realName(typed);
		if (name === undefined) {
			return undefined;
		}

		const {label} = this.request;
		const column = this.#names.length > 0 ? this.#names.indexOf(name) : placeOfNumber(this.fieldNames.length, name);
		const cell = label?.findIndex(other => this.#realName(other) === name) ?? column;
		const inRecord = (record: string): string => {
			const node = this.#find(parseRecord(record), name);
			return node?.type === 'null' ? '' : textOf(node, record);
		};

		return {id: name, cell, textOf: shownOr(cell, inRecord)};
	}

	value(record: string, name: string): string {
		if (this.#unseen.has(name)) {
			throw this.#unknown(name);
		}

		const known = name === this.request.value ? this.templates.match(record, 0) : undefined;
		return known ? textIn(known.parts, known.template.value, 'null') : textOf(this.#find(parseRecord(record), name), record);
	}

	recordJson(record: string): string {
		return record;
	}

	#realName(typed: string): string | undefined {
		const names = this.fieldNames;
		const named = names[placeOfName(names, typed)] ?? this.#names[this.#placeOf(typed)] ?? names[placeOfBareName(names, typed)];
		// The samples do not have every item of a list, nor every shape if there are very many.
		const mayBeUnseen = (/\.-?\d/.test(typed) || this.#samples.length === mostSamples) && this.#placeOf(typed.split('.', 1)[0]!) !== -1;
		return named ?? (mayBeUnseen || this.#samples.some(sample => this.#find(sample, typed)) ? typed : undefined);
	}

	#placeOf(name: string): number {
		const place = placeOfName(this.#names, name);
		return place === -1 ? placeOfNumber(this.#names.length, name) : place;
	}

	#find(record: Node, name: string): Node | undefined {
		if (record.type !== 'object') {
			const values = valuesOf(record);
			return values[this.#placeOf(name)] ?? values[placeOfNumber(values.length, name)] ?? nodeAt(record, name);
		}

		// A number stands for a column, whatever the order of this record's keys.
		const key = this.#names[placeOfNumber(this.#names.length, name)];
		return nodeAt(record, name) ?? (key === undefined ? undefined : nodeAt(record, key));
	}

	#unknown(name: string): Error {
		const names = [...new Set([...this.#names, ...pathsOf(this.#first!)])];
		return unknownField(name, names.length > 0 ? names : valuesOf(this.#first!).map((_, place) => String(place + 1)));
	}

	#addColumns(keys: readonly string[]): void {
		for (const key of keys) {
			if (!this.#keys.has(key) && this.#keys.size < mostColumns) {
				this.#keys.add(key);
				this.#names = [...this.#names, key];
				this.#paths = undefined;
				this.templates.forget();
			}
		}
	}

	/** A first array of strings is a header if it has the names that were asked for. */
	#isHeader(record: Node): boolean {
		const names = namedFieldsOf(this.request);
		const cells = valuesOf(record).map(({value}) => value as unknown);
		return this.request.hasHeader && record.type === 'array' && names.length > 0
			&& cells.every(cell => typeof cell === 'string') && names.every(name => placeOfName(cells, name) !== -1);
	}

	/** A record with the shape of an earlier one brings no new column, field or note. */
	#takeKnown(source: string, start: number, path: Path): string | undefined {
		const known = this.#finder.expectsRecord(path) ? this.templates.match(source, start) : undefined;
		if (!known || known.parts[0].length > this.request.longestRecord) {
			return undefined;
		}

		const {parts, template: {isCompact, label, match}} = known;
		const written = parts[0];
		this.#entries.push({
			text: this.format === 'json' && !isCompact ? onOneLine(written) : written,
			label: label.map(group => textIn(parts, group, '')),
			keywords: match?.map(group => textIn(parts, group, '')).join(' '),
		});
		return written;
	}

	#entryOf(found: Found): Entry | undefined {
		const {node: record, frame: {text: source}} = found;
		const isHeader = !this.#hasBegun && this.#isHeader(record);
		this.#hasBegun = true;
		if (isHeader) {
			this.#names = valuesOf(record).map(node => textOf(node, source));
			return undefined;
		}

		const keys = keysOf(record);
		this.#first ??= record;
		this.#addColumns(keys);
		if (this.#samples.length < mostSamples) {
			this.#samples.push(record);
			this.#paths = undefined;
		}

		for (const name of this.#unseen) {
			if (this.#find(record, name)) {
				this.#unseen.delete(name);
			}
		}

		const {label, match, value, longestRecord} = this.request;
		const cellOf = (node: Node | undefined): string => (node?.type === 'null' ? '' : textOf(node, source));
		const written = source.slice(record.offset, record.offset + record.length);
		const text = this.format === 'json' ? onOneLine(written) : written;
		if (isOver(text, longestRecord)) {
			throw tooLongAt(lineOf(found), longestRecord);
		}

		if (!label && !this.#isTooWide && this.#keys.size === mostColumns && keys.some(key => !this.#keys.has(key))) {
			this.#isTooWide = true;
			this.notes.add('columns', lineOf(found), `only the first ${mostColumns} keys are shown and searched; name others with --label`);
		}

		const find = (name: string): Node | undefined => this.#find(record, name);
		const shown = label?.map(find) ?? this.#inColumns(record, keys);
		const fields = {label: shown, match: match?.map(find), value: value === undefined ? undefined : find(value)};
		if (this.templates.hasRoom) {
			const hasFreeLists = ![...fieldsOf(this.request), ...this.#names].some(name => name.includes('.'));
			this.templates.learn(record, source, fields, {spansLines: this.format === 'json', hasFreeLists});
		}

		return {text, label: shown.map(node => cellOf(node)), keywords: fields.match?.map(node => cellOf(node)).join(' ')};
	}

	#inColumns(record: Node, keys: readonly string[]): ReadonlyArray<Node | undefined> {
		const values = valuesOf(record);
		return record.type === 'object' ? this.#names.map((name, place) => values[keys[place] === name ? place : keys.indexOf(name)]) : values;
	}
}
