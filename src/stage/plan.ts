import {type CommandOptions} from '../options/options.js';
import {type Locale, type Variables} from '../options/settings/locale.js';
import {type Bundle} from '../plugin/loading/bundle.js';
import {type Capabilities} from '../terminal/capabilities.js';
import {type Display} from '../terminal/display.js';
import {type Clock} from './clock.js';
import {type Source} from './feed.js';
import {type Menu} from './menu.js';
import {type Result} from './result.js';

/** What one menu is made from. */
export type MenuPlan = {
	readonly options: CommandOptions;
	/** A question has none. */
	readonly source?: Source;
	/** The search by which `selectOne` and `exitZero` go, where that is not the menu's. */
	readonly decidingSearch?: string | undefined;
	/** Takes the matches of a `filter` that leaves them in their order, as they come. It tells whether to go on. */
	readonly onMatches?: ((some: Result) => Promise<boolean>) | undefined;
	/** Gives the menu that a pick opens on top of this one. To cancel that comes back here, and any other outcome is that of both. */
	readonly next?: ((picked: Result) => Promise<MenuPlan>) | undefined;
	/** Told of the menu once there is one. */
	readonly onMenu?: ((menu: Menu) => void) | undefined;
	/** See `TerminalRules`. */
	readonly afterCursor?: string | undefined;
};

/** What all the menus of a stage share. It is handed in, and never taken from the process. */
export type World = {
	readonly bundle: Bundle;
	readonly environment: Variables;
	/** These two go over what the environment says. */
	readonly capabilities?: Capabilities;
	readonly locale?: Locale | undefined;
	/** Stands in for the terminal. */
	readonly display?: Display | undefined;
	readonly clock?: Clock | undefined;
	readonly signal?: AbortSignal | undefined;
};

export type FullWorld = World & {readonly capabilities: Capabilities; readonly locale: Locale};
