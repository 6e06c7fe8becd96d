// Picks a word with an installed command. The regex makes it load a dependency too.
import assert from 'node:assert/strict';
import {inTerminal} from '../harness/terminal.js';

const [folder, command] = process.argv.slice(2);
const terminal = inTerminal(`echo ant bee aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa! | (${command} -e '^(a+)+$') >out`, {folder, env: {...process.env, TERM: 'xterm-256color'}, patience: 300_000});
await terminal.highlights('ant');
const {status, out, damage} = await terminal.type('l\r').result();
assert.deepEqual({status, out, damage}, {status: 0, out: 'bee', damage: []});
