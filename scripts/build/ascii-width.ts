/**
 * Stands in for string-width in the bundle. yargs measures only our help with it, which is ASCII, while the package
 * compiles its emoji patterns as it loads, on every start of the command line.
 */
export default (text: string): number => text.length;
