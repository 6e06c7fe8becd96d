import {isClifmCall} from './clifm/call.js';
import {clifmMenu} from './clifm/menu.js';
import {type Host} from './host.js';
import {isWatchtowerCall} from './watchtower/call.js';

/** Detection, `--host`, `--with`, `--doctor` and the help all follow from this list. */
export const hosts: readonly Host[] = [
	{
		name: 'clifm',
		homePage: 'https://github.com/leo-arch/clifm',
		isCalling: isClifmCall,
		protocol: async () => Promise.resolve(clifmMenu),
		// A completion menu that Esc does not close would be a surprise.
		keys: {esc: 'cancel'},
		withSmenu: async (program, words) => (await import('./clifm/smenu-mode.js')).inSmenuMode(program, words),
		findings: async standing => (await import('./clifm/findings.js')).findings(standing),
	},
	{
		name: 'watchtower',
		homePage: 'https://github.com/linguisticmind/watchtower',
		isCalling: isWatchtowerCall,
		protocol: async () => (await import('./watchtower/menu.js')).watchtowerMenu,
		findings: async standing => (await import('./watchtower/findings.js')).findings(standing),
		ownMenu: {
			tasks: ['run', 'edit', 'rename', 'remove'],
			summary: 'Choose among watchtower\'s scripts, with a preview, and have it run (the default), edit, rename or remove them.',
			open: async task => (await import('./watchtower/script-menu.js')).scriptMenu(task),
		},
	},
];
