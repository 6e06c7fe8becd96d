import test from 'ava';
import {AlignedTable} from '../../plugins/table/aligned/table.js';
import {requestOf} from '../../plugins/table/options.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

/** The header, the rows and the notes, with cells joined by bars. */
function read(text, options = {}) {
	const table = new AlignedTable(requestOf({format: 'columns', ...options}));
	const rows = table.take(text.replace(/^\n/, ''), true).map(({text: record}) => Object.values(JSON.parse(table.recordJson(record))).join('|'));
	return [table.header?.join('|'), ...rows, ...table.notes.lines];
}

const run = async (args, input) => sh(`tsmenu --format columns ${args}`, {input});

const processes = `\
USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND
root           1  0.0  0.1 168204 12876 ?        Ss   Mar02   0:09 /sbin/init splash
ann         2210 12.5  4.2 34359738368 698412 ? SLl   09:14 112:07 /opt/browser --type=gpu  --lang=en
ann         2304  0.0  0.0 1204516 5120 pts/0    Ss+  09:15   0:00 -bash
www-data  104233  6.0  0.3      0     0 ?        Z    10:01   0:00 [php] <defunct>
`;

const samples = {
	'numbers that overflow and push the row along': [processes, `\
USER|PID|%CPU|%MEM|VSZ|RSS|TTY|STAT|START|TIME|COMMAND
root|1|0.0|0.1|168204|12876|?|Ss|Mar02|0:09|/sbin/init splash
ann|2210|12.5|4.2|34359738368|698412|?|SLl|09:14|112:07|/opt/browser --type=gpu  --lang=en
ann|2304|0.0|0.0|1204516|5120|pts/0|Ss+|09:15|0:00|-bash
www-data|104233|6.0|0.3|0|0|?|Z|10:01|0:00|[php] <defunct>`],
	'a single row that overflows': [`
USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND
ann         2210 12.5  4.2 34359738368 698412 ?  SLl  09:14   2:07 /opt/browser --type=gpu`, `\
USER|PID|%CPU|%MEM|VSZ|RSS|TTY|STAT|START|TIME|COMMAND
ann|2210|12.5|4.2|34359738368|698412|?|SLl|09:14|2:07|/opt/browser --type=gpu`],
	'blanks in cells and headings, and an empty cell': [`
CONTAINER ID   IMAGE       COMMAND              CREATED       STATUS                     PORTS                          NAMES
3f2a9c1d7b10   nginx:1.25  "nginx -g 'daemo…"   2 hours ago   Up 2 hours                 0.0.0.0:80->80/tcp, 443/tcp    web
91bc04e2aa37   redis:7     "redis-server"       3 days ago    Exited (0) 5 minutes ago                                  cache`, `\
CONTAINER ID|IMAGE|COMMAND|CREATED|STATUS|PORTS|NAMES
3f2a9c1d7b10|nginx:1.25|"nginx -g 'daemo…"|2 hours ago|Up 2 hours|0.0.0.0:80->80/tcp, 443/tcp|web
91bc04e2aa37|redis:7|"redis-server"|3 days ago|Exited (0) 5 minutes ago||cache`],
	'a column that is always empty, and blanks that line up': [`
CONTAINER ID   STATUS       PORTS     NAMES
3f2a9c1d7b10   Up 2 hours             web
91bc04e2aa37   Up 3 hours             cache`, 'CONTAINER ID|STATUS|PORTS|NAMES\n3f2a9c1d7b10|Up 2 hours||web\n91bc04e2aa37|Up 3 hours||cache'],
	'images': [`
REPOSITORY   TAG       IMAGE ID       CREATED        SIZE
nginx        latest    a6bd71f48f68   3 weeks ago    187MB
<none>       <none>    0c1f7e22d9b4   2 months ago   1.2GB`, 'REPOSITORY|TAG|IMAGE ID|CREATED|SIZE\nnginx|latest|a6bd71f48f68|3 weeks ago|187MB\n<none>|<none>|0c1f7e22d9b4|2 months ago|1.2GB'],
	'headings of several words': [`
CONTAINER ID   NAME   CPU %     MEM USAGE / LIMIT   MEM %     NET I/O         PIDS
3f2a9c1d7b10   web    0.02%     3.5MiB / 7.6GiB     0.04%     1.2kB / 648B    3`, `\
CONTAINER ID|NAME|CPU %|MEM USAGE / LIMIT|MEM %|NET I/O|PIDS
3f2a9c1d7b10|web|0.02%|3.5MiB / 7.6GiB|0.04%|1.2kB / 648B|3`],
	'pods': [`
NAME        READY   STATUS    RESTARTS     AGE   NOMINATED NODE   READINESS GATES
api-7d9f    1/1     Running   3 (5d ago)   12d   <none>           <none>
db-0        0/1     Pending   0            45m   <none>           <none>`, `\
NAME|READY|STATUS|RESTARTS|AGE|NOMINATED NODE|READINESS GATES
api-7d9f|1/1|Running|3 (5d ago)|12d|<none>|<none>
db-0|0/1|Pending|0|45m|<none>|<none>`],
	'several tables': [`
NAME      READY   AGE
pod/api   1/1     12d

NAME                 TYPE        AGE
service/kubernetes   ClusterIP   30d`, 'NAME|READY|AGE|TYPE\npod/api|1/1|12d|\nservice/kubernetes||30d|ClusterIP'],
	'mount points': [`
Filesystem      Size  Used Avail Use% Mounted on
/dev/sda1       252G   23G   79G  23% /
/dev/sdb1       1.8T  1.1T  700G  61% /mnt/my disk`, 'Filesystem|Size|Used|Avail|Use%|Mounted on\n/dev/sda1|252G|23G|79G|23%|/\n/dev/sdb1|1.8T|1.1T|700G|61%|/mnt/my disk'],
	'an empty first heading and a short row': [`
               total        used      shared  buff/cache
Mem:        24681184      393528       13596      398116
Swap:              0           0`, '|total|used|shared|buff/cache\nMem:|24681184|393528|13596|398116\nSwap:|0|0||'],
	'a tree': [`
NAME        MAJ:MIN RM  SIZE RO TYPE MOUNTPOINTS
sda           8:0    0  500G  0 disk
├─sda1        8:1    0  512M  0 part /boot
│ └─vg-root 253:0    0 99.5G  0 lvm  /
\`-sda2        8:2    0    1G  0 part`, `\
NAME|MAJ:MIN|RM|SIZE|RO|TYPE|MOUNTPOINTS
sda|8:0|0|500G|0|disk|\nsda1|8:1|0|512M|0|part|/boot\nvg-root|253:0|0|99.5G|0|lvm|/\nsda2|8:2|0|1G|0|part|`],
	'sockets': [`
State  Recv-Q Send-Q Local Address:Port  Peer Address:PortProcess
LISTEN 0      128          0.0.0.0:22         0.0.0.0:*    users:(("sshd",pid=7,fd=3))
LISTEN 0      4096   127.0.0.53%lo:53         0.0.0.0:*
LISTEN 0      511             [::]:43210         [::]:*`, `\
State|Recv-Q|Send-Q|Local Address:Port|Peer Address:Port|Process
LISTEN|0|128|0.0.0.0:22|0.0.0.0:*|users:(("sshd",pid=7,fd=3))\nLISTEN|0|4096|127.0.0.53%lo:53|0.0.0.0:*|\nLISTEN|0|511|[::]:43210|[::]:*|`],
	'a title': [`
Active Internet connections (only servers)
Proto Recv-Q Send-Q Local Address           Foreign Address         State
tcp        0      0 0.0.0.0:22              0.0.0.0:*               LISTEN
udp        0      0 0.0.0.0:68              0.0.0.0:*`, `\
Proto|Recv-Q|Send-Q|Local Address|Foreign Address|State\ntcp|0|0|0.0.0.0:22|0.0.0.0:*|LISTEN\nudp|0|0|0.0.0.0:68|0.0.0.0:*|`],
	'a rule': ['Full Name Home Town\n--------- ---------\nMary Anne Port Said\n', 'Full Name|Home Town\nMary Anne|Port Said'],
	'a box': ['+----+---------+\n| id | name    |\n+----+---------+\n|  1 | big cat |\n| 22 |         |\n+----+---------+\n', 'id|name\n1|big cat\n22|'],
	'wide characters': ['NAME      CITY   N\n山田 太郎 東京   1\nAnn       Paris  2\n', 'NAME|CITY|N\n山田 太郎|東京|1\nAnn|Paris|2'],
	'padding that counts characters': ['NAME       CITY    N\n山田太郎花子     東京      1\nAnn Lee            2\n', 'NAME|CITY|N\n山田太郎花子|東京|1\nAnn Lee||2'],
	'tabs that do not line up': ['NAME\tAPP VERSION\tN\na rather long name\t\t1\nb\t2 beta\t2\n', 'NAME|APP VERSION|N\na rather long name||1\nb|2 beta|2'],
	'tabs that do': ['NAME\t\tSIZE\nlonger name\t1\nb\t\t2\n', 'NAME|SIZE\nlonger name|1\nb|2'],
	'no-break spaces': ['NAME  N\nweb   1\n'.replaceAll(' ', '\u00A0'), 'NAME|N\nweb|1'],
	'single blanks that do not line up': ['name age city\nalexander 30 Paris\nbo 4 Rome\n', 'name|age|city\nalexander|30|Paris\nbo|4|Rome'],
	'colours': ['\u001B[1mNAME   N\u001B[0m\n\u001B[01;34mdocs\u001B[0m   1\n', 'NAME|N\ndocs|1'],
	'a header that is repeated': ['PID CMD\n  1 init\nPID CMD\n  2 sh\n', 'PID|CMD\n1|init\n2|sh'],
	'one column': ['NAME\nweb one\ndb\n', 'NAME\nweb one\ndb'],
};

