import {existsSync} from 'node:fs';
import {programFindings} from '../../integrations/doctor/programs.js';
import {type Finding} from '../../integrations/host.js';
import {hosts} from '../../integrations/hosts.js';
import {bundledPlugins} from '../bundled.js';
import {reasonFor} from '../errors.js';
import {localeOf} from '../options/settings/locale.js';
import {prepare} from '../stage/setup.js';
import {capabilitiesOf} from '../terminal/capabilities.js';
import {Device} from '../terminal/device.js';
import {blameFile} from './blame.js';
import {smenuFilePaths} from './config/smenu-files.js';
import {configurationFiles, configure, readConfiguration} from './configure.js';
import {wrap} from './help-text.js';
import {type Invocation} from './invocation.js';
import {findPickers} from './pickers/find.js';
import {ownCommand} from './process/own-command.js';
import {printLines} from './process/streams.js';

function terminalFinding(): Finding {
	const {colors, problem} = capabilitiesOf(process.env);
	const kind = `${process.env.TERM || 'TERM is not set'}, ${colors || 'no'} colours`;
	try {
		const device = new Device();
		const size = device.size();
		device.close();
		return {subject: 'terminal', found: `${kind}, ${size ? `${size.columns} columns, ${size.rows} rows` : 'size unknown'}`, advice: problem};
	} catch (error) {
		return {subject: 'terminal', found: `${kind}; ${reasonFor(error)}`, advice: problem ?? 'only --keys and --filter work without one'};
	}
}

function localeFinding(): Finding {
	const advice = 'to see every character, set LANG to a UTF-8 locale, such as C.UTF-8';
	try {
		return localeOf(process.env).utf8 ? {subject: 'locale', found: 'UTF-8'} : {subject: 'locale', found: 'not UTF-8', advice};
	} catch (error) {
		return {subject: 'locale', found: reasonFor(error), advice};
	}
}

function fileFindings({config}: Invocation): Finding[] {
	const {userFile, projectFile} = configurationFiles();
	const smenuFiles = smenuFilePaths('tsmenu', process.env).filter(file => existsSync(file));
	const files = config === false ? [] : [...smenuFiles, userFile, config ?? projectFile].filter(file => file !== undefined);
	return (files.length > 0 ? files : ['no files']).map(found => ({subject: 'configuration', found}));
}

/** Goes as far as a menu does before it reads its words, and so meets every mistake that one would. */
async function configuredFindings(invocation: Invocation): Promise<Finding[]> {
	const palette = capabilitiesOf(process.env);
	const configuration = await readConfiguration(invocation, undefined, palette.colors > 0);
	const configured = await configure(invocation, undefined, configuration);
	try {
		const {options} = await prepare(configured.options, bundledPlugins, {locale: {utf8: true, collates: false}, palette});
		return [
			{subject: 'pickers', found: [...(await findPickers(invocation, configuration)).keys()].join(', ')},
			{subject: 'plugins', found: `loaded: ${options.plugins?.map(({name}) => name).join(', ') || 'none'}`},
		];
	} catch (error) {
		throw await blameFile(error, configured);
	}
}

/** Breaks only after punctuation, so that a command stays whole for copying. */
function wrapped(start: string, text: string): string[] {
	// The lines are parted again, and so one in the user's text is spelled out first.
	return wrap(text.replaceAll('\n', '\\n').split(/(?<=[:;,]) /), ' '.repeat(start.length), start).split('\n');
}

function linesOf(findings: readonly Finding[]): string[] {
	const width = Math.max(...findings.map(({subject}) => subject.length)) + 2;
	return findings.flatMap(({subject, found, advice}, index) => [
		...wrapped((subject === findings[index - 1]?.subject ? '' : subject).padEnd(width), found),
		...advice === undefined ? [] : wrapped(`${' '.repeat(width)}-> `, advice),
	]);
}

/** Prints what is found and what to do about it. Only a configuration that stops menus from opening is a failure. */
export async function doctor(invocation: Invocation): Promise<number> {
	const ofFzf = invocation.config === false ? [] : await (await import('./fzf/findings.js')).fzfFindings();
	const {status, findings} = await configuredFindings(invocation).then(
		found => ({status: 0, findings: found}),
		(error: unknown) => ({status: 1, findings: [{subject: 'configuration', found: reasonFor(error), advice: 'correct that; until then, use --no-config'}]}),
	);
	printLines(linesOf([
		{subject: 'tsmenu', found: `${ownCommand().at(-1)}, on ${process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`}`},
		terminalFinding(),
		localeFinding(),
		...fileFindings(invocation),
		...findings,
		{subject: 'plugins', found: `bundled: ${Object.keys(bundledPlugins).join(', ')}`},
		...await programFindings(hosts, ownCommand()),
		...ofFzf,
	]));
	return status;
}
