import {type Variables} from '../options/settings/locale.js';
import {toggles} from '../text/attribute.js';
import {type Palette} from '../theme/colors.js';
import {readTerminfo, type Terminfo} from './terminfo.js';

export type Capabilities = Palette & {
	/** Why the selector cannot be drawn on this terminal, if it cannot. */
	readonly drawingProblem?: string | undefined;
	/** The same, unless plain lines are asked for, which any terminal takes. */
	readonly problem: string | undefined;
};

const optionalToggles = ['dim', 'italic', 'blink', 'invisible'] as const;
const basicToggles = toggles.bold | toggles.underline | toggles.reverse | toggles.standout | toggles.strike;
const ansiFamilies = /^(?:xterm|screen|tmux|rxvt|linux|vt\d|alacritty|foot|wezterm|kitty|ghostty|konsole|putty|vte|st-)/;

/** A container or a remote machine often lacks the entry for a terminal that is well known. */
function guessFromName(name: string): Terminfo | undefined {
	const isVt = /^vt\d/.test(name);
	return ansiFamilies.test(name) ? {colors: isVt ? 0 : 256, has: capability => !isVt || capability === 'cursorUp'} : undefined;
}

/** Whether the accessible mode is on, where no option says. */
export function asksForPlainLines({ACCESSIBLE = '', TERM}: Variables): boolean {
	return TERM === 'dumb' || !/^(?:|0|false|no|off)$/i.test(ACCESSIBLE);
}

export function capabilitiesOf(variables: Variables): Capabilities {
	const name = variables.TERM || 'vt100';
	const terminfo = readTerminfo(name, variables) ?? guessFromName(name);
	const colors = variables.NO_COLOR ? 0 : terminfo?.colors ?? 0;
	const reason = terminfo ? 'cannot move its cursor' : 'is unknown';
	const drawingProblem = terminfo?.has('cursorUp') ? undefined : `the terminal type '${name}' ${reason}; set TERM to another, such as xterm`;
	return {
		colors: colors < 8 ? 0 : colors,
		toggles: optionalToggles.reduce((all, toggle) => (terminfo?.has(toggle) ? all | toggles[toggle] : all), basicToggles),
		drawingProblem,
		problem: asksForPlainLines(variables) ? undefined : drawingProblem,
	};
}
