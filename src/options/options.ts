import {type Plugin} from '../plugin/types.js';
import {choosing, type ChoosingOptions} from './topics/choosing.js';
import {conduct, type ConductOptions, type EndingOptions} from './topics/conduct.js';
import {fields, type FieldsOptions} from './topics/fields.js';
import {interaction, type InteractionOptions} from './topics/interaction.js';
import {matching, type MatchingOptions} from './topics/matching.js';
import {narrowing, type NarrowingOptions} from './topics/narrowing.js';
import {panel, type PanelOptions} from './topics/panel.js';
import {prompting, type PromptingOptions} from './topics/prompting.js';
import {reading, type ReadingOptions} from './topics/reading.js';
import {type RowOptions, rows} from './topics/rows.js';
import {type PrintingOptions, scripting, type ScriptingOptions} from './topics/scripting.js';
import {type TableOptions, tables} from './topics/tables.js';
import {theming, type ThemingOptions} from './topics/themes.js';
import {walker, type WalkerOptions} from './topics/walker.js';
import {window, type WindowOptions} from './topics/window.js';

/**
All that can be asked of the selector, as plain data. The command line and configuration files both come down to this.

Regexes are POSIX extended, and looks are written `fg/bg,toggles`.
*/
export type Options = ReadingOptions & ChoosingOptions & WindowOptions & NarrowingOptions & MatchingOptions & FieldsOptions
	& InteractionOptions & PromptingOptions & ScriptingOptions & ConductOptions & ThemingOptions & PanelOptions & RowOptions
	& {plugins?: Plugin[]};

/** What only the command has, since the library reads and prints nothing. */
export type CommandOptions = Options & WalkerOptions & TableOptions & PrintingOptions & EndingOptions;

/** Those that a program which calls smenu does not expect. */
export const panelDeclarations = {theme: theming.theme, ...panel, ...rows};

export const declarations = {
	...reading, ...choosing, ...window, ...narrowing, ...matching, ...fields, ...interaction, ...prompting, ...scripting, ...tables, ...walker,
	...conduct, ...theming, ...panel, ...rows,
};
