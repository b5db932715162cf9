import { languageOfFile } from '../dist/intake/tags.js';
import { fileText, numbers } from './support.js';

function workload(name: string, path: string, input = '', steps = 30_000_000) {
  return { name, language: languageOfFile(path), source: fileText(path), input, steps };
}

/** Each is run over and over until it has made about `steps` steps. */
export const WORKLOADS = [
  workload('nested loops', 'bench/programs/nested.runes', '50'),
  workload('primes', 'examples/primes.runes', '250'),
  workload('sorting', 'bench/programs/sort.runes'),
  workload('nested loops', 'bench/programs/nested.cpu'),
  workload('rewriting itself', 'bench/programs/rewriting.cpu'),
  workload('nested loops', 'bench/programs/nested.kreslo', '600'),
  workload('primes', 'examples/primes.kreslo', '5000'),
  workload('sorting, in D', 'examples/sort.kreslo', numbers(1000, 100_000).join(' ')),
  workload('big numbers', 'examples/factorial.kreslo', '170', 1_000_000),
  workload('nested loops', 'bench/programs/nested.azimuth', '1000'),
  workload('primes, by sieve', 'examples/primes.azimuth', '100000'),
  workload('sorting an array', 'examples/sort.azimuth', `[${numbers(1000, 100_000).join(' ')}] 1000`),
  workload('big numbers', 'examples/fibonacci.azimuth', '1400', 1_000_000),
  workload('dividing', 'bench/programs/divide.b'),
  workload('sliding a row', 'bench/programs/slide.b', '', 100_000_000),
  workload('binary counter', 'bench/programs/counter.b'),
];
