// Stands in for the real worker to do what no real job should.
export default function work({ input }) {
  if (input.act === 'exit') process.exit(3);
  if (input.act === 'throw') throw new Error('a bug of ours');
  if (input.act === 'spin') for (;;);
  return { environment: { ...process.env } };
}
