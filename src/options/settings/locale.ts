import {TsmenuError} from '../../errors.js';

export type Locale = {
	readonly utf8: boolean;
	/** Whether accented letters sort with their bare ones, as they do in every locale but C. */
	readonly collates: boolean;
};

export type Variables = Readonly<Record<string, string | undefined>>;

export function localeOf(variables: Variables): Locale {
	const setting = (category: string): string => [variables.LC_ALL, variables[category], variables.LANG].find(Boolean) ?? 'C';
	const characterSet = setting('LC_CTYPE');
	if (/\.(?:euc|gb|big5|sjis|shift)/i.test(characterSet)) {
		throw new TsmenuError(`the locale ${characterSet} is not supported; use a UTF-8 one`);
	}

	return {utf8: /utf-?8/i.test(characterSet), collates: !/^(?:C|POSIX)(?:\.|$)/.test(setting('LC_COLLATE'))};
}
