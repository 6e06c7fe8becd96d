import {bundledPlugin} from './bundled-plugin.js';

const harmless = /^\w[\w./-]*$|^\.?\/[\w./-]*$/;

const forPosix = (text: string): string => `'${text.replaceAll('\'', String.raw`'\''`)}'`;
const forFish = (text: string): string => `'${text.replaceAll(/['\\]/g, '\\$&')}'`;

const quoters = new Map([['sh', forPosix], ['bash', forPosix], ['zsh', forPosix], ['fish', forFish]]);

export default bundledPlugin<{shell?: string}>('quote', ['shell'], ({shell = 'sh'}) => {
	const quote = quoters.get(shell);
	if (!quote) {
		throw new TypeError(`shell must be one of ${[...quoters.keys()].join(', ')}, not '${shell}'`);
	}

	return {name: 'quote', decorate: picks => picks.map(pick => ({...pick, text: harmless.test(pick.text) ? pick.text : quote(pick.text)}))};
});
