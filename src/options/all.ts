// The declarations that a smenu call has no use for, and does not load.
import {declarations} from './options.js';
import {conduct} from './topics/conduct.js';
import {panel, previewBorder} from './topics/panel.js';
import {rows} from './topics/rows.js';

export const panelDeclarations = {...panel, ...rows};

export const allDeclarations = {...declarations, ...conduct, ...panelDeclarations};

/** By the heading that they have in the help. */
export const moreTopics = {
	'Keys, commands and endings': [conduct],
	'The panel': [panel, {previewWindow: previewBorder}],
	'The panel\'s list': [rows],
};
