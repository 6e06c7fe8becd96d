import {shellQuote} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';

const harmless = /^\w[\w./-]*$|^\.?\/[\w./-]*$/;
const shells = ['sh', 'bash', 'zsh', 'fish'];

export default bundledPlugin<{shell?: string}>('quote', ['shell'], ({shell = 'sh'}) => {
	if (!shells.includes(shell)) {
		throw new TypeError(`shell must be one of ${shells.join(', ')}, not '${shell}'`);
	}

	const quoted = (text: string): string => (harmless.test(text) ? text : shellQuote(text, shell));
	return {name: 'quote', decorate: picks => picks.map(pick => ({...pick, text: quoted(pick.text)}))};
});
