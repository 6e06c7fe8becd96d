/** The bundled plugins by name. Each is loaded only when it is asked for. */
export const bundledPlugins: Readonly<Record<string, () => Promise<{default: unknown}>>> = {
	'typo': async () => import('./typo.js'),
	'regex': async () => import('./regex.js'),
	'initials': async () => import('./initials.js'),
	'ls-colors': async () => import('./ls-colors.js'),
	'highlight': async () => import('./highlight.js'),
	'quote': async () => import('./quote.js'),
	'template': async () => import('./template.js'),
	'preview': async () => import('./preview.js'),
	'commands': async () => import('./commands.js'),
	'table': async () => import('./table.js'),
	'history': async () => import('./history.js'),
};
