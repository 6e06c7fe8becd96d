import {build} from 'esbuild';
await build({entryPoints: {cli: 'src/cli/main.ts'}, outdir: 'dist', bundle: true, platform: 'node', format: 'esm', target: 'node20', external: ['re2js', 'term-size']});
