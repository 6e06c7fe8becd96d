// A command that runs behind the menu belongs in a process group of its own: there it can be ended as a whole, a Ctrl-C for
// another command misses it, and its `kill 0` misses the menu. Node makes a group only with a new session, which has no
// /dev/tty. Perl makes just the group, in about a millisecond, and macOS and most Linux systems have it.
import {existsSync} from 'node:fs';

/** Not from the PATH, where it may be a slow shim or a file of the current folder. */
const perl = '/usr/bin/perl';

export type Prelude = {
	readonly words: readonly string[];
	readonly env: Readonly<Record<string, string>>;
	readonly makesGroup: boolean;
};

function byPerl(joinsErrors: boolean): Prelude {
	const script = [
		'setpgrp',
		// Reading the keyboard then fails, rather than stopping the command for good.
		'$SIG{TTIN} = $SIG{TTOU} = "IGNORE"',
		'delete $ENV{PERL_BADLANG} if $ENV{PERL_BADLANG} eq ""',
		...joinsErrors ? ['open STDERR, ">&STDOUT"'] : [],
		'exec {$ARGV[0]} @ARGV',
		'exit 126',
	].join(';');
	return {
		// Under -t it ignores PERL5OPT. The other flag and the variable keep it from warning.
		words: [perl, '-t', '-X', '-e', script, '--'],
		env: {PERL_BADLANG: process.env.PERL_BADLANG ?? ''},
		makesGroup: true,
	};
}

/** The command stays in this group, deaf to the keyboard's signals as a script's background job is. */
function byShell(joinsErrors: boolean): Prelude {
	const script = `trap '' INT QUIT; exec "$@"${joinsErrors ? ' 2>&1' : ''}`;
	return {words: ['/bin/sh', '-c', script, 'sh'], env: {}, makesGroup: false};
}

/** Under `joinsErrors` the command's errors go into its output, in order. */
export function backgroundPrelude(joinsErrors: boolean): Prelude {
	return existsSync(perl) ? byPerl(joinsErrors) : byShell(joinsErrors);
}
