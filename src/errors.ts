/** A failure with a cause that the user can act on. It is reported as one line, never as a stack trace. */
export class TsmenuError extends Error {
	override readonly name: string = 'TsmenuError';

	constructor(message: string, readonly status = 1, options?: ErrorOptions) {
		super(message, options);
	}
}

/** A `throw` that can stand in an expression. */
export function fail(message: string): never {
	throw new TsmenuError(message);
}

/** Goes by name, since a plugin may bring its own copy of the class. */
export function isTsmenuError(error: unknown): error is TsmenuError {
	return error instanceof Error && error.name === 'TsmenuError';
}

export function errorCode(error: unknown): string | undefined {
	return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why something failed, without the system call and path that Node wraps around the reason. */
export function reasonFor(error: unknown): string {
	if (!(error instanceof Error)) {
		return String(error);
	}

	return /^E[A-Z\d]+: ([^,]+), \w+/.exec(error.message)?.[1] ?? error.message;
}

/** For a question to the system whose failure is as good as no answer. */
export function unlessItFails<Value>(ask: () => Value): Value | undefined {
	try {
		return ask();
	} catch {
		return undefined;
	}
}
