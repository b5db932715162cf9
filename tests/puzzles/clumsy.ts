// Honest solutions as a beginner might write them: everything set to 0 first, special cases, and no shortcuts.

/** A Kreslo `while` with no `else`, or with `isLoop` false an `if`. The test leaves a number for `skip?`. */
const block =
  (isLoop: boolean) =>
  (test: string, ...body: Part[]) => ({ isLoop, test, body });
const [loop, when] = [block(true), block(false)];
type Part = string | { isLoop: boolean; test: string; body: Part[] };

/** Lays the parts out along the top row, with rows of their own for each way round or back. */
function board(...parts: Part[]): string {
  const rows: string[][] = [[]];
  const [top] = rows;
  const link = (from: number, arrow: string, to: number) => rows.push(Object.assign([], { [from]: arrow, [to]: '↑' }));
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
  return rows.map((row) => Array.from(row, (square) => square ?? '.').join(' ')).join('\n');
}

const BITS = [128, 64, 32, 16, 8, 4, 2, 1];
const NEXT_LETTER = `>[-]>[-]<<+${'-'.repeat(91)}>+<[>-]>[<${'-'.repeat(26)}>->]<<${'+'.repeat(91)}.`;

export const CLUMSY: Record<string, Record<string, string>> = {
  'is-prime': {
    runes: `read; set 0; get 0; set 1; get 0; set 3; get $0; xor 1; if; goto start; goto no; label start
      label divisor; get $1; plus 1; set 1; get $0; set 2
      label subtract; get $2; minus $1; set 2; or; if; goto next; get $2; if; goto subtract
      get $3; plus 1; set 3
      label next; get $1; xor $0; if; goto divisor
      get $3; xor 2; if; goto no; write 1; goto done; label no; write 0; label done`,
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
