import { reject } from '../../common/problem.js';
import { didYouMean, quoted, shortened } from '../../common/words.js';
import type { Request } from '../../formats/request.js';
import { fromTyped, LANGUAGES } from '../../machines/registry.js';
import { type Exhibit, loadGallery } from '../../package/examples.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION, textOption } from '../interactions/options.js';
import { isOwnMessage } from '../interactions/person.js';
import { matching } from '../interactions/suggestions.js';
import { type Button, button, menu, row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { GALLERY } from '../programs/learning-buttons.js';
import { runView } from '../programs/run.js';
import { sourceReply } from '../programs/source.js';
import { present } from '../programs/view.js';
import { showingFrom } from '../programs/views.js';
import { workbenchLink } from '../programs/workbench.js';
import { withAnimation } from './example-picture.js';

const EXAMPLES = loadGallery();
const CHOICES = EXAMPLES.map((example) => ({
  name: `${example.name}: ${example.title}`,
  value: example.name,
  example,
}));

function findExample(typed: string): Exhibit {
  const choice = CHOICES.find(({ value }) => value === typed) ?? matching(CHOICES, typed)[0];
  return (
    choice?.example ??
    reject('unknown-example', `No example matches ${quoted(typed)}. /example alone opens the gallery.`, {
      hint: didYouMean(
        typed,
        CHOICES.flatMap(({ value }) => [value.split('.')[0], value]),
      ),
    })
  );
}

function requestOf({ language, source, input }: Exhibit): Request {
  return { language, source, input: fromTyped(language, input) };
}

/** The argument in a gallery button's id that asks for the code in place of the picture. */
const CODE = 'code';

/** One example, in motion or as code, with the ways to run it and to go on to the others. */
async function card(example: Exhibit, context: Context, showsCode = false): Promise<Reply> {
  const { name, language, title, summary } = example;
  const request = requestOf(example);
  const at = EXAMPLES.indexOf(example);
  const pageButton = (label: string, by: number): Button =>
    button(label, customId(galleryClick.name, EXAMPLES[(at + by + EXAMPLES.length) % EXAMPLES.length].name));
  const caption = footnote(`${LANGUAGES[language].name} · ${name} · ${at + 1} of ${EXAMPLES.length}`);
  const choices = Object.values(LANGUAGES).flatMap(({ id, name: languageName, brief }) => {
    const own = EXAMPLES.filter((one) => one.language === id);
    return id === language
      ? own.map((one) => ({ value: one.name, label: one.title, description: shortened(one.summary, 100) }))
      : { value: own[0].name, label: `${languageName} examples`, description: brief };
  });
  const shown = showsCode
    ? sourceReply(request, caption)
    : await withAnimation(lines(`**${plain(title)}**`, plain(summary), caption), name, request, context);
  return {
    ...shown,
    rows: [
      row(
        showsCode
          ? button('Picture', customId(galleryClick.name, name))
          : button('Code', customId(galleryClick.name, name, CODE)),
        button('Run', customId(exampleButton.name, name)),
        pageButton('Previous', -1),
        pageButton('Next', 1),
        workbenchLink(context.settings, request),
      ),
      menu(galleryClick.name, 'Another example or language', choices),
    ],
  };
}

export const exampleCommand: Command = {
  name: 'example',
  define: () => ({
    description: 'Watch example programs run, and see their code',
    options: [textOption('name', 'Leave it out for the gallery', { autocomplete: true }), PRIVATE_OPTION],
  }),
  execute: async ({ options }, context) => card(findExample(options.getString('name') ?? EXAMPLES[0].name), context),
  suggest: async ({ options }) => matching(CHOICES, options.getFocused()),
};

/** Shows another example in place, for whoever opened the gallery. Anybody else gets a private one of their own. */
export const galleryClick: Click = {
  name: GALLERY,
  async execute(interaction, [name = EXAMPLES[0].name, side], context) {
    const example = findExample(interaction.isStringSelectMenu() ? interaction.values[0] : name);
    const reply = await card(example, context, side === CODE);
    return isOwnMessage(interaction, context) ? { update: reply } : { ...reply, private: true };
  },
};

/** Older messages have an **Animate** button, which names its view. */
export const exampleButton: Click = {
  name: 'example',
  execute: (_, [name, view = runView.name], context) =>
    present(showingFrom([view]), requestOf(findExample(name)), context),
};
