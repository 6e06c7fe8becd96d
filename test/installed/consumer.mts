// Type-checked against the installed package, with no types of Node's in sight.
import {definePlugin, filter, type Plugin, select} from 'tsmenu';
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

// @ts-expect-error The items come back as what they are.
export const wrongItems: string[] = await select(servers);
// @ts-expect-error A factory has to be called.
await select(servers, {plugins: [lsColors]});
// @ts-expect-error There is no such layout.
await select(servers, {layout: 'spiral'});
