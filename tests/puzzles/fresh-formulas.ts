/**
 * What each fresh family should answer, worked out from its statement alone. A formula has a pattern that finds the
 * constants there, a function of those and the input, and perhaps some slips: near misses that the tests must catch.
 * Numbers and lists come as such, capital letters as 1 to 26, and text as a string.
 */
const sum = (values) => values.reduce((total, value) => total + value, 0);
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const floor = Math.floor;
const sign = String.fromCharCode;
const reversed = (text) => [...text].reverse().join('');
const valuesOf = (word) => [...word].map((one) => one.charCodeAt(0) - 64);

function totals(start, values) {
  return values.map((_, index) => start + sum(values.slice(0, index + 1)));
}

function countPairs(cards, isPair) {
  return sum(cards.map((card, index) => cards.slice(0, index).filter((other) => isPair(card, other)).length));
}

function bestWindow(days, hours) {
  return Math.max(0, ...hours.map((_, index) => sum(hours.slice(index, index + days))));
}

function longestRun(marks) {
  const runs = marks.map(Number).join('').split('0');
  return Math.max(...runs.map((run) => run.length));
}

function loads(room, weights, carriesOver = true) {
  const made = [0];
  for (const weight of weights) {
    if (made.at(-1) + weight > room) made.push(carriesOver ? weight : 0);
    else made[made.length - 1] += weight;
  }
  return made.length;
}

function bestGain(prices) {
  return Math.max(...prices.slice(1).map((price, day) => price - Math.min(...prices.slice(0, day + 1))));
}

function choose(all, some) {
  return upTo(some).reduce((ways, index) => (ways * BigInt(all - index)) / BigInt(index + 1), 1n);
}

function withoutFactor(factor, length) {
  return factor > 1 && length % factor === 0 ? withoutFactor(factor, length / factor) : length;
}

