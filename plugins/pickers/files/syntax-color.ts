import {attempt, isInstalled} from '../program.js';

/** The milliseconds after which plain lines are better than none. */
const patience = 2000;
/** The theme `ansi` has only the terminal's own 16 colours, and so suits a light one as well as a dark. */
const flags = ['--color=always', '--theme=ansi', '--style=plain', '--paging=never', '--wrap=never', '--tabs=0'];

/** The lines of a file in the colours of its syntax, if bat is there to give them. Debian calls it batcat, and has another `bat`. */
export async function inSyntaxColors(lines: readonly string[], path: string, stale: AbortSignal): Promise<readonly string[]> {
	const program = process.env.NO_COLOR ? undefined : ['batcat', 'bat'].find(name => isInstalled(name));
	if (program === undefined) {
		return lines;
	}

	const late = new AbortController();
	const timer = setTimeout(() => late.abort(), patience);
	const production = {signal: AbortSignal.any([stale, late.signal]), input: `${lines.join('\n')}\n`};
	const result = await attempt(program, [...flags, `--file-name=${path}`], production).catch(() => undefined);
	clearTimeout(timer);
	const colored = result?.output.split('\n').slice(0, -1);
	return result?.status === 0 && colored?.length === lines.length ? colored : lines;
}
