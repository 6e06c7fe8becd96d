import {type Outcome} from '../../menu/state.js';
import {type PickedWord} from '../../plugin/types.js';

/** A record is put in as the text that it came as, so that its numbers keep all their digits. */
function pickJson({index, text, recordJson}: PickedWord): string {
	return JSON.stringify({index, text}).slice(0, -1) + (recordJson === undefined ? '}' : `,"record":${recordJson}}`);
}

export function outcomeName({kind, timedOut}: Outcome): 'accept' | 'cancel' | 'timeout' {
	const byKeys = kind === 'accept' || kind === 'query' ? 'accept' : 'cancel';
	return timedOut ? 'timeout' : byKeys;
}

export function resultJson(outcome: Outcome, query: string, picks: readonly PickedWord[]): string {
	return `${JSON.stringify({outcome: outcomeName(outcome), query, key: outcome.key}).slice(0, -1)},"picks":[${picks.map(pick => pickJson(pick)).join(',')}]}\n`;
}
