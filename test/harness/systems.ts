// This machine, and this machine passing for others.
import {existsSync} from 'node:fs';

const hasProc = existsSync('/proc/self/stat');
const hasPerl = existsSync('/usr/bin/perl');

/** The file and the variable that have Node run this code first. */
export const preloading = code => ({files: {'preload.cjs': code}, env: {NODE_OPTIONS: '--require=./preload.cjs'}});

const hiding = start => preloading(`
	const fs = require('node:fs');
	for (const name of ['existsSync', 'readFileSync']) {
		const real = fs[name];
		fs[name] = (path, ...rest) => real(String(path).startsWith('${start}') ? '/no/such/file' : path, ...rest);
	}
`);

export const withoutProc = hiding('/proc/');

export const systems = {
	'as it is': {hasProc, hasPerl},
	...hasProc && hasPerl && {
		'without /proc': {hasProc: false, hasPerl, ...withoutProc},
		'without Perl': {hasProc, hasPerl: false, ...hiding('/usr/bin/perl')},
	},
};
