import type {BuildOptions} from 'esbuild';
import packageJson from '../../package.json' with {type: 'json'};

const oldest = packageJson.engines.node.replace('>=', '');
const [major, minor = 0] = oldest.split('.');

/** The status is not 1, which callers take for an empty list. */
const check = `"use strict";
var nodeVersion = process.versions.node.split(".");
if ((nodeVersion[0] - ${major} || nodeVersion[1] - ${minor}) < 0) {
  console.error("tsmenu: needs Node ${oldest} or later, but " + process.execPath + " is " + process.versions.node);
  process.exit(2);
}`;

/** Makes a file that a Node which is too old can still parse, and that tells it so before anything is required. */
export const forAnyNode: BuildOptions = {
	banner: {js: check},
	target: 'node12',
	supported: {'dynamic-import': true, 'node-colon-prefix-require': true, 'node-colon-prefix-import': true},
};
