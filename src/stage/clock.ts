/** Milliseconds from some fixed moment. Unlike `performance`, this takes no time to load. */
export function now(): number {
	return process.uptime() * 1000;
}

/** Lets waiting keys, input and signals be handled. */
export async function yieldToEvents(): Promise<void> {
	await new Promise(resolve => setImmediate(resolve));
}

/** What a menu knows of time, so that a test can hold it. */
export type Clock = {readonly now: () => number; readonly yieldToEvents: () => Promise<void>};

/** The longest delay that `setTimeout` takes. */
const longestWait = (2 ** 31) - 1;

/** Lets one task sleep until another has news for it. News that comes while it is awake ends its next sleep at once. */
export class Alarm {
	#hasNews = false;
	#wake: (() => void) | undefined;

	readonly ring = (): void => {
		this.#hasNews = true;
		this.#wake?.();
	};

	async sleep(milliseconds = Infinity): Promise<void> {
		if (!this.#hasNews) {
			const timer = milliseconds === Infinity ? undefined : setTimeout(this.ring, Math.min(longestWait, Math.max(0, Math.ceil(milliseconds))));
			await new Promise<void>(resolve => {
				this.#wake = resolve;
			});
			clearTimeout(timer);
		}

		this.#hasNews = false;
	}
}
