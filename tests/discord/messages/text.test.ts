import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureReply } from '../../../src/discord/interactions/failures.js';
import { codeBlock, plain } from '../../../src/discord/messages/markdown.js';
import { DEFAULT_UPLOAD_LIMITS, toPayload } from '../../../src/discord/messages/payload.js';
import { createLog } from '../../../src/log.js';

const hostile = fc.string({
  unit: fc.constantFrom('`', '```', '\n', '\u202e', '\0', '😀', 'a', '*', '@'),
  maxLength: 3000,
  size: 'max',
});

describe("users' text", () => {
  it.each([
    ['**b** _i_ ~~s~~ ||x|| `c`', '\\*\\*b\\*\\* \\_i\\_ \\~\\~s\\~\\~ \\|\\|x\\|\\| \\`c\\`'],
    ['@everyone <@1> <#2>', '@\u200beveryone \\<@\u200b1\\> \\<#2\\>'],
    ['# big\n- item\n1. one\n> quote', '\\# big\n\\- item\n1\\. one\n\\> quote'],
    ['[a](https://example.com) :smile:', '\\[a\\](https\\://example.com) \\:smile:'],
    ['a\u202eb\\', 'ab\\\\'],
  ])('%j stays text', (text, escaped) => {
    expect(plain(text)).toBe(escaped);
  });

  it('cannot close a fence or outgrow a message', () => {
    const property = fc.property(hostile, (text) => {
      const { content, allowed_mentions } = toPayload({ content: codeBlock(text) }, DEFAULT_UPLOAD_LIMITS, 'edit').body;
      expect(content.match(/```/g)).toHaveLength(2);
      expect(content).toMatch(/\n```$/);
      expect(content.length).toBeLessThanOrEqual(2000);
      expect(content.isWellFormed()).toBe(true);
      expect(allowed_mentions).toEqual({ parse: [] });
    });
    fc.assert(property, { seed: 1 });
  });
});

it('leaves out a file over the size limit, and says so', () => {
  const { body, files } = toPayload(
    { content: 'hi', files: [{ name: 'a.txt', data: '12345' }] },
    { canAttach: true, maxFileBytes: 4 },
    'send',
  );
  expect([body.content, files]).toEqual(['hi\n-# Text only: the file is over the size limit here.', []]);
});

it('answers an unexpected exception with a private apology, and logs its stack', () => {
  const lines = [];
  const reply = failureReply(
    new TypeError('oops'),
    createLog('info', { write: (line) => lines.push(JSON.parse(line)) }),
  );
  expect(reply).toEqual({ private: true, content: 'Sorry, something went wrong on my side. It has been logged.' });
  expect(lines[0].err.stack).toContain('text.test.ts');
});
