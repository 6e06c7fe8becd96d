// Type-checked against the installed package, with no types of Node's in sight.
import {ask, definePlugin, type Delays, filter, type Limits, type Looks, type Options, type Plugin, select, type SelectOptions, type Timeout} from 'tsmenu';
import lsColors from 'tsmenu/plugins/ls-colors';
import quote from 'tsmenu/plugins/quote';
import {drive} from 'tsmenu/testing';

type Server = {name: string; port: number};
const servers: Server[] = [{name: 'web', port: 80}];

const mine = definePlugin<{prefix: string}>(({prefix}) => ({
	name: 'mine',
	searches: [{name: 'whole', match: (query, text) => (query === text ? {score: 1, positions: []} : undefined)}],
	decorate: picks => picks.map(pick => ({...pick, text: prefix + pick.text})),
}));
const plugins: Plugin[] = [await mine({prefix: '>'}), await quote({shell: 'fish'}), lsColors()];

export const ports: number[] = (await select(servers, {label: server => server.name, layout: 'grid', plugins})).map(server => server.port);
export const best: Server[] = await filter(new Set(servers), 'web', {label: server => server.name});
export const driven: Server[] = await (await drive(servers)).result;

const skipped = ['^db', /\d/] as const;
const settings: {timeout: Timeout; looks: Looks; limits: Partial<Limits>; delays: Partial<Delays>} = {timeout: {seconds: 9, action: 'quit'}, looks: {}, limits: {}, delays: {}};
export const {outcome, items: [asked]} = await ask(async (query, signal) => servers.filter(({name}) => name.includes(query) && !signal.aborted), {
	...settings,
	label: server => [server.name, server.port],
	preview: async (server, {columns}) => server.name.slice(0, columns),
	group: server => server.name,
	unavailable: server => server.port < 80 && 'low',
	validate: async picks => picks[0]?.port === 80 || 'Not that',
	exclude: skipped,
	tagged: /web/i,
	tiebreak: ['length'] as const,
});
export const cursor: Server | undefined = (await drive(servers, {label: server => server.port, streaming: true})).cursor();

// Programs read these types too, so they stay as narrow as they were.
const stored: SelectOptions<Server> = {exclude: []};
stored.exclude?.push('db');
export const plain: Options = stored;
await select(servers, stored);

// @ts-expect-error The items come back as what they are.
export const wrongItems: string[] = await select(servers);
// @ts-expect-error A factory has to be called.
await select(servers, {plugins: [lsColors]});
// @ts-expect-error There is no such layout.
await select(servers, {layout: 'spiral'});
