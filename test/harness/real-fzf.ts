import {spawnSync} from 'node:child_process';

const isRealFzf = path => /^0\.73\b(?!.*tsmenu)/.test(spawnSync(path, ['--version'], {encoding: 'utf8'}).stdout ?? '');

/** The real fzf 0.73, if it is named by `TSMENU_FZF` or on the PATH. */
export const realFzf = [process.env.TSMENU_FZF, 'fzf'].find(path => path && isRealFzf(path));
