import { describe, expect, it } from 'vitest';
import { at, eventually, linkTo, openPage, PHONE, useWorkbench } from './page.js';

useWorkbench();

describe('what is typed in the square field', () => {
  it.each([
    ['a click on the page', ({ page }) => page.getByRole('heading', { name: 'Runebox' }).click()],
    ['a click on another square', ({ tap }) => tap('r2c1 empty')],
    ['a click back on its own square', ({ tap }) => tap('r1c1 1')],
    ['Tab', ({ page }) => page.keyboard.press('Tab')],
    ['a key of the timeline', ({ page }) => page.keyboard.press('F8')],
    ['a reload', ({ page }) => page.reload()],
    ['a switch to the text', ({ tap }) => tap('Text', 'Board')],
    [
      'Back and Forward',
      async ({ page }) => {
        await page.goBack();
        await page.goForward();
      },
    ],
  ])('is entered after %s', async (_, leave) => {
    const tab = await openPage(at('learn/cpu/print'));
    await tab.page.goto(linkTo('kreslo', '1', '12'));
    await tab.page.getByLabel('Square', { exact: true }).fill('in dup * out end');
    await leave(tab);
    await tab.hasRows('in dup * out end');
    await tab.shows('Output', '144');
    expect(await tab.page.locator('.square.stop').count()).toBe(0);
  });

  it('goes before a square from the palette, keeps its rows and comments, and is dropped only by Escape', async () => {
    const { page, tap, hasRows, hasText } = await openPage(linkTo('kreslo', ''));
    const field = page.getByLabel('Square', { exact: true });
    await field.fill('1 2');
    await tap('+');
    await field.fill('v; out # prints');
    await field.press('Enter');
    await field.fill('never');
    await field.press('Escape');
    await hasRows('1 2 + v', '. . . out');
    await tap('Text');
    await hasText('1 2 + v\n. . . out  # prints\n');
  });
});

it('follows typed column marks, and keeps them in the text', async () => {
  const { page, tap, hasRows, hasText, shows } = await openPage(
    linkTo('kreslo', '2 -> dup out 1 - dup not skip? v end'),
  );
  const field = page.getByLabel('Square', { exact: true });
  await tap('r2c1 empty');
  await field.fill('c10: <- c2:^');
  await field.press('Enter');
  await hasRows('2 -> dup out 1 - dup not skip? v end', '. ^ . . . . . . . <-');
  await shows('Output', '2 1');
  await tap('Text');
  await hasText('2   -> dup out 1 - dup not skip? v  end\nc2: ^  c10:                      <-\n');
  expect(await page.locator('.cm-content .flow', { hasText: 'c10:' }).count()).toBe(1);
});