for (const [title, [text, wanted]] of Object.entries(samples)) {
	test(title, t => {
		t.deepEqual(read(text), wanted.split('\n'));
	});
}

test('rows without a header', t => {
	const [, ...rows] = samples['numbers that overflow and push the row along'][1].split('\n');
	t.deepEqual(read(processes.replace(/.*\n/, ''), {header: false}), [undefined, ...rows]);
	t.deepEqual(read('web   Up 2 hours   80\ndb    Exited       5432\n', {header: false}), [undefined, 'web|Up 2 hours|80', 'db|Exited|5432']);
	t.deepEqual(read('web   80\ndb    5432\n').slice(0, 3), [undefined, 'web|80', 'db|5432']);
	t.regex(read('web   80\ndb    5432\n').at(-1), /^line 1: this line looks like a row/);
	t.deepEqual(read('x\nday 1st 5m\na   3   4\n', {headerRow: 2}), ['day|1st|5m', 'a|3|4']);
});

const listing = `\
total 12
-rw-r--r-- 1 ann staff    4541 Dec 24 09:11 my  notes.txt
crw-rw-rw- 1 ann staff  1,   3 Mar  2  2024 null
lrwxrwxrwx 1 ann staff       6 Dec  4 09:11 a -> b -> c -> d
-rw-r--r-- 1 ann staff       0 Dec 24 09:11  x -> y \n`;