const ON_NUMBERS = {
  tickets: [/costs (\d+) .* and (\d+) for .* costs (\d+) more/, ([a, c, fee], [x, y]) => a * x + c * y + fee],
  voucher: [/worth (\d+)/, ([worth], prices) => worth - sum(prices)],
  'number-trick': [
    /First (\D+?) ?(\d*), then (\D+?) ?(\d*), and last of all (\D+?) ?(\d*)\./,
    (moves, [start]) => {
      let now = start;
      return [0, 2, 4].map((at) => {
        now += { add: moves[at + 1], 'take away': -moves[at + 1], 'double it': now }[moves[at]];
        return now;
      });
    },
  ],
  pyramid: [/plus (\d+)/, ([k], [a, b, c]) => [a + b + k, b + c + k, a + 2 * b + c + 3 * k]],
  theatre: [/(\d+) more seats/, ([more], [rows, seats]) => rows * seats + more],
  boxes: [/holds (\d+)/, ([size], [n]) => [floor(n / size), n % size]],
  dial: [
    /from 1 to (\d+)/,
    ([size], [start, clicks]) => upTo(clicks).reduce((at) => (at === size ? 1 : at + 1), start),
    ([size], [start, clicks]) => (start + clicks) % size,
    ([size], [start, clicks]) => (start + clicks > size ? start + clicks - size : start + clicks),
  ],
  rounding: [
    /multiple of (\d+)/,
    ([gap], [place]) => Math.round(place / gap) * gap,
    ([gap], [place]) => floor((place + floor(gap / 2) - 1) / gap) * gap,
    ([gap], [place]) => floor((place + floor(gap / 2) + 1) / gap) * gap,
  ],
  carousel: [
    /its last (\w+)/,
    ([count], [n]) => {
      const moved = count === 'digit' ? 1 : count;
      return Number(`${n}`.slice(-moved) + `${n}`.slice(0, -moved));
    },
  ],
  cashier: [
    /worth (\d+), (\d+) and 1/,
    ([large, middle], [amount]) => {
      let coins = 0;
      for (let owed = amount; owed > 0; coins++) owed -= [large, middle, 1].find((coin) => coin <= owed);
      return coins;
    },
  ],
  luggage: [
    /charges (\d+)/,
    ([charge], [bags, fare]) => (bags ? fare + charge : fare),
    ([charge], [bags, fare]) => fare + bags * charge,
  ],
  delivery: [/charges (\d+) .* worth (\d+) or more/, ([fee, free], [worth]) => (worth >= free ? worth : worth + fee)],
  porridge: [/from (\d+) to (\d+) degrees/, ([low, high], [heat]) => Number(heat >= low && heat <= high)],
  bullseye: [
    /exactly (\d+) scores (\d+)/,
    ([target, prize], [a, b]) => (a + b === target ? prize : a + b),
    ([target, prize], [a, b]) => (a + b >= target ? prize : a + b),
  ],
  lift: [
    /takes (\d+) .* then (\d+) seconds/,
    ([pace, doors], [a, b]) => Math.abs(a - b) * pace + doors,
    ([pace, doors], [a, b]) => (a === b ? 0 : Math.abs(a - b) * pace + doors),
  ],
  pirates: [/(\d+) pirates .* tosses (\d+)/, ([crew, tossed], [n]) => (n % crew ? n - tossed : n / crew)],
  timetable: [/every (\d+)/, ([gap], [count, first]) => upTo(count).map((index) => first + index * gap)],
  pond: [
    /pond (\w+) .* plants (\d+)/,
    ([factor, more], [start, days]) => start * factor ** days + more * sum(upTo(days).map((day) => factor ** day)),
  ],
  snail: [
    /climbs (\d+) .* back (\d+)/,
    ([climb, slip], [depth]) => upTo(depth).findIndex((nights) => nights * (climb - slip) + climb >= depth) + 1,
    ([climb, slip], [depth]) => Math.ceil(depth / (climb - slip)),
    ([climb, slip], [depth]) => Math.ceil((depth - slip) / (climb - slip)),
  ],
  folding: [
    /length by (\d+)/,
    ([factor], [length]) => withoutFactor(factor, length),
    ([factor], [length]) => (length % factor ? length : length / factor),
    ([factor], [length]) => withoutFactor(factor === 2 ? 4 : 2, length),
  ],
  'lucky-digit': [/digit is (\d)/, ([digit], [n]) => `${n}`.split(`${digit}`).length - 1],
  frog: [
    /exactly (\d+) steps/,
    ([leap], [n]) => upTo(floor(n / leap) + 1).reduce((ways, k) => ways + choose(n - k * (leap - 1), k), 0n),
  ],
  'piggy-bank': [/starts with (\d+)/, ([start], [amounts]) => totals(start, amounts)],
  unlucky: [
    /number (\d+) is unlucky/,
    ([bad], [list]) => list.filter((one) => one !== bad),
    ([bad], [list]) => list.filter((one) => one !== bad && one !== 0),
    ([bad], [list]) => list.filter((_, index) => index !== list.indexOf(bad)),
  ],
  'pass-mark': [/(\d+) points or more/, ([mark], [results]) => results.filter((one) => one >= mark).length],
  fingers: [/base (\d)/, ([base], [digits]) => sum(digits.toReversed().map((digit, place) => digit * base ** place))],
  'loyalty-card': [
    /every (\w+) drink/,
    ([every], [prices]) => sum(prices.filter((_, index) => (index + 1) % every)),
    ([every], [prices]) => sum(prices.filter((_, index) => index + 1 !== every)),
    ([every], [prices]) => (prices.length ? sum(prices.filter((_, index) => (index + 1) % every)) : []),
  ],
  heatwave: [
    /above (\d+)/,
    ([mild], [days]) => longestRun(days.map((day) => day > mild)),
    ([mild], [days]) => days.filter((day) => day > mild).length,
    ([mild], [days]) =>
      longestRun(days.slice(0, days.findLastIndex((day) => day <= mild) + 1).map((day) => day > mild)),
  ],
  ferry: [
    /at most (\d+)/,
    ([room], [weights]) => loads(room, weights),
    ([room], [weights]) => loads(room, weights, false),
    ([room], [weights]) => Math.ceil(sum(weights) / room),
  ],
  pairs: [
    /add up to (\d+)/,
    ([total], [cards]) => countPairs(cards, (a, b) => a + b === total),
    ([total], [cards]) => countPairs([...new Set(cards)], (a, b) => a + b === total),
  ],
  holiday: [
    /take (\d+) days/,
    ([days], [hours]) => bestWindow(days, hours),
    ([days], [hours]) => bestWindow(days, hours.slice(1)),
    ([days], [hours]) => bestWindow(days, hours.slice(0, -1)),
    ([days], [hours]) => sum(hours.toSorted((a, b) => b - a).slice(0, days)),
  ],
  trader: [
    /fee of (\d+)/,
    ([fee], [prices]) => Math.max(0, bestGain(prices) - fee),
    ([fee], [prices]) => bestGain(prices) - fee,
    ([fee], [prices]) => Math.max(0, Math.max(...prices) - Math.min(...prices) - fee),
  ],
};

