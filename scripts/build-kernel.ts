// Compiles `kernel/` into a module that the source imports. That takes seconds, so it happens only after a change.
import {execFileSync} from 'node:child_process';
import {readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';

const compiler = 'node_modules/assemblyscript/bin/asc.js';
const [binary, target] = ['src/kernel/code.wasm', 'src/kernel/code.js'];
const sources = ['scripts/build-kernel.ts', 'src/kernel/layout.ts', ...readdirSync('kernel').map(name => `kernel/${name}`)];
const flags = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory', '--use', 'abort='];

const changedAt = (path: string): number => statSync(path, {throwIfNoEntry: false})?.mtimeMs ?? 0;

if (sources.some(source => changedAt(source) >= changedAt(target))) {
	execFileSync(process.execPath, [compiler, 'kernel/index.ts', '--outFile', binary, ...flags], {stdio: 'inherit'});
	writeFileSync(target, `export const code = '${readFileSync(binary, 'base64')}';\n`);
	rmSync(binary);
}
