/** Why a call failed, without the code and the path that Node wraps around the reason. */
export const reasonOf = (error: unknown): string => (error as Error).message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
