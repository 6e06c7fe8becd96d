// Hyperlinks: the `ESC ] 8 ; parameters ; address ESC \` sequences. A link is all between the `8;` and the end.

export const linkOpening = '\u001B]8;';

/** Printable ASCII alone, so that nothing in a link can end its sequence or start another. */
const wellFormed = /^\x1B\]8;([ -:<-~]*;[ -~]+)(?:\x07|\x1B\\)$/;

/** A link is written again on each of its rows, and terminals refuse far shorter ones. */
const longestSequence = 8192;

/** The link that a sequence opens. One that is malformed only closes the link before. */
export function linkOf(sequence: string): string | undefined {
	return sequence.length > longestSequence ? undefined : wellFormed.exec(sequence)?.[1];
}

/** The sequence that opens a link, or else closes the one in force. */
export const toLinkSequence = (link = ';'): string => `${linkOpening}${link}\u001B\\`;
