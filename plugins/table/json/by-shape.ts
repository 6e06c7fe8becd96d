// The records of JSON, where no option says where they are.
import type {Node} from 'jsonc-parser';
import {brokenAt, mostHeld, unendedAt} from '../limits.js';
import {type Notes} from '../notes.js';
import {type Finder, type Found} from './finder.js';
import {type Frame, type Path} from './framer.js';
import {nodeAt, parseRecord} from './record.js';
import {choose, type List} from './wrapper.js';

/** The members of an object as JSON text, or as more members. */
type Members = Map<string, string | Members>;

/** What is kept of an outermost object that is too large to hold: all but the later items of its large list. */
type Outline = {readonly members: Members; readonly line: number; size: number; listPath?: string};

const textOfMembers = (members: Members): string =>
	`{${Array.from(members, ([key, value]) => `${JSON.stringify(key)}:${typeof value === 'string' ? value : textOfMembers(value)}`).join(',')}}`;

function addMember(members: Members, [key, ...rest]: readonly string[], text: string): Members {
	const inner = members.get(key!);
	return members.set(key!, rest.length === 0 ? text : addMember(typeof inner === 'object' ? inner : new Map<string, string>(), rest, text));
}

const dotted = (path: Path): string => `.${path.join('.')}`;

export class ShapeFinder implements Finder {
	/** A first object waits here, since only what follows tells a lone one from one among several. */
	#undecided: Found | undefined;
	/** Where the first object had its list, which the later ones follow. It is empty if that was a record. */
	#listPath: string | undefined;
	#outline: Outline | undefined;

	constructor(readonly names: readonly string[], readonly notes: Notes, readonly unwraps: boolean) {}

	mayEnter(path: Path): boolean {
		return path.every(step => typeof step === 'string');
	}

	expectsRecord(path: Path): boolean {
		return path.length > 0 || this.#listPath === '';
	}

	take(frame: Frame): Found[] {
		const {text, line, path} = frame;
		const node = text === '' ? undefined : parseRecord(text, line);
		const waiting = this.#decide(false);
		if (typeof path[0] === 'string') {
			return node ? [...waiting, ...this.#partOfLarge({node, frame})] : waiting;
		}

		if (!node) {
			this.#endLarge(line);
			return waiting;
		}

		if (!this.unwraps || path.length > 0 || node.type !== 'object') {
			this.#listPath ??= '';
			return [...waiting, {node, frame}];
		}

		this.#undecided = this.#listPath === undefined ? {node, frame} : undefined;
		return this.#undecided ? [] : [...waiting, ...this.#likeTheFirst({node, frame})];
	}

	end(): Found[] {
		return this.#decide(true);
	}

	#choose(object: Node, line: number, isAlone: boolean): List | undefined {
		const {list, doubt} = choose(object, this.names, isAlone);
		if (doubt !== undefined) {
			this.notes.add('wrapper', line, doubt);
		}

		return list;
	}

	#decide(isAlone: boolean): Found[] {
		const first = this.#undecided;
		if (!first) {
			return [];
		}

		const list = this.#choose(first.node, first.frame.line, isAlone);
		this.#undecided = undefined;
		this.#listPath = list?.path ?? '';
		return list?.items.map(node => ({node, frame: first.frame})) ?? [first];
	}

	#likeTheFirst(found: Found): Found[] {
		const {node: object, frame} = found;
		if (this.#listPath === '') {
			return [found];
		}

		const list = nodeAt(object, this.#listPath!.slice(1));
		const items = list?.type === 'array' ? list.children : undefined;
		if (!items) {
			this.notes.add('page', frame.line, `this object has no ${this.#listPath} like the first, and was read as one record; choose with --records ${this.#listPath} or --records .`);
		}

		return items?.map(node => ({node, frame})) ?? [found];
	}

	/** The large list has to be judged by its first item, and by what came before it. */
	#partOfLarge(found: Found): Found[] {
		const {text, line, path} = found.frame;
		const outline: Outline = this.#outline ??= {members: new Map(), line, size: 0};
		const isItem = typeof path.at(-1) === 'number';
		if (isItem && path.at(-1) !== 1) {
			return [found];
		}

		const keys = (isItem ? path.slice(0, -1) : path) as string[];
		addMember(outline.members, keys, isItem ? `[${text}]` : text);
		outline.size += (isItem ? 0 : text.length) + keys.at(-1)!.length + '"":,'.length;
		if (outline.size > mostHeld) {
			throw unendedAt(outline.line, mostHeld);
		}

		if (!isItem) {
			return [];
		}

		const chosen = this.#listPath ?? choose(parseRecord(textOfMembers(outline.members)), this.names, true).list?.path;
		if (chosen !== dotted(keys)) {
			throw brokenAt(line, `the list ${dotted(keys)} makes its object too large for a record; if the records are in a list, name it, as in --records ${dotted(keys)}`);
		}

		[this.#listPath, outline.listPath] = [chosen, chosen];
		return [found];
	}

	/** What came after the list may show that it was the wrong one. */
	#endLarge(line: number): void {
		const outline = this.#outline;
		this.#outline = undefined;
		if (outline && outline.listPath === undefined) {
			throw unendedAt(line, mostHeld);
		}

		if (outline && this.#choose(parseRecord(textOfMembers(outline.members)), line, true)?.path !== outline.listPath) {
			this.notes.add('wrapper', line, `the records were taken from ${outline.listPath}, which came first; if they are elsewhere, use --records`);
		}
	}
}
