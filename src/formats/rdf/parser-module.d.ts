// The package's index would bring its store, writer and streams into the bundle.
declare module 'n3/src/N3Parser.js' {
  export { Parser as default } from 'n3';
}
