/**
 * Stands in for string-width in the bundle. yargs needs it only to lay out help, which we write ourselves, while the
 * package compiles its emoji patterns as it loads, on every start of the command line.
 */
export default (text: string): number => text.length;
