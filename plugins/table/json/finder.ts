import type {Node} from 'jsonc-parser';
import {type Frame, type Path} from './framer.js';

/** A record, as a node of a frame's text. `key` is its name in an object of objects. */
export type Found = {readonly node: Node; readonly frame: Frame; readonly key?: string};

/** Says which of the values in the input are its records. */
export type Finder = {
	/** Whether there may be records in the value at this path, which is too large to be one. */
	mayEnter(path: Path): boolean;
	/** Whether the value that follows the one at this path is simply one more record, which `take` need not see. */
	expectsRecord(path: Path): boolean;
	take(frame: Frame): Found[];
	/** The records that had to wait for the end of the input. */
	end(): Found[];
};
