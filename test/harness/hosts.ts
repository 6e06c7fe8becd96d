import {mkdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {folderWith, project} from './folder.js';

/** Shell code that puts the stand-ins for clifm and watchtower on the PATH. */
export const withStandIns = `PATH='${path.join(project, 'test/integrations/stand-ins')}':$PATH`;

/** The two ways to give a host tsmenu, each as the shell code that starts it. */
export const ways = {
	'--with': (host, words) => `${withStandIns}; tsmenu --with ${host} ${words}`,
	'--setup': (host, words) => `${withStandIns}; PATH=~/.local/bin:$PATH; tsmenu --setup smenu >/dev/null; ${host} ${host === 'clifm' ? '--smenutab' : ''} ${words}`,
};

/** The bytes of a text's UTF-8 as characters, which is how a name is written where others are not UTF-8. */
export const bytes = text => Buffer.from(text).toString('latin1');

/** As `folderWith`, with `named` files in `subfolder`, whose names have a character for each byte. */
export function folderWithNames(subfolder, named, files = {}) {
	const folder = folderWith(files);
	mkdirSync(path.join(folder, subfolder), {recursive: true});
	for (const [name, content] of Object.entries(named)) {
		writeFileSync(Buffer.concat([Buffer.from(`${folder}/${subfolder}/`), Buffer.from(name, 'latin1')]), content);
	}

	return folder;
}
