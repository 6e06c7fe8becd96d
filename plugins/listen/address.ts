import {once} from 'node:events';
import {chmodSync, lstatSync, rmSync} from 'node:fs';
import type {Server} from 'node:http';
import {type AddressInfo, connect} from 'node:net';
import {TsmenuError} from 'tsmenu';

export type Address = {readonly path: string} | {readonly host: string; readonly port: number};

export function parseAddress(text: string): Address {
	const [, host, port] = /^(?:([^:]*):)?(\d+)$/.exec(text) ?? [];
	if (!text.endsWith('.sock') && !(Number(port) <= 65_535)) {
		throw new TsmenuError(`invalid address to listen at '${text}': it is PORT, ADDRESS:PORT or PATH.sock`);
	}

	return text.endsWith('.sock') ? {path: text} : {host: host || 'localhost', port: Number(port)};
}

export const isLocal = (address: Address): boolean => 'path' in address || address.host === 'localhost' || address.host === '127.0.0.1';

/** Takes away a socket that nobody listens at. Any other file is left, and makes listening fail. */
async function clearStale(path: string): Promise<void> {
	if (lstatSync(path, {throwIfNoEntry: false})?.isSocket()) {
		const probe = connect(path);
		await once(probe, 'connect').then(() => probe.destroy(), () => rmSync(path));
	}
}

/** Gives the variable by which commands find the server. */
export async function listenAt(server: Server, address: Address): Promise<Record<string, string>> {
	try {
		if ('path' in address) {
			await clearStale(address.path);
			await once(server.listen(address.path), 'listening');
			chmodSync(address.path, 0o600);
			return {FZF_SOCK: address.path};
		}

		await once(server.listen(address.port, address.host === 'localhost' ? '127.0.0.1' : address.host), 'listening');
		return {FZF_PORT: String((server.address() as AddressInfo).port)};
	} catch (error) {
		const {code, message} = error as NodeJS.ErrnoException;
		throw new TsmenuError(`cannot listen at ${'path' in address ? address.path : `${address.host}:${address.port}`}: ${code === 'EADDRINUSE' ? 'it is in use' : message}`);
	}
}