const ON_TEXT = {
  beads: [
    /(before|after) each letter.* is (\d+)/,
    ([side, code], word) => word.replace(/./g, (one) => (side === 'before' ? sign(code) + one : one + sign(code))),
  ],
  trill: [
    /letter (\d) places? later in the alphabet(,?)/,
    ([rise, again], word) => word.replace(/./g, (one) => one + sign(one.charCodeAt(0) + rise) + (again && one)),
  ],
  acrostic: [
    /the (\w+) letter of/,
    ([place], text) =>
      text
        .split(' ')
        .map((word) => word[place - 1])
        .join(''),
  ],
  'back-slang': [
    /first (\d) letters .* in (reverse|the same)/,
    ([count, order], word) => word.slice(count) + (order === 'reverse' ? reversed : String)(word.slice(0, count)),
  ],
  'after-sign': [/code is (\d+)/, ([code], text) => text.split(sign(code))[1] ?? ''],
  'bar-chart': [
    /(\d+) for the sign/,
    ([code], digits) => digits.replace(/./g, (digit) => `${sign(code).repeat(Number(digit))}\n`),
    ([code], digits) => digits.replace(/./g, (digit) => `${sign(code).repeat(Number(digit))}\n`).replace(/^\n/gm, ''),
  ],
  ditto: [
    /code is (\d+)/,
    ([code], word) => word.replace(/./g, (one, at) => (one === word[at - 1] ? sign(code) : one)),
    ([code], word) => word.replace(/(.)\1/g, (_, one) => one + sign(code)),
    ([code], word) => word.replace(/./g, (one, at) => (word.indexOf(one) < at ? sign(code) : one)),
  ],
};

