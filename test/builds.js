/** The ways to build a program, which must all behave alike. The first is the plainest, and only the last has Binaryen. */
export const BUILDS = {
  '-O0': { optimize: 0 },
  '-O1 without Binaryen': { optimize: 1, quick: true },
  '-O2 without Binaryen': { optimize: 2, quick: true },
  '-O2': { optimize: 2 },
};
