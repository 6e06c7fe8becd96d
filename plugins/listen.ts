import {createHash, timingSafeEqual} from 'node:crypto';
import {createServer, type IncomingMessage, STATUS_CODES} from 'node:http';
import type {Duplex} from 'node:stream';
import {buffer} from 'node:stream/consumers';
import {decodeText, type MenuHandle, type Plugin, TsmenuError, type Word} from 'tsmenu';
import {bundledPlugin} from './bundled-plugin.js';
import {type Address, isLocal, listenAt, parseAddress} from './listen/address.js';

type Answer = readonly [status: number, text: string];

const longestBody = 1024 * 1024;
/** How long a request waits for the menu to open, in milliseconds. */
const patience = 2000;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** A web page can make a browser send requests here, and under a name of its own that points at this machine. */
function refusalOf({headers: {origin, host, 'x-api-key': given}, url = '', method}: IncomingMessage, address: Address, key: string): Answer | undefined {
	const isForeignHost = 'port' in address && isLocal(address) && host !== undefined && !/^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(host);
	if (origin !== undefined || isForeignHost) {
		return [403, 'a request that a web page could have sent is refused'];
	}

	if (key !== '' && !timingSafeEqual(digest(String(given ?? '')), digest(key))) {
		return [401, 'invalid api key'];
	}

	return (method === 'GET' && /^\/(?:\?|$)/.test(url)) || (method === 'POST' && url === '/') ? undefined : [400, 'only GET / and POST / are served'];
}

/** With the escapes that fzf's answers have, for clients that cut them up as text. */
function asJson(value: object): string {
	return JSON.stringify(value).replaceAll(/[<>&\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Written out here, since Node has no response for a request that it cannot parse. A client that is a few lines of script needs the length. */
function asResponse([status, text]: Answer, isJson = false): string {
	const body = text && `${text.replaceAll('\n', ' ')}\n`;
	return [
		`HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
		...isJson ? ['Content-Type: application/json'] : [],
		`Content-Length: ${Buffer.byteLength(body)}`,
		'Connection: close',
		'',
		body,
	].join('\r\n');
}

function reply(socket: Duplex, response: string): void {
	if (socket.writable) {
		socket.end(response, () => socket.destroy());
	}
}

function describe(menu: MenuHandle, url: string): string {
	const parameters = new URLSearchParams(url.slice('/?'.length));
	const [limit, offset] = [['limit', 100] as const, ['offset', 0] as const].map(([name, usual]) => Number(/^\d+$/.exec(parameters.get(name) ?? '')?.[0] ?? usual));
	const item = ({index, text}: Word): object => {
		const positions = menu.positionsIn({index, text}).map(at => [...text.slice(0, at)].length);
		return {index, text, ...positions.length > 0 && {positions}};
	};

	const {isLoading, query, position, options, total, matchCount} = menu.status();
	const {current, tagged} = menu.context();
	return asJson({
		reading: isLoading,
		progress: 100,
		query,
		position: Math.max(0, position),
		sort: options.sort,
		totalCount: total,
		matchCount,
		current: current ? item(current) : null,
		matches: menu.matches(offset, limit).map(word => item(word)),
		selected: tagged.slice(offset).slice(0, limit).map(word => item(word)),
	});
}

async function act(menu: MenuHandle, request: IncomingMessage, mayRunCommands: boolean): Promise<Answer> {
	const length = Number(request.headers['content-length']);
	if (!(length >= 1 && length <= longestBody)) {
		return [400, `content-length must be from 1 to ${longestBody}`];
	}

	const actions = decodeText(await buffer(request)).replaceAll(/^[\r\n]+|[\r\n]+$/g, '');
	if (actions === '') {
		return [400, 'no action specified'];
	}

	menu.send(actions, {withoutCommands: !mayRunCommands});
	return [200, ''];
}

export default bundledPlugin<{address?: string; unsafe?: boolean}>('listen', ['address', 'unsafe'], async ({address: given = '0', unsafe = false}): Promise<Plugin> => {
	const address = parseAddress(given);
	const key = process.env.FZF_API_KEY ?? '';
	if (!isLocal(address) && key === '') {
		throw new TsmenuError('to listen beyond this machine, set FZF_API_KEY');
	}

	let open: (menu: MenuHandle) => void;
	const opened = new Promise<MenuHandle>(resolve => {
		open = resolve;
	});

	async function answer(request: IncomingMessage): Promise<Answer> {
		const menu = await Promise.race([opened, new Promise<undefined>(resolve => setTimeout(resolve, patience, undefined).unref())]);
		if (!menu) {
			return [503, 'the menu is not open yet'];
		}

		return request.method === 'GET' ? [200, describe(menu, request.url!)] : act(menu, request, isLocal(address) || unsafe);
	}

	const server = createServer({requireHostHeader: false}, request => {
		const {socket} = request;
		const answered = Promise.resolve(refusalOf(request, address, key) ?? answer(request));
		void answered.catch((error: Error): Answer => [400, error.message]).then(([status, text]) => {
			reply(socket, asResponse([status, text], request.method === 'GET' && status === 200));
		});
	});
	server.on('clientError', (_error, socket) => reply(socket, asResponse([400, 'that is no HTTP request'])));
	server.on('checkExpectation', ({socket}: IncomingMessage) => reply(socket, asResponse([417, 'that expectation cannot be met'])));
	const variables = await listenAt(server, address);
	server.unref();
	return {
		name: 'listen',
		onEvent(event, {menu}) {
			if (menu && event === 'start') {
				Object.assign(menu.variables, variables);
				open(menu);
			}
		},
		onEnd() {
			// On the oldest Node, `close` does not give the server back.
			server.close();
			server.closeAllConnections();
		},
	};
});
