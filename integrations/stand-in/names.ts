/** The programs that tsmenu stands in for. */
export const standInNames = ['smenu', 'fzf'] as const;

export type StandInName = typeof standInNames[number];