describe('the direction of entry', () => {
  it('is shown, and starts anew with the selection', async () => {
    const { page, tap, button, hasRows, sees } = await openPage(linkTo('kreslo', ''), PHONE);
    await tap('1', '↓');
    await sees(button('Entry down'));
    expect(await page.locator('.entry-1 .selected').getAttribute('aria-label')).toBe('r2c2 empty');
    await tap('←', '↑', 'r1c3 empty');
    await sees(button('Entry right'));
    await tap('7', 'out', 'end');
    await hasRows('1 ↓ 7 out end', '↑ ←');
    await tap('r2c3 empty', 'Entry right', '2', '3');
    await hasRows('1 ↓ 7 out end', '↑ ← 2', '. . 3');
  });

  it.each([
    ['kreslo', '', '1 v <- ^ 7 out end', ['1 v', '^ <- 7 out end']],
    ['kreslo', '', '^ 7 out', ['^ 7 out']],
    ['kreslo', '. 5 6', '<- 7 out', ['<- 5 6 7 out']],
    ['kreslo', '', '1 2 <- 3 4', ['1 2 <- 3 4']],
    ['azimuth', '', 'INIT FACE WEST Z <- 1 HALT', ['INIT', 'FACE WEST', 'Z <- 1', 'HALT']],
  ])('overwrites nothing at an edge: %s %j with %s', async (language, source, typed, rows) => {
    const { page, hasRows } = await openPage(linkTo(language, source));
    await page.getByLabel('Square', { exact: true }).fill(typed);
    await page.keyboard.press('Enter');
    await hasRows(...rows);
    await page.getByText('The board ends there').waitFor();
  });

  it.each(['GO TO A', 'IF A > B THEN', 'FACE RIGHT'])(
    'does not take %s, a card with a slip, over the next cards',
    async (card) => {
      const { page, tap, hasText } = await openPage(linkTo('azimuth', 'INIT\nJUMP\nZ <- 1\nHALT'));
      await tap('r2c1 JUMP');
      await page.keyboard.type(`${card}\n`);
      await tap('Text');
      await hasText(`INIT\n${card}\nZ <- 1\nHALT\n`);
    },
  );

  it('goes back with Undo, and a second tap on a square sets no breakpoint', async () => {
    const { page, tap, hasRows } = await openPage(linkTo('kreslo', ''), PHONE);
    await tap('1', '↓', 'Undo', '2', '+');
    await hasRows('1 2 +');
    await tap('r1c2 2', 'r1c2 2', 'r1c2 2', 'r1c2 2');
    expect(await page.locator('.square.stop').count()).toBe(0);
  });
});

describe('pasting', () => {
  const ROWS = '6 7   v\r\n. out *\r\n';

  it.each([
    ['on the board', ({ paste }) => paste(ROWS)],
    [
      'in the square field',
      ({ page, paste }) =>
        page
          .getByLabel('Square', { exact: true })
          .focus()
          .then(() => paste(ROWS)),
    ],
    [
      "from a phone's keyboard",
      ({ page }) =>
        page
          .getByLabel('Square', { exact: true })
          .focus()
          .then(() => page.keyboard.insertText(ROWS)),
    ],
  ])('%s lays rows out from the selected square', async (_, paste) => {
    const tab = await openPage(linkTo('kreslo', '1 2'));
    await tab.tap('r1c2 2');
    await paste(tab);
    await tab.hasRows('1 6 7 v', '. . out *');
    await tab.tap('Undo');
    await tab.hasRows('1 2');
  });

  it("keeps a spreadsheet's empty cells, and replaces a board that is all selected", async () => {
    const { page, tap, paste, hasRows } = await openPage(linkTo('kreslo', '1 2 3 4 5\n6\n7'));
    const copied = () =>
      page.keyboard.press('ControlOrMeta+c').then(() => page.evaluate(() => navigator.clipboard.readText()));
    await tap('r1c2 2');
    expect(await copied()).toBe('2');
    await page.keyboard.press('ControlOrMeta+a');
    expect(await copied()).toBe('1 2 3 4 5\n6\n7');
    await paste('1\t2\t+\tv\r\n\tend\tout\t<-\r\n');
    await hasRows('1 2 + v', '. end out <-');
  });

  it.each([
    ['kreslo', 'in ', 'try `dup *` here', 'in dup *'],
    ['kreslo', 'in # ', 'try `dup *` here', 'in # try `dup *` here'],
    ['kreslo', 'in\n', 'dup dup +\nnow add this', 'in\ndup dup +\nnow add this'],
    ['brainfuck', '>', 'Try this - it works.\n`,.+.+.`', '>,.+.+.'],
  ])('a remark into %s %j adds to the program: %j', async (language, source, remark, result) => {
    const { page, tap, button, paste, hasText } = await openPage(linkTo(language, source));
    if (await button('Text').count()) await tap('Text');
    await page.getByLabel('Program text').press('Control+End');
    await paste(remark);
    await hasText(result);
  });

  it('keeps cards whole, and a square with a slip as it is', async () => {
    const { tap, paste, hasRows } = await openPage(linkTo('azimuth', ''));
    await tap('r1c1 empty');
    await paste('INIT\nFACE EAST  Z <- 42  HALT');
    await hasRows('INIT', 'FACE EAST Z <- 42 HALT');
  });

  it.each([
    ['kreslo', '1', 'why? <@123456789012345678>\n```kreslo\nin dup * out end\n```\ninput: 12', 'Kreslo', '144'],
    ['kreslo', '1', 'can you check this?\nin dup * out end\ninput: 12', 'Kreslo', '144'],
    ['kreslo', '1', '@Runebox `6 7 * out end`', 'Kreslo', '42'],
    ['kreslo', '1', '```bf\n,+.\n```\ninput: A', 'Brainfuck', 'B'],
    ['runes', 'write 1', '```\nINIT\nZ <- 6 * 7\nHALT\n```', 'Azimuth', '42'],
    ['brainfuck', '+', 'Well, look.\n```\n,+.\n```\ninput: A', 'Brainfuck', 'B'],
    ['brainfuck', '+', ',+.\ninput: A', 'Brainfuck', 'B'],
    ['brainfuck', '+', 'Well, look.\n```\n6 7 * out end\n```', 'Kreslo', '42'],
  ])('a chat message into %s %j reads it as one: %j', async (language, source, message, name, output) => {
    const { page, paste, shows } = await openPage(linkTo(language, source));
    await page.locator('.square.selected, .cm-content').click();
    await paste(message);
    await page.getByText(`read as a chat message in ${name}`).waitFor();
    await shows('Output', output);
    await page.goBack();
    await eventually(() => page.locator('.square.selected, .cm-content').textContent()).toBe(source);
  });

  it("a chat message into a lesson makes it the lesson's code, and plain code stays as it is", async () => {
    const { page, tap, paste, shows, hasText } = await openPage(at('learn/brainfuck/print'));
    await page.getByLabel('Program text').click();
    await paste('```bf\n+++++.\n```');
    await hasText('+++++.');
    await tap('Check');
    await shows('Check', /That works/);
    await page.getByLabel('Program text').press('Control+End');
    await paste('\ninput: `none`\n>');
    await hasText('+++++.\ninput: `none`\n>');
  });
});

