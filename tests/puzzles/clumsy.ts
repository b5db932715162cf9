// Honest solutions as a beginner might write them: everything set to 0 first, special cases, and no shortcuts.

/** A Kreslo `while` with no `else`, or with `isLoop` false an `if`. The test leaves a number for `skip?`. */
const block =
  (isLoop: boolean) =>
  (test: string, ...body: Part[]) => ({ isLoop, test, body });
const [loop, when] = [block(true), block(false)];
type Part = string | { isLoop: boolean; test: string; body: Part[] };

/** Lays the parts out along the top row. Each way round or back has a row of its own, with an arrow on every square. */
function board(...parts: Part[]): string {
  const top: string[] = [];
  const links: [from: number, arrow: string, to: number][] = [];
  const link = (from: number, arrow: string, to: number) => links.push([from, arrow, to]);
  const put = (squares: string) => top.push(...squares.split(' ')) - 1;
  const lay = (part: Part) => {
    if (typeof part === 'string') return put(part);
    const start = part.isLoop ? put('→') : undefined;
    const fork = put(`${part.test} skip? ↓`);
    part.body.forEach(lay);
    if (start !== undefined) link(put('↓'), '←', start);
    return link(fork, '→', put('→'));
  };
  parts.forEach(lay);
  const crossings = links.flatMap(([from, , to]) => [from, to]);
  const rows = links.map(([from, arrow, to]) =>
    top.map((_, column) => {
      const isOnTheWay = (column - from) * (column - to) < 0 && !crossings.includes(column);
      return column === to ? '↑' : column === from || isOnTheWay ? arrow : '.';
    }),
  );
  return [top, ...rows].map((row) => row.join(' ')).join('\n');
}

const BITS = [128, 64, 32, 16, 8, 4, 2, 1];
const plus = (count: number) => '+'.repeat(count);
/** Brainfuck: empties the first cells, and goes back to cell 0. */
const cleared = (cells: number) => `${Array(cells).fill('[-]').join('>')}${'<'.repeat(cells - 1)}`;
const NEXT_LETTER = `>[-]>[-]<<+${'-'.repeat(91)}>+<[>-]>[<${'-'.repeat(26)}>->]<<${'+'.repeat(91)}.`;

