import {type Piece} from '../decode.js';

/** The milliseconds after which a table that waits for more rows makes do with those it has. */
const patience = 250;

/** The same pieces, and an empty one whenever text has waited that long for the input to end. */
export async function * withPauses(pieces: AsyncIterable<Piece>): AsyncGenerator<Piece> {
	const iterator = pieces[Symbol.asyncIterator]();
	let timer: NodeJS.Timeout | undefined;
	let isDue = false;
	let wake: (() => void) | undefined;
	try {
		for (let next = iterator.next(); ;) {
			const pending = next;
			const step = isDue
				? undefined
				: await new Promise<IteratorResult<Piece> | undefined>((resolve, reject) => {
						wake = () => resolve(undefined);
						pending.then(resolve, reject);
					});
			if (step?.done) {
				return;
			}

			if (step) {
				timer ??= setTimeout(() => {
					isDue = true;
					wake?.();
				}, patience);
				yield step.value;
				next = iterator.next();
				// A failure that comes while a pause is being dealt with is met at the next turn.
				next.catch(() => undefined);
			} else {
				[timer, isDue] = [undefined, false];
				yield {text: '', isLast: false, isPause: true};
			}
		}
	} finally {
		clearTimeout(timer);
		iterator.return?.().catch(() => undefined);
	}
}