describe('keys', () => {
  const send = (page, event) =>
    page.evaluate(
      (init) =>
        document.activeElement.dispatchEvent(
          new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }),
        ),
      event,
    );

  it('of an input method enter no square until it has finished', async () => {
    const { page, hasRows } = await openPage(linkTo('kreslo', '1'));
    const browser = await page.context().newCDPSession(page);
    await page.getByLabel('Square', { exact: true }).focus();
    await browser.send('Input.imeSetComposition', { text: 'ou', selectionStart: 2, selectionEnd: 2 });
    for (const key of ['ArrowDown', 'Escape', 'Enter']) await send(page, { key, isComposing: true });
    await browser.send('Input.insertText', { text: 'out' });
    // Safari's Enter comes after the composition has ended.
    await send(page, { key: 'Enter', keyCode: 229 });
    await hasRows('1');
    await page.keyboard.press('Enter');
    await hasRows('out');
  });

  it.each([
    ['Russian', { key: 'я', code: 'KeyZ' }, { key: 'н', code: 'KeyY' }],
    ['Greek', { key: 'ζ', code: 'KeyZ' }, { key: 'Ζ', code: 'KeyZ', shiftKey: true }],
    ['Czech', { key: 'z', code: 'KeyY' }, { key: 'y', code: 'KeyZ' }],
  ])('undo and redo on a %s layout, in both views', async (_, undo, redo) => {
    const { page, tap, hasRows, hasText } = await openPage(linkTo('kreslo', '1'));
    await tap('2');
    await send(page, { ...undo, ctrlKey: true });
    await hasRows('1');
    await tap('Text');
    await page.getByLabel('Program text').focus();
    await send(page, { ...redo, ctrlKey: true });
    await hasText('2\n');
  });
});