export const CLUMSY: Record<string, Record<string, string>> = {
  sevens: {
    runes: `get 0; set 0; get 0; set 1; label make; get $0; plus 1; set 0; get $0; xor 7; if; goto make
      get 1; set 1; label again; get $0; write $; get $1; if; goto again; label done`,
    kreslo: board('0 =N 0 =I 7 =N', loop('$I 1 + 0 >', '$N =T $T out $I 1 + =I'), 'end'),
    brainfuck: `${cleared(3)}+[>[-]>[-]<${plus(7)}[>+<-]>.${'-'.repeat(7)}<<]`,
  },
  'all-ones': {
    runes: `get 0; set 0; get 0; set 1; get 9; set 2
      label next; get $0; write $; get $0; set 1; get $0; plus $1; set 0; get $0; plus 1; set 0
      get $2; minus 1; set 2; get $2; if; goto next; goto done; label done`,
    kreslo: board('0 =N 0 =I', loop('$I 9 <', '$N out $N $N + =T $T 1 + =N $I 1 + =I'), 'end'),
    brainfuck: `${cleared(4)}${plus(9)}[>.>[-]>[-]<<[>+>+<<-]>[<+>-]>[<<+>>-]<<+<-]`,
  },
  'count-to-100': {
    runes: `get 0; set 0; get 0; set 1; get 0; set 2
      label tens; get 0; set 2
      label ones; get $0; plus 1; set 0; get $0; write $; get $2; plus 1; set 2; get $2; xor 10; if; goto ones
      get $1; plus 1; set 1; get $1; xor 10; if; goto tens; goto done; label done`,
    kreslo: board(`0 =N 0 =L 9${' 9 +'.repeat(10)} 1 + =L 1 =N`, loop('$N $L < $N $L = +', '$N out $N 1 + =N'), 'end'),
    azimuth: `INIT; N <- 0; I <- 0; V <- 0; N <- 9; ${'N <- N + 9; '.repeat(10)}N <- N + 1; Z <- ARR N
      LABEL L; IF I = N; GOTO E; V <- I; V <- V + 1; Z[I] <- V; I <- I + 1; GOTO L; LABEL E; HALT`,
    brainfuck: `${cleared(3)}+[>+.${'-'.repeat(100)}<[-]>[${plus(100)}<+>[>+<-]]>[<+>-]<<]`,
  },
  staircase: {
    runes: `get 0; set 0; get 0; set 1; get 0; set 2; get 1; set 0
      label flight; get 0; set 1; get $0; set 2
      label stair; get $2; if; goto step; goto top
      label step; get $1; plus 1; set 1; get $1; write $; get $2; minus 1; set 2; goto stair
      label top; get $0; plus 1; set 0; get $0; xor 30; if; goto flight; goto done; label done`,
    kreslo: board(
      '0 =N 0 =I 1 =N',
      loop('$N 5 6 * <', '1 =I', loop('$I $N < $I $N = +', '$I out $I 1 + =I'), '$N 1 + =N'),
      'end',
    ),
    brainfuck: `${cleared(5)}${plus(30)}[>+>[-]>[-]>[-]<<<[>+>+<<-]>>[<<+>>-]<[>>+.<<-]>>[-]<<<<-]`,
  },
  primes: {
    runes: `get 0; set 0; get 0; set 1; get 0; set 2; get 0; set 3; get 1; set 0
      label candidate; get $0; plus 1; set 0; get 0; set 1; get 0; set 3
      label divisor; get $1; plus 1; set 1; get $0; set 2
      label subtract; get $2; minus $1; set 2; or; if; goto next; get $2; if; goto subtract
      get $3; plus 1; set 3
      label next; get $1; xor $0; if; goto divisor
      get $3; xor 2; if; goto skip; get $0; write $
      label skip; get $0; xor 255; if; goto candidate; goto done; label done`,
    kreslo: board(
      '0 =N 0 =I 0 =C 2 out 3 =N',
      loop(
        '$N 4 4 * 4 * 4 * <',
        '0 =C 1 =I',
        loop('$I $N 1 + <', when('$N $N $I / $I * - 0 =', '$C 1 + =C'), '$I 1 + =I'),
        when('$C 2 =', '$N out'),
        '$N 1 + =N',
      ),
      'end',
    ),
  },
  'pi-digits': {
    runes: `get 0; set 200; get 0; set 201; get 0; set 202; get 0; set 203
      or; set 202; read; set 200; get 0; set 201; get 0; set 203
      label digit; get $201; xor $200; if; goto more; goto done
      label more; get $201; xor 42; if; goto plain; get $202; set 203; goto print
      label plain; get $$201; set 203
      label print; get $203; write $; get $201; plus 1; set 201; goto digit; label done`,
    kreslo: board(
      'in =N 0 =S 0 =K 0 =I 1 =P 9 1 + =T',
      loop('$I $N 8 + <', '$P $T * =P $I 1 + =I'),
      '$P 2 * =X',
      loop('$X 0 >', '$S $X + =S $K 1 + =K $X $K * =X $K 2 * 1 + =E $X $E / =X'),
      '0 =I',
      loop('$I $N <', '$S $P / =G $G out $S $G $P * - =S $P $T / =P $I 1 + =I'),
      'end',
    ),
    azimuth: `INIT; S <- 0; K <- 0; I <- 0; J <- 0; P <- 1; T <- 9 + 1; N <- A + 8
      LABEL P; IF I = N; GOTO Q; P <- P * T; I <- I + 1; GOTO P; LABEL Q; X <- P * 2
      LABEL S; IF X = 0; GOTO T; S <- S + X; K <- K + 1; X <- X * K; D <- K * 2; D <- D + 1; X <- X / D; GOTO S
      LABEL T; Z <- ARR A
      LABEL D; IF J = A; GOTO E; D <- S / P; Z[J] <- D; M <- D * P; S <- S - M; P <- P / T; J <- J + 1; GOTO D
      LABEL E; HALT`,
  },
  collatz: {
    kreslo: board(
      'in =N 0 =C 0 =R',
      when('$N 1 =', '0 out end'),
      loop(
        '$N 1 = not',
        '$N $N 2 / 2 * - =R',
        when('$R 0 =', '$N 2 / =N $C 1 + =C'),
        when('$R 1 =', '$N $N + $N + 1 + =N $C 1 + =C'),
      ),
      '$C out end',
    ),
    azimuth: `INIT; Z <- 0; C <- 0; LABEL L; IF A = 1; GOTO E; H <- A / 2; D <- H * 2; R <- A - D; IF R = 0; GOTO V
      T <- A + A; T <- T + A; A <- T + 1; C <- C + 1; GOTO L; LABEL V; A <- H; C <- C + 1; GOTO L; LABEL E; Z <- C; HALT`,
  },
  'counting-out': {
    runes: `read; set 0; read; set 1; get 0; set 2; get 0; set 3
      label seat; get $2; plus 101; set 4; get 1; set $4; get $2; plus 1; set 2; get $2; xor $0; if; goto seat
      get $0; set 5; get $0; minus 1; set 2
      label round; get $1; set 3
      label count; get $2; plus 1; set 2; xor $0; if; goto look; get 0; set 2
      label look; get $2; plus 101; set 4; get $$4; if; goto there; goto count
      label there; get $3; minus 1; set 3; get $3; if; goto count
      get 0; set $4; get $5; minus 1; set 5; get $5; if; goto round; get $2; plus 1; write $`,
    kreslo: board(
      'in =N in =K 0 =A',
      loop('$A $N <', '$A 1 + =A 1 =D'),
      '$N =L 0 =A',
      loop(
        '$L 0 >',
        '0 =C',
        loop('$C $K <', '$A 1 + =A', when('$A $N >', '1 =A'), when('$D 1 =', '$C 1 + =C')),
        '0 =D $L 1 - =L',
      ),
      '$A out end',
    ),
    azimuth: `INIT; G <- ARR A; L <- A; P <- A - 1; LABEL R; C <- 0; LABEL C; P <- P + 1; IF P = A; P <- 0; X <- G[P]
      IF X = 1; GOTO C; C <- C + 1; IF C < B; GOTO C; G[P] <- 1; L <- L - 1; IF L > 0; GOTO R; Z <- P + 1; HALT`,
  },
  'is-prime': {
    runes: `read; set 0; get 0; set 1; get 0; set 2; get 0; set 3; get $0; xor 1; if; goto above; goto no
      label above; get $0; xor 2; if; goto start; write 1; goto done; label start
      label divisor; get $1; plus 1; set 1; get $0; set 2
      label subtract; get $2; minus $1; set 2; or; if; goto next; get $2; if; goto subtract
      get $3; plus 1; set 3
      label next; get $1; xor $0; if; goto divisor
      get $3; xor 2; if; goto no; get 1; write $; goto done; label no; get 0; write $; goto done; label done`,
    kreslo: board(
      'in =N 0 =C 1 =I',
      when('$N 1 =', '0 out end'),
      when('$N 2 =', '1 out end'),
      loop('$I $N 1 + <', when('$N $N $I / $I * - 0 =', '$C 1 + =C'), '$I 1 + =I'),
      when('$C 2 =', '1 out end'),
      '0 out end',
    ),
    azimuth: `INIT; Z <- 0; IF A < 2; GOTO N; ${[2, 3, 5, 7, 11, 13]
      .map((p) => `P <- 10 * ${Math.floor(p / 10)} + ${p % 10}; IF A = P; GOTO Y; R <- A % P; IF R = 0; GOTO N`)
      .join('; ')}; LABEL Y; Z <- 1; HALT; LABEL N; Z <- 0; HALT`,
  },
  'square-root': {
    runes: `read; set 0; get 0; set 1; get $0; if; goto start; write 0; goto done; label start
      label side; get $1; plus 1; set 1; xor 16; if; goto square; goto found
      label square; get 0; set 2; get $1; set 3
      label times; get $2; plus $1; set 2; get $3; minus 1; set 3; get $3; if; goto times
      get $0; minus $2; or; if; goto found; goto side
      label found; get $1; minus 1; set 1; write $1; label done`,
    kreslo: board(
      'in =N 0 =L 4 4 * =H',
      when('$N 0 =', '0 out end'),
      loop('$H $L - 1 >', '$L $H + 2 / =M $M $M * $N > =T', when('$T', '$M =H'), when('$T not', '$M =L')),
      '$L out end',
    ),
    azimuth: `INIT; Z <- 0; IF A = 0; GOTO E; L <- 0; H <- 10 * 1 + 6; LABEL S; D <- H - L; IF D = 1; GOTO F
      M <- L + H; M <- M / 2; Q <- M * M; IF Q > A; GOTO H; L <- M; GOTO S; LABEL H; H <- M; GOTO S
      LABEL F; Z <- L; LABEL E; HALT`,
  },
  third: {
    runes: `read; set 0; get 0; set 1; label boat; get $0; if; goto some; goto done; label some; get $1; plus 1; set 1
      ${[1, 2, 3].map((seat) => `get $0; minus 1; set 0; get $0; if; goto s${seat}; goto done; label s${seat}`).join('; ')}
      goto boat; label done; get $1; write $`,
    kreslo: board(
      'in =N 0 =B',
      loop('$N 0 >', '$B 1 + =B', ...Array(3).fill(when('$N 0 >', '$N 1 - =N'))),
      '$B out end',
    ),
    azimuth: `INIT; Z <- 0; LABEL B; IF A = 0; GOTO E; Z <- Z + 1; ${'A <- A - 1; IF A = 0; GOTO E; '.repeat(3)}
      GOTO B; LABEL E; HALT`,
    brainfuck: `,[>>>+<<<${'>[-]>[-]<+<[->-]>[->]<<'.repeat(3)}]>>>.`,
  },
  'mirror-byte': {
    runes: `read; set 0; ${BITS.map(
      (bit, place) => `get 0; set ${place + 2}; get $0; minus ${bit}; or; if; goto b${bit}
        get $0; minus ${bit}; set 0; get ${128 / bit}; set ${place + 2}; label b${bit}`,
    ).join('; ')}; get 0; set 1; ${BITS.map((_, place) => `get $1; plus $${place + 2}; set 1`).join('; ')}; write $1`,
    kreslo: board(
      'in =N 0 =R',
      ...BITS.flatMap((bit) => [when('$N 2 % 1 =', `$R 1${' 2 *'.repeat(Math.log2(bit))} + =R`), '$N 2 / =N']),
      '$R out end',
    ),
    azimuth: `INIT; Z <- 0; ${BITS.map((bit, place) => {
      const [digits, label] = [String(bit).padStart(3, '0'), 'BCDEFGHI'[place]];
      return `R <- A % 2; IF R = 0; GOTO ${label}; V <- 10 * ${digits[0]} + ${digits[1]}; V <- 10 * V + ${digits[2]}
        Z <- Z + V; LABEL ${label}; A <- A - R; A <- A / 2`;
    }).join('; ')}; HALT`,
  },
  factorial: {
    kreslo: board(
      'in =N 1 =P 1 =I',
      when('$N 0 =', '1 out end'),
      when('$N 1 =', '1 out end'),
      loop('$I $N 1 + <', '$P $I * =P $I 1 + =I'),
      '$P out end',
    ),
    azimuth: `INIT; Z <- 1; IF A = 0; GOTO E; I <- 1; LABEL O; S <- 0; J <- 0; LABEL I; S <- S + Z; J <- J + 1; IF J < I
      GOTO I; Z <- S; I <- I + 1; IF I > A; GOTO E; GOTO O; LABEL E; HALT`,
  },
  fibonacci: {
    runes: `read; set 0; get 1; set 1; get 1; set 2; write 1; write 1
      label next; get $2; xor 233; if; goto more; goto done
      label more; get $1; plus $2; set 3; get $0; minus $3; or; set 4; get $4; if; goto done
      get $3; write $; get $2; set 1; get $3; set 2; goto next; label done`,
    kreslo: board(
      'in =N 1 =X 1 =Y 1 out',
      when('$N 1 =', '1 out end'),
      loop('$Y $N < $Y $N = +', '$Y out $X $Y + =T $Y =X $T =Y'),
      'end',
    ),
    azimuth: `INIT; N <- 0; X <- 1; Y <- 1; LABEL C; IF X > A; GOTO D; N <- N + 1; T <- X + Y; X <- Y; Y <- T; GOTO C
      LABEL D; Z <- ARR N; I <- 0; X <- 1; Y <- 1; LABEL F; IF I = N; GOTO E; Z[I] <- X; I <- I + 1
      T <- X + Y; X <- Y; Y <- T; GOTO F; LABEL E; HALT`,
  },
  countdown: {
    runes: `read; set 0; get 0; set 1; label next; get $0; minus $1; set 2; get $2; write $; get $2; if; goto more
      goto done; label more; get $1; plus 1; set 1; goto next; label done`,
    kreslo: board('in =N 0 =I', loop('$I $N 1 + <', '$N $I - out $I 1 + =I'), 'end'),
    azimuth: `INIT; N <- A + 1; Z <- ARR N; I <- 0; LABEL L; IF I = N; GOTO E; V <- A - I; Z[I] <- V; I <- I + 1; GOTO L
      LABEL E; HALT`,
    brainfuck: ',>[-]>[-]<<[>+>+<<-]>>[<<+>>-]<[<.->-]>[-].',
  },
  'three-in-a-row': { brainfuck: `,.${NEXT_LETTER.repeat(2)}` },
};
