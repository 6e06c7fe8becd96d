import {TsmenuError} from '../../errors.js';
import {type Declarations, text, texts} from '../declaration.js';

/** How the command lists files when it is given no input. */
export type WalkerOptions = {
	/** `file`, `dir` or both, and any of `follow` and `hidden`, with commas between. */
	walker?: string;
	walkerRoot?: string[];
	/** The folders to pass over, with commas between. */
	walkerSkip?: string;
};

const traits = ['file', 'dir', 'follow', 'hidden'];
const anyTrait = `(${traits.join('|')})`;

function readTraits(operand: string): string {
	const given = operand.toLowerCase().split(',').filter(Boolean);
	if (given.some(trait => !traits.includes(trait)) || !(given.includes('file') || given.includes('dir'))) {
		throw new TsmenuError(`--walker takes file, dir or both, and any of follow and hidden, not '${operand}'`);
	}

	return given.join(',');
}

export const walker = {
	walker: {
		schema: {type: 'string', pattern: `^(${anyTrait},)*(file|dir)(,${anyTrait})*$`, description: 'file, dir or both, and any of follow and hidden, with commas between'},
		flag: '--walker KINDS', read: readTraits,
		summary: 'With no input, list file, dir or both. Add follow to enter links, and hidden to enter hidden folders: file,follow.',
	},
	walkerRoot: {
		schema: texts, flag: '--walker-root FOLDER', read: (operand, before) => [...before ?? [], operand],
		summary: 'With no input, list what is under this folder. May be repeated.',
	},
	walkerSkip: {schema: text, flag: '--walker-skip NAMES', summary: 'With no input, list files but for the folders with these names or ends of paths: .git,docs/old.'},
} as const satisfies Declarations<WalkerOptions>;
