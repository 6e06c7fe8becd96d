// A preview is read out only when it is asked for, a page or a line at a time.
import {currentIndex} from '../../menu/cursor/cursor.js';
import {previewRect} from '../../menu/preview/content.js';
import {type Reading, type State} from '../../menu/state.js';
import {compact, counted} from './wording.js';

const longestLine = 1000;

/** What has been asked for since, unless the cursor has left its word. */
export function newReading(heard: State | undefined, state: State): Reading | undefined {
	const {reading} = state.preview;
	return reading !== heard?.preview.reading && reading?.index === currentIndex(state) ? reading : undefined;
}

export function previewLines(state: State, {from, count}: Reading): string[] {
	const {lines, isRunning} = state.preview;
	if (lines.length === 0) {
		const why = previewRect(state) ? 'The preview is empty' : 'The terminal has no room for a preview';
		return [isRunning ? 'The preview has nothing yet' : why];
	}

	const read = lines.slice(from, from + count).map(line => compact(line, longestLine));
	const left = lines.length - from - count;
	if (left <= 0) {
		return [...read, isRunning ? 'The preview has no more yet' : 'End of the preview'];
	}

	return count === 1 ? [read[0] || 'blank'] : [...read, counted(left, 'more line')];
}
