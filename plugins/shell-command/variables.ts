// What a command is told of the menu. The names are fzf's.
import {type MenuHandle, type MenuStatus, type Word} from 'tsmenu';

const actionNames: Readonly<Record<string, string>> = {
	'tag-down': 'toggle-down', 'tag-up': 'toggle-up',
	'deselect-all': 'clear-selection', 'deselect-matches': 'deselect-all', 'search-for': 'search',
};

export function lastActionOf({lastAction, options}: MenuStatus): string {
	const [inward, outward] = options.panelLayout === 'default' ? ['toggle-down', 'toggle-up'] : ['toggle-up', 'toggle-down'];
	return {...actionNames, 'tag-inward': inward, 'tag-outward': outward}[lastAction] ?? lastAction;
}

/** No system takes a much longer one. */
const longestValue = 32 * 1024;

const respelled = (nth: string): string => nth.split(',').map(range => range.replace(/^1\.\./, '..').replace(/\.\.-1$/, '..')).join(',');

export function variablesOf(menu: MenuHandle, current: Word | undefined): Record<string, string> {
	const status = menu.status();
	const {options, area, previewArea: preview, click, idleTime} = status;
	const text = (key: string): string | undefined => options[key] as string | undefined;
	const clicked = (part: 'header' | 'footer'): Record<string, string | number | undefined> => {
		const {line = 0, column = 0, word, field} = click?.part === part ? click : {};
		const prefix = `CLICK_${part.toUpperCase()}`;
		return {[`${prefix}_LINE`]: line, [`${prefix}_COLUMN`]: column, [`${prefix}_WORD`]: word, [`${prefix}_NTH`]: part === 'header' ? field : undefined};
	};

	const wrapKind = options.wrap === 'word' ? 'word' : 'char';
	const inputState = options.disabled ? 'disabled' : 'enabled';
	const nth = text('nth');
	const values: Record<string, string | number | undefined> = {
		LINES: area.rows,
		COLUMNS: area.columns,
		DIRECTION: options.panelLayout === 'default' ? 'up' : 'down',
		TOTAL_COUNT: status.total,
		MATCH_COUNT: status.matchCount,
		SELECT_COUNT: status.tagCount,
		POS: status.position + 1,
		CURRENT_ITEM: current?.text,
		WRAP: options.wrap ? wrapKind : undefined,
		RAW: options.raw ? Number(status.isOnMatch) : undefined,
		QUERY: status.query,
		INPUT_STATE: options.hideInput ? 'hidden' : inputState,
		NTH: nth && respelled(nth),
		WITH_NTH: text('withNth'),
		PROMPT: text('prompt') ?? '> ',
		GHOST: text('ghost') ?? '',
		POINTER: text('pointer') ?? '',
		...Object.fromEntries(['preview', 'border', 'list', 'input', 'header'].map(part => [`${part.toUpperCase()}_LABEL`, text(`${part}Label`) ?? ''])),
		ACTION: lastActionOf(status),
		KEY: status.lastKey,
		IDLE_TIME: Math.floor(idleTime / 1000),
		IDLE_TIME_MS: idleTime,
		PREVIEW_TOP: preview?.y,
		PREVIEW_LEFT: preview?.x,
		PREVIEW_LINES: preview?.rows,
		PREVIEW_COLUMNS: preview?.columns,
		...clicked('header'),
		...clicked('footer'),
	};
	const given = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[`FZF_${name}`, String(value)] as const]));
	return {...Object.fromEntries(given.filter(([, value]) => !value.includes('\0') && value.length < longestValue)), ...menu.variables};
}
