// Compiles `kernel/` into a module that the source imports. The compiler is slow, so it runs only after a change.
import {readdirSync, statSync, writeFileSync} from 'node:fs';

const target = 'src/kernel/code.js';
const sources = ['scripts/build-kernel.ts', 'src/kernel/layout.ts', ...readdirSync('kernel').map(name => `kernel/${name}`)];
const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory', '--use', 'abort='];

const changedAt = (path: string): number => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;

if (sources.some(source => changedAt(source) >= changedAt(target))) {
	const {main} = await import('assemblyscript/asc');
	const {error} = await main(['kernel/index.ts', '--outFile', 'kernel.wasm', ...flags], {
		stderr: process.stderr,
		writeFile: (_, bytes) => writeFileSync(target, `export const code = '${Buffer.from(bytes).toString('base64')}';\n`),
	});
	if (error) {
		throw error;
	}
}
