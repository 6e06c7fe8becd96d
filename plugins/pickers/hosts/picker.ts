import {homedir} from 'node:os';
import {type Plugin, TsmenuError} from 'tsmenu';
import {asTable, type BundledPicker, jsonLines, withoutOptionLike} from '../bundled-picker.js';
import {type Host, readHosts} from './ssh-config.js';

function recordOf({name, settings}: Host): object {
	const valueOf = (wanted: string): string | undefined => settings.find(({keyword}) => keyword.toLowerCase() === wanted)?.value;
	const hostname = valueOf('hostname')?.replaceAll(/%[h%]/g, token => (token === '%h' ? name : '%'));
	return {host: name, hostname: hostname ?? name, user: valueOf('user') ?? '', port: valueOf('port') ?? '22'};
}

function pluginFor(): Plugin {
	const notes: string[] = [];
	let known: readonly Host[] = [];
	return {
		name: 'hosts picker',
		openSource() {
			const own = `${homedir()}/.ssh/config`;
			known = withoutOptionLike(readHosts([own, '/etc/ssh/ssh_config'], notes), notes);
			if (known.length === 0) {
				throw new TsmenuError(notes[0] ?? `there are no hosts in ${own}; a line such as 'Host web' names one`);
			}

			return jsonLines(known.map(host => recordOf(host)));
		},
		preview(word, {field}) {
			const host = field(word, 'host');
			return known.find(({name}) => name === host)?.settings.map(({keyword, value}) => `\u001B[2m${keyword}\u001B[0m ${value}`).join('\n');
		},
		notes: () => notes,
	};
}

export const hosts: BundledPicker = {
	description: 'a host of your SSH configuration, for ssh',
	open: () => ({options: asTable('host,hostname,user', 'host'), plugin: pluginFor}),
};
