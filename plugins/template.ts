import {type Context, parsePlaceholder, type PickedWord} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {meaningOf} from './shell-command/meaning.js';

const escapes: Readonly<Record<string, string>> = {'{{': '{', '}}': '}', '\\t': '\t', '\\n': '\n', '\\\\': '\\'};

/** What it would stand for in a command, were the cursor on the pick. */
function asInCommands(inside: string, pick: PickedWord, context: Context): string | undefined {
	const placeholder = parsePlaceholder(inside);
	const meaning = placeholder?.subject === 'word' || placeholder?.subject === 'query' ? meaningOf(placeholder, {...context, current: pick}) : undefined;
	return meaning?.extract?.isFile ? undefined : meaning?.values[0];
}

function valueOf(name: string, pick: PickedWord, context: Context): string {
	const own = new Map([['', pick.text], ['text', pick.text], ['index', String(pick.index)], ['query', context.query]]);
	const value = own.get(name) ?? context.field(pick, name) ?? asInCommands(name, pick, context);
	if (value === undefined) {
		throw new RangeError(`there is no field {${name}}; a word has {text}, {index}, {query}, numbered fields such as {1}, and its table's fields`);
	}

	return value;
}

export default bundledPlugin<{format?: string; template?: string}>('template', ['format', 'template'], ({template, format = template}) => {
	if (typeof format !== 'string') {
		throw new TypeError('it needs a format, as in --plugin-option \'format={index}: {text}\'');
	}

	const fill = (pick: PickedWord, context: Context): string =>
		format.replaceAll(/\{\{|\}\}|\\[tn\\]|\{([^{}"]*)\}/g, (found, name: string) => escapes[found] ?? valueOf(name, pick, context));
	return {name: 'template', decorate: (picks, context) => picks.map(pick => ({...pick, text: fill(pick, context)}))};
});
