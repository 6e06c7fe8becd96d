import {type Declarations, record, type Schema, text} from '../declaration.js';
import {panel, type PanelOptions} from './panel.js';
import {prompting, type PromptingOptions} from './prompting.js';
import {type RowOptions, rows} from './rows.js';
import {window, type WindowOptions} from './window.js';

/** These change what a key does, or run a command, and so are no looks. */
const conducting = [
	'boxHeight', 'minHeight', 'panelLayout', 'hideInput', 'infoCommand', 'previewImages', 'cycle', 'raw', 'jumpLabels', 'scrollOff',
] as const;

/** The options that change only how a menu looks. */
export type ThemeOptions = Omit<PanelOptions & RowOptions, typeof conducting[number]>
	& Pick<WindowOptions, 'looks' | 'framed' | 'gutter' | 'scrollBars' | 'erase'>
	& Pick<PromptingOptions, 'hints'>;

/** A look with a name. It starts from `finished`, unless it `extends` another. */
export type Theme = ThemeOptions & {extends?: string};
export type Themes = Readonly<Record<string, Theme>>;

export type ThemingOptions = {
	/** `finished`, `plain`, `panel`, or one of the `themes` or of a plugin's. Other options go over it. */
	theme?: string;
	themes?: Themes;
};

/** It is made when it is asked for, since most runs check no theme. */
export function themeSchema(): Schema {
	const {looks, framed, gutter, scrollBars, erase} = window;
	const declared = Object.entries({...panel, ...rows, looks, framed, gutter, scrollBars, erase, hints: prompting.hints});
	const ofLooks = declared.filter(([key]) => !conducting.some(other => other === key));
	return record({extends: text, ...Object.fromEntries(ofLooks.map(([key, {schema}]) => [key, schema]))});
}

export const theming = {
	theme: {
		schema: text, isPersonal: true, flag: '--theme NAME',
		summary: 'Take the look finished, plain or panel, or one from the configuration or a plugin.',
	},
	themes: {
		get schema(): Schema {
			return {type: 'object', additionalProperties: themeSchema(), description: 'Looks by name, for --theme.'};
		},
		isPersonal: true,
		merges: true,
	},
} as const satisfies Declarations<ThemingOptions>;
