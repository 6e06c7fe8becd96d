/** The kernel as WebAssembly, in base 64. The build compiles `kernel/` into `code.js`. */
export const code: string;
