// The records that `--records` names.
import type {Node} from 'jsonc-parser';
import {TsmenuError} from 'tsmenu';
import {placeOfName} from '../fields.js';
import {mostHeld, unendedAt} from '../limits.js';
import {type Finder, type Found} from './finder.js';
import {type Frame, type Path} from './framer.js';
import {keysOf, parseRecord, valuesOf} from './record.js';
import {listsIn} from './wrapper.js';

/** What is left of a dotted path after one step, if that is on its way. A name passes through every item of an array. */
function restAfter(path: string, step: string | number): string | undefined {
	if (typeof step === 'number' && !/^\d+(?:\.|$)/.test(path)) {
		return path;
	}

	const name = String(step);
	return placeOfName([name], path.slice(0, name.length)) === 0 && (path[name.length] ?? '.') === '.' ? path.slice(name.length + 1) : undefined;
}

function nodesAt(node: Node, path: string): Node[] {
	if (path === '' || !node.children) {
		return path === '' ? [node] : [];
	}

	const keys = keysOf(node);
	const values = valuesOf(node);
	if (keys.includes(path)) {
		return [values[keys.indexOf(path)]!];
	}

	return values.flatMap((child, place) => {
		const rest = restAfter(path, keys[place] ?? place + 1);
		return rest === undefined ? [] : nodesAt(child, rest);
	});
}

function recordsIn(node: Node, frame: Frame): Found[] {
	const values = valuesOf(node);
	if (node.type === 'object') {
		const keys = keysOf(node);
		return values.every(({type}) => type === 'object') ? values.map((value, place) => ({node: value, frame, key: keys[place]!})) : [{node, frame}];
	}

	return node.type === 'null' ? [] : values.map(value => ({node: value, frame}));
}

export class PathFinder implements Finder {
	readonly #path: string;
	#isFound = false;
	/** What the first value has instead. */
	#others: string[] | undefined;

	constructor(readonly given: string) {
		// As jq would have it, too: `.items[]`.
		this.#path = given.replaceAll('[]', '').replace(/^\.+/, '');
	}

	mayEnter(path: Path): boolean {
		return this.#follow(path).depth === 0;
	}

	expectsRecord(path: Path): boolean {
		return path.length > 0 && this.#follow(path).depth > 0;
	}

	take(frame: Frame): Found[] {
		const {rest, depth} = this.#follow(frame.path);
		this.#isFound ||= rest === '';
		if (frame.text === '') {
			return [];
		}

		const node = parseRecord(frame.text, frame.line);
		const step = frame.path.at(-1);
		if (depth > 0 && typeof step === 'string' && node.type !== 'object') {
			// This is no object of objects, but one record.
			throw unendedAt(frame.line, mostHeld);
		}

		if (depth > 0) {
			return [typeof step === 'string' ? {node, frame, key: step} : {node, frame}];
		}

		const nodes = rest === undefined ? [] : nodesAt(node, rest);
		this.#isFound ||= nodes.length > 0;
		this.#others ??= [...new Set([...listsIn(node).map(({path}) => path.slice(1)), ...keysOf(node)])];
		return nodes.flatMap(found => recordsIn(found, frame));
	}

	end(): Found[] {
		if (!this.#isFound && this.#others) {
			const others = this.#others.length > 0 ? `; it has ${this.#others.slice(0, 20).join(', ')}` : '';
			throw new TsmenuError(`the input has nothing at '${this.given}', where --records points${others}`);
		}

		return [];
	}

	/** What is left of the path at a place, if that is on its way, and how far the place is past its end. */
	#follow(path: Path): {rest: string | undefined; depth: number} {
		let rest: string | undefined = this.#path;
		let depth = 0;
		for (const step of path) {
			depth += Number(rest === '');
			rest = rest && restAfter(rest, step);
		}

		return {rest, depth};
	}
}
