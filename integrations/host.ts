import {type Batch, type CommandOptions} from 'tsmenu';

/** A line of `--doctor`. */
export type Finding = {readonly subject: string; readonly found: string; readonly advice?: string | undefined};

export type Standing = {
	readonly program: string;
	/** Whether the `smenu` on PATH starts this tsmenu. */
	readonly isSetUp: boolean;
	readonly isSetUpIn: (folders: string[]) => boolean;
};

/** A menu that goes to the host rather than being called by it. It has the flag `--NAME [TASK]`. */
type OwnMenu = {
	/** The first is the default. */
	readonly tasks: readonly string[];
	readonly summary: string;
	readonly open: (task: string) => Promise<{options: CommandOptions; batch: Batch; argumentsFor: (picks: readonly string[]) => string[]}>;
};

/** A program that calls smenu, and has its own idea of what the arguments mean. */
export type Host = {
	readonly name: string;
	readonly homePage: string;
	/** It is asked at every start. */
	readonly isCalling: (words: readonly string[]) => boolean | Promise<boolean>;
	/** What it means by its arguments. */
	readonly protocol: () => Promise<CommandOptions>;
	/** Bindings that the user's own go over. */
	readonly keys?: CommandOptions['bind'];
	/** The arguments that make it call smenu, under `--with`. */
	readonly withSmenu?: (program: string, words: readonly string[]) => Promise<readonly string[]>;
	readonly findings: (standing: Standing) => Promise<Finding[]>;
	readonly ownMenu?: OwnMenu;
};