for (const args of ['--value -1', '--value 9', '--no-header --value 9', '--no-header --value -1', '--value name']) {
	test(`ls -l gives whole names under ${args}`, async t => {
		t.like(await run(`${args} --filter ''`, listing), {status: 0, stdout: 'my  notes.txt\nnull\na -> b\n x -> y \n', stderr: ''});
	});
}

test('the real ls -l, whose names keep their bytes', async t => {
	const {bytes, stderr} = await sh(`mkdir d; cd d; touch 'a b' $'caf\\xe9'; ln -s 'a b' link; LC_ALL=C ls -l | tsmenu --format columns --value -1 --filter ''`);
	t.deepEqual([bytes.toString('latin1'), stderr], ['a b\ncaf\xE9\nlink\n', '']);
});

test('a name needs no case and no punctuation, and a row is printed as it was read', async t => {
	t.is((await run('--value cpu --filter browser', processes)).stdout, '12.5\n');
	t.is((await run('--value container-id --filter web', 'CONTAINER ID   NAMES\r\n3f2a9c1d7b10   web\r\n')).stdout, '3f2a9c1d7b10\n');
	t.is((await run('--filter defunct', processes)).stdout, `${processes.split('\n')[4]}\n`);
	t.regex((await run('--value pdi --filter x', processes)).stderr, /no field 'pdi'; the fields are USER, PID, %CPU/);
});

test('a cell in doubt is refused, and the others are not', async t => {
	const input = 'ID NAME    TOWN   NOTE\n1  Ann Lee Paris  ok\n2  Bo      Le Puy no way\n3  Christabella Del Mar far\n';
	const refused = await run('--value town --filter Christ', input);
	t.like(refused, {status: 1, stdout: ''});
	t.regex(refused.stderr, /^tsmenu: the field 'town' cannot be told for sure in the row '3 {2}Christabella/m);
	const told = await run('--value id --filter Christ', input);
	t.like(told, {status: 0, stdout: '3\n'});
	t.regex(told.stderr, /^tsmenu: line 4: the columns of this row cannot be told for sure: NAME, TOWN/);
});

test('a header alone, or nothing, gives a message', async t => {
	t.like(await run('--value pid --filter ""', '  PID TTY   CMD\n'), {status: 1, stdout: '', stderr: 'tsmenu: line 1: the table has a header and no records; if this is a record, use --no-header\n'});
	t.like(await run('--value -1 --filter ""', 'total 0\n'), {status: 1, stdout: '', stderr: 'tsmenu: the input is empty: it has no records\n'});
});

test('a reload may have other widths', async t => {
	const reload = String.raw`--bind 'ctrl-r:reload(printf "NAME          ID\nlonger name   7\n")'`;
	t.like(await run(`--value id ${reload} --keys '<C-r><Enter>'`, 'NAME ID\na    1\n'), {stdout: '7\n', stderr: ''});
});

test('the rows of a slow producer show as they come, under their header', async t => {
	const producer = 'head -2 data; read <gate; tail -n +3 data';
	const terminal = await inTerminal(`mkfifo gate; (${producer}) | tsmenu --format columns --narrow --value pid >out 2>err`, {files: {data: processes}}).shows('1/1');
	t.regex(terminal.screen, /USER +PID +%CPU/);
	await sh('echo >gate', {folder: terminal.folder});
	await terminal.shows('4/4');
	await terminal.type('@user:ann @cpu:>5').shows('1/4');
	t.deepEqual(await terminal.type('\r').result(), cleanly('2210\n'));
});
