// Keys that came in one burst with a menu's last key have been read, and cannot be put back. The next menu of this process gets them.
import {type Input} from '../menu/event.js';

/** The milliseconds after which a menu is no longer the one that they were typed for. */
const lifetime = 5000;

let left: {readonly inputs: readonly Input[]; readonly at: number} | undefined;

export function leaveKeys(inputs: readonly Input[]): void {
	left = {inputs: inputs.filter(({type}) => type !== 'mouse'), at: Date.now()};
}

export function takeLeftKeys(): readonly Input[] {
	const inputs = left && Date.now() - left.at < lifetime ? left.inputs : [];
	left = undefined;
	return inputs;
}
