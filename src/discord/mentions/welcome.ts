import { foreignNamed } from '../../intake/foreign.js';
import { MENTION } from '../../intake/typing.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { serverBoardButton } from '../challenges/server-board.js';
import { newChallengeButton } from '../challenges/start.js';
import type { Context } from '../interactions/context.js';
import { type Place, type Situation, situationOf } from '../learning/activity.js';
import { overview, sheet } from '../learning/help.js';
import { placeInCourse } from '../learning/progress.js';
import { type Button, row } from '../messages/components.js';
import { lines } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { galleryButton, startButton } from '../programs/learning-buttons.js';
import { otherLanguageReply } from '../programs/other-language.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { howTo } from './how-to.js';
import { inCourse, whereYouAre } from './where-you-are.js';

interface Asked extends Situation {
  /** In lower case, without accents. */
  readonly text: string;
  /** The language that it names. */
  readonly named: LanguageId | undefined;
  readonly isInServer: boolean;
}

const say = (content: string, ...buttons: (Button | false)[]): Reply => ({ content, rows: [row(...buttons)] });

const ownLanguage = ({ activity, progress }: Asked): LanguageId =>
  activity?.language ?? placeInCourse(progress).language;

function aboutOtherLanguage({ text }: Asked): Reply | undefined {
  // These are ordinary words too.
  const words = (text.match(/[\w+#]+/g) ?? []).filter((word) => !['go', 'c', 'cs', 'node', 'shell'].includes(word));
  const foreign = words.map((word) => foreignNamed(word)).find(Boolean);
  return foreign === undefined ? undefined : otherLanguageReply(foreign);
}

/** A stranger to the language gets one line and a start, and anybody else its cheat sheet. */
function aboutLanguage(asked: Asked): Reply | undefined {
  const { named, progress } = asked;
  return named && (placeInCourse(progress, named).hasBegun ? sheet(LANGUAGES[named]) : inCourse(asked, named));
}

function languages(): Reply {
  const each = Object.values(LANGUAGES).map(({ name, brief }) => `**${name}.** ${brief}.`);
  return say(lines(...each), startButton(), galleryButton());
}

/** The first row whose words the message has, and which has an answer to it, gives the reply. */
const ANSWERS: readonly (readonly [words: RegExp, answer: (asked: Asked) => Reply | undefined])[] = [
  [/./, (asked) => (asked.named ? undefined : aboutOtherLanguage(asked))],
  [
    /\b(?:forget|privacy|my data|gdpr)\b/,
    () => say('`/forget` shows what I have stored about you, and erases it if you say so.'),
  ],
  [
    /\b(?:leaderboard|scoreboard|standings|ranking|points|scores?|profile)\b/,
    ({ isInServer }) =>
      say("`/profile` has your points, and `/standings` the server's board.", isInServer && serverBoardButton()),
  ],
  [
    /\b(?:how|what'?s?|explain|can i|is there|jak|ako)\b/,
    (asked) => howTo(asked.text, asked.named, ownLanguage(asked)),
  ],
  [
    /\b(?:stuck|hints?|clue|solution|answer|wrong|confused|lost|give up|(?:not|n'?t) (?:work\w*|understand|get)|help (?:me|with)|need help|napoved\w*|nevim|neviem)\b/,
    (asked) => whereYouAre(asked, asked.named),
  ],
  [
    /\b(?:puzzles?|exercises?|problems?|practi[cs]e|ulohy?)\b/,
    ({ named }) =>
      say(
        '**Puzzles** lists them, the easiest first. New to the languages? **Start** teaches one in minutes.',
        listPuzzlesButton('Puzzles', named),
        startButton('Start', named),
      ),
  ],
  [
    /\b(?:contests?|tournament|homework|teams?|class)\b/,
    () =>
      say(
        'With Manage Server, `/contest create` sets up a contest, and `/contest add` gives it puzzles. Players tap **Join** under its post, or use `/team`.',
        listPuzzlesButton('Puzzles'),
      ),
  ],
  [
    /\b(?:challenges?|race|game|compete|daily)\b/,
    ({ isInServer }) =>
      say(
        'In a server, `/challenge` races everybody on a new puzzle for ten minutes. Anybody can start one.',
        isInServer && newChallengeButton('Start a challenge'),
        startButton('Learn first'),
      ),
  ],
  [
    /\b(?:examples?|demo|gallery|show me|priklad\w*)\b/,
    () => say('**Examples** shows programs in motion, each with its code.', galleryButton(), startButton()),
  ],
  [/\b(?:learn|teach|lessons?|tutorial|course|start|begin|continue|next)\b/, (asked) => inCourse(asked, asked.named)],
  [
    /\b(?:cheat ?sheet|syntax|instructions|reference|docs)\b/,
    (asked) => sheet(LANGUAGES[asked.named ?? ownLanguage(asked)]),
  ],
  [/\b(?:how|what'?s?|explain|help)\b/, aboutLanguage],
  [/\blanguages?\b/, languages],
  [/\b(?:help|commands?|usage|(?:what|who) (?:can|do|are) you|what is this|pomoc)\b/, overview],
  [
    /\b(?:thanks?|thx|ty|cheers|cool|nice|great|awesome|good bot|bye|diky|dekuj[iu]|dakujem)\b/,
    () => say('Any time! There is more whenever you like.', listPuzzlesButton('Puzzles'), galleryButton()),
  ],
];

/** For a message with no code. It goes by what was asked, and failing that by what the person last did. */
export async function welcome(message: string, place: Place, context: Context): Promise<Reply> {
  const text = message
    .replace(MENTION, '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('’', "'")
    .toLowerCase()
    .trim();
  const named = (text.match(/[a-z]+/g) ?? []).map(languageNamed).find(Boolean);
  const asked = { ...(await situationOf(place, context)), text, named, isInServer: place.guildId !== null };
  for (const [words, answer] of ANSWERS) {
    const reply = words.test(text) ? answer(asked) : undefined;
    if (reply) return reply;
  }
  return whereYouAre(asked, named);
}