const ON_LETTERS = {
  shuffle: [
    /order: the (\w+).*?the (\w+).*?the (\w+).*?the (\w+).*?the (\w+)/,
    (order, got) => order.map((n) => got[n - 1]),
  ],
  gaps: [
    /entry (.) (.) (.) (.) (.) with/,
    (entry, [a, b]) => entry.map((one, at) => (one !== '_' ? one : at === entry.indexOf('_') ? a : b)),
  ],
  'code-book': [
    /T stands for (.), U for (.), V for (.), W for (.), X for (.) and Y for (.)/,
    (meanings, got) => got.map((one) => meanings[one - 20]),
  ],
  escort: [
    /up to (.), both/,
    ([last], [first, mate]) => upTo(last - first + 1).flatMap((step) => [first + step, mate]),
  ],
  chant: [/with the letter (.)/, ([ending], [a, b, count]) => [...upTo(count).flatMap(() => [a, b]), ending]],
  'drifting-key': [/the word (\w+)/, ([word], [key, drift]) => valuesOf(word).map((one, at) => one + key + at * drift)],
  cipher: [
    /moved (\d+)/,
    ([shift], got) => got.map((one) => one + shift),
    ([shift], got) => got.map((one) => Math.min(26, one + shift)),
  ],
  'check-letter': [
    /Work out (\d?)(?: × )?a \+ (\d?)(?: × )?b \+ (\d+)/,
    ([first, second, extra], [a, b]) => (first || 1) * a + (second || 1) * b + extra,
  ],
  rabbits: [
    /next (\d+) letters/,
    ([count], got) =>
      upTo(count)
        .reduce((row) => [...row, row.at(-1) + row.at(-2)], got)
        .slice(2),
  ],
  crab: [/go (\d) places? back/, ([stride], [start, count]) => upTo(count).map((step) => start - step * stride)],
  flea: [/always (\d+)/, ([hop], [flea, dog]) => upTo(26).find((hops) => (flea + hops * hop - dog) % 26 === 0)],
  leapfrog: [/leaps on (\w+)/, ([factor], [a, b]) => b + factor * (b - a)],
  doorman: [
    /which is (.)\./,
    ([password], [guess, right, wrong]) => (guess === password ? right : wrong),
    ([password], [guess, right, wrong]) => (guess >= password ? right : wrong),
    ([password], [guess, right, wrong]) => (guess <= password ? right : wrong),
  ],
  twins: [
    /letter (.) between/,
    ([between], [a, b]) => (a === b ? [a, between, b] : [a, b]),
    ([between], [a, b]) => (a >= b ? [a, between, b] : [a, b]),
  ],
  'letter-sieve': [/before (.) in/, ([least], got) => got.filter((one) => one >= least)],
  auction: [
    /beyond (.):/,
    ([limit], bids) => Math.min(limit, Math.max(...bids)),
    ([limit], [a, b]) => (a > b ? a : Math.min(limit, b)),
    ([limit], [a, b]) => (a > b ? Math.min(limit, a) : b),
  ],
  vote: [
    /differ, print the letter (.)/,
    ([tie], votes) => votes.find((one, at) => votes.indexOf(one) < at) ?? tie,
    ([tie], [a, b, c]) => (a === b || b === c ? b : tie),
  ],
};

const NUMBER_WORDS = {
  ...{ two: 2, three: 3, twice: 2, double: 2, triple: 3 },
  ...{ first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6 },
};

function constantOf(word) {
  if (/^[A-Z]$/.test(word)) return valuesOf(word)[0];
  return /^\d+$/.test(word) ? Number(word) : (NUMBER_WORDS[word] ?? word);
}

const KINDS = [
  {
    formulas: ON_NUMBERS,
    read: (input) => JSON.parse(`[${input.replaceAll(' ', ',')}]`),
    write: (answer) => [answer].flat().map(String),
  },
  { formulas: ON_TEXT, read: String, write: (answer) => [...Buffer.from(answer)].map(String) },
  {
    formulas: ON_LETTERS,
    read: (input) => valuesOf(input.replaceAll(' ', '')),
    write: (answer) => [answer].flat().map((value) => sign(65 + ((value + 26 * 26 - 1) % 26))),
  },
];

export const FORMULA_IDS = KINDS.flatMap(({ formulas }) => Object.keys(formulas));

/** Each function takes a test's input and gives an output. A constant that is one off is a near miss too. */
export function formulaFor(family, statement) {
  const { formulas, read, write } = KINDS.find((kind) => family in kind.formulas);
  const [pattern, right, ...slips] = formulas[family];
  const constants = pattern.exec(statement).slice(1).map(constantOf);
  const rule = (formula, own) => (input) => write(formula(own, read(input)));
  const oneOff = constants.flatMap((value, at) =>
    typeof value === 'number' ? [value - 1, value + 1].map((other) => constants.with(at, other)) : [],
  );
  return {
    answer: rule(right, constants),
    nearMisses: [
      ...oneOff.map((own) => ({ name: `with ${own}`, answer: rule(right, own) })),
      ...slips.map((slip) => ({ name: String(slip), answer: rule(slip, constants) })),
    ],
  };
}
